import { expect } from 'chai';
import '../../dist/elpx-builder.js';
import '../../dist/elpx-player.js';

const { modules } = await (await fetch('/dist/custom-elements.json')).json();

describe('the custom-elements manifest', () => {
  for (const {
    declarations: [{ tagName, attributes, members }],
  } of modules) {
    it(`lists the attributes and members that <${tagName}> has`, () => {
      expect(attributes.map(({ name }) => name)).to.have.members(customElements.get(tagName).observedAttributes);
      expect(members.filter(({ name }) => !(name in document.createElement(tagName)))).to.deep.equal([]);
    });
  }
});
