import { expect } from 'chai';
import { build, click, findAll, idevicesOf, mount, press, row, type, until, unzipped } from '../builder/support.js';
import { mockSite } from '../support/mock-site.js';
import { itWithSamples } from '../support/samples.js';
import { fieldOf, openEditor, pressButton, selectIn } from './support.js';

const TYPES = { html: 'text/html', js: 'text/javascript', css: 'text/css' };

async function editFirst(sample, wanted) {
  const builder = await build(await sample.blob());
  const isWanted = ({ type }) => type === wanted;
  const page = builder.project.pages.find((it) => idevicesOf({ pages: [it] }).some(isWanted));
  await click(await row(builder, page.title));
  return openEditor(builder, idevicesOf({ pages: [page] }).find(isWanted).id);
}

/** Exports, serves the pages, and gives the iDevice's node once the package's own script has drawn `words` in it. */
async function playExport({ builder, stored }, words) {
  const { id, type } = stored();
  const { entries, names, text } = await unzipped(await builder.export());
  builder.remove();
  const site = mockSite();
  await Promise.all(names.map((name) => site.put(name, entries[name], { type: TYPES[name.split('.').pop()] })));
  const page = names.find((name) => name.endsWith('.html') && text(name).includes(`id="${id}"`));
  expect(text(page)).to.include(`idevices/${type}/${type}.js`);
  const frame = mount('iframe', { src: site.url(page), style: 'width: 1000px; height: 800px' });
  return until(() => {
    const node = frame.contentDocument?.getElementById(id);
    return node?.classList.contains('loaded') && node.innerText.includes(words) && node;
  });
}

const last = (node, selector) => [...node.querySelectorAll(selector)].at(-1);

const PACKAGE = 'corpus/packages/v4-seven-activities.elpx';

describe('Questions written into a real package, played by its own scripts', () => {
  itWithSamples('shows and marks a true-or-false statement', [PACKAGE], async (sample) => {
    const editor = await editFirst(sample, 'trueorfalse');
    await pressButton(editor.node, 'Add a question');
    await type('The Moon is a star');
    await click(fieldOf(editor.node, 'False', -1));
    const node = await playExport(editor, 'The Moon is a star');

    const verdictFor = async (value) => {
      for (const question of node.querySelectorAll('.TOFP-QuestionDiv'))
        question.querySelector(`[value="${value}"]`).click();
      node.querySelector('[id^="tofPCheckTest-"]').click();
      return until(() => last(node, '.TOFP-SolutionMessage').textContent.trim());
    };
    const { msgOk, msgKO } = JSON.parse(node.dataset.ideviceJsonData).msgs;
    expect(await verdictFor(0)).to.equal(msgOk);
    node.querySelector('[id^="tofRebootTest-"]').click();
    expect(await verdictFor(1)).to.equal(msgKO);
  });

  itWithSamples('shows and marks all four kinds of quiz question', [PACKAGE], async (sample) => {
    const editor = await editFirst(sample, 'form');
    const form = editor.node;
    while (findAll(form, '.card').length) await pressButton(form, 'Delete: Question 1');
    await pressButton(form, 'Multiple choice');
    await type('Which is "less"?');
    await click(fieldOf(form, 'Answer 1', 1));
    await type('2 > 1\n1 < 2');
    await click(fieldOf(form, 'Answer 2 is right'));
    await pressButton(form, 'True or false');
    await type('Fish fly');
    await click(fieldOf(form, 'False'));
    await pressButton(form, 'Gaps to type in');
    await type('It is in New York');
    await selectIn(fieldOf(form, 'Text with gaps'), '[New York]');
    await press('Control+u');
    await pressButton(form, 'Gaps with a list');
    await type('Grass is green');
    await press('Control+u');
    await click(fieldOf(form, 'Wrong answers'));
    await type('red');
    const node = await playExport(editor, 'Grass is');

    const scoreFor = (option, truth, typed, chosen) => {
      [...node.querySelectorAll('label')].find((label) => label.textContent === option).click();
      node.querySelector(`[id$="_${truth}"]`).click();
      node.querySelector('.fillInput').value = typed;
      node.querySelector('.dropdownSelect').value = chosen;
      return until(() => {
        node.querySelector('[id^="form-button-check-"]').click();
        return /\d+\s*\/\s*\d+/.exec(node.querySelector('[id^="form-score-"]').innerText)?.[0].replaceAll(' ', '');
      });
    };
    expect(await scoreFor('1 < 2', false, 'new york', 'green')).to.equal('4/4');
    node.querySelector('[id^="form-button-reset-"]').click();
    expect(await scoreFor('2 > 1', true, 'Paris', 'red')).to.equal('0/4');
  });
});
