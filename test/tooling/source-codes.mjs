/** Finds the codes that the source can report. */
import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import ts from 'typescript';

const CODE = /^[a-z]+(-[a-z]+)+$/;
export const sources = textsIn('src', '.ts').map((text) =>
  ts.createSourceFile('a.ts', text, ts.ScriptTarget.Latest, true),
);

export function textsIn(folder, ending) {
  const names = readdirSync(folder, { recursive: true }).filter((name) => name.endsWith(ending));
  return names.map((name) => readFileSync(join(folder, name), 'utf8'));
}

export function nodesIn(root) {
  const nodes = [root];
  for (const node of nodes) node.forEachChild((child) => void nodes.push(child));
  return nodes;
}

export const stringsIn = (node) =>
  node
    ? nodesIn(node)
        .filter(ts.isStringLiteral)
        .map(({ text }) => text)
    : [];

/** Wherever the source gives a string to something called `code`: a property, a variable or a function's parameter. */
export function diagnosticCodes() {
  const reporting = sources.filter(({ text }) => /\bwarning\(|severity|\bwarn\(/.test(text)).flatMap(nodesIn);
  const positions = new Map();
  for (const node of reporting.filter((node) => ts.isParameter(node) && node.name.getText() === 'code')) {
    const name = node.parent.name ?? node.parent.parent.name;
    if (name) positions.set(name.getText(), node.parent.parameters.indexOf(node));
  }
  const given = reporting.map((node) => {
    if (ts.isCallExpression(node)) return node.arguments[positions.get(node.expression.getText().split('.').at(-1))];
    const isNamed = ts.isPropertyAssignment(node) || ts.isVariableDeclaration(node);
    return isNamed && /^(code$|\[code,)/.test(node.name.getText()) ? node.initializer : undefined;
  });
  return given.flatMap(stringsIn).filter((text) => CODE.test(text));
}
