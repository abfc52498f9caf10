import { NAMESPACE } from './xml.js';

/** Each list of key and value pairs, and the name of its items. */
export const PAIR_LISTS = {
  userPreferences: 'userPreference',
  odeResources: 'odeResource',
  odeProperties: 'odeProperty',
  odeNavStructureProperties: 'odeNavStructureProperty',
  odePagStructureProperties: 'odePagStructureProperty',
  odeComponentsProperties: 'odeComponentsProperty',
} as const;

const STRUCTURE = {
  ode: 'userPreferences? odeResources? odeProperties? odeNavStructures',
  odeNavStructures: 'odeNavStructure*',
  odeNavStructure:
    'odePageId odeParentPageId pageName odeNavStructureOrder odeNavStructureProperties? odePagStructures?',
  odePagStructures: 'odePagStructure*',
  odePagStructure:
    'odePageId odeBlockId blockName iconName? odePagStructureOrder odePagStructureProperties? odeComponents?',
  odeComponents: 'odeComponent*',
  odeComponent:
    'odePageId odeBlockId odeIdeviceId odeIdeviceTypeName htmlView? jsonProperties? odeComponentsOrder odeComponentsProperties?',
};

/** The children of each element of `content.xml`, in order and in DTD notation. Any other element holds only text. */
export const GRAMMAR: ReadonlyMap<string, readonly string[]> = new Map([
  ...Object.entries(STRUCTURE).map(([name, children]): [string, string[]] => [name, children.split(' ')]),
  ...Object.entries(PAIR_LISTS).flatMap(([list, item]): [string, string[]][] => [
    [list, [`${item}*`]],
    [item, ['key', 'value']],
  ]),
]);

export function nameOf(term: string): string {
  return term.replace(/[?*]$/, '');
}

/** The grammar as a `content.dtd`. */
export function writeDtd(): string {
  const leaves = new Set([...GRAMMAR.values()].flatMap((terms) => terms.map(nameOf)));
  return [
    ...[...GRAMMAR].map(([name, terms]) => `<!ELEMENT ${name} (${terms.join(', ')})>`),
    ...[...leaves].filter((name) => !GRAMMAR.has(name)).map((name) => `<!ELEMENT ${name} (#PCDATA)>`),
    `<!ATTLIST ode xmlns CDATA #FIXED "${NAMESPACE}" version CDATA #IMPLIED>\n`,
  ].join('\n');
}

const FLAG_KEY =
  /^(visibility|teacherOnly|allowToggle|minimized|hidePageTitle|editableInPage|highlight|exportSource|pp_add(ExeLink|Pagination|SearchBox|AccessibilityToolbar|MathJax))$/;

/** How a yes-or-no property is spelled: by the rules, as some eXeLearning once wrote it, or as none reads it. */
export function flagSpelling(key: string, value: string): 'right' | 'loose' | 'wrong' {
  if (!FLAG_KEY.test(key) || value === 'true' || value === 'false') return 'right';
  return /^(true|false|1|0|undefined|null|)$/i.test(value.trim()) ? 'loose' : 'wrong';
}
