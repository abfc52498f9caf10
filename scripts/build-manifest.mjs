// Writes dist/custom-elements.json from the elements' own classes and comments.
import { readFileSync, writeFileSync } from 'node:fs';
import { create, ts } from '@custom-elements-manifest/analyzer';

const ELEMENTS = {
  'dist/elpx-player.js': 'src/player/elpx-player.ts',
  'dist/elpx-builder.js': 'src/builder/elpx-builder.ts',
};

/** Each attribute has a property of its name, which carries the description and the type. */
function withDetails(attribute, members) {
  const field = members.find(({ name }) => name.toLowerCase() === attribute.name.replace('-', ''));
  return { type: field?.type, description: field?.description, fieldName: field?.name, ...attribute };
}

const modules = Object.entries(ELEMENTS).map(([path, source]) => {
  const file = ts.createSourceFile(source, readFileSync(source, 'utf8'), ts.ScriptTarget.Latest, true);
  const found = create({ modules: [file] }).modules[0].declarations.find(({ tagName }) => tagName);
  const members = found.members.filter(
    (member) => !member.static && !member.privacy?.startsWith('pr') && member.name[0] !== '#',
  );
  const declaration = { name: found.name, module: path };
  const attributes = found.attributes.map((attribute) => withDetails(attribute, members));
  return {
    kind: 'javascript-module',
    path,
    declarations: [{ ...found, superclass: { name: 'LitElement', package: 'lit' }, members, attributes }],
    exports: [
      { kind: 'js', name: found.name, declaration },
      { kind: 'custom-element-definition', name: found.tagName, declaration },
    ],
  };
});
writeFileSync('dist/custom-elements.json', JSON.stringify({ schemaVersion: '1.0.0', modules }, null, 2));
