import { expect } from 'chai';
import {
  build,
  choosing,
  click,
  expectAccessible,
  field,
  fill,
  find,
  fromMenu,
  heading,
  pictureFile,
  press,
  shows,
  type,
  until,
  unzipped,
  use,
} from './support.js';
import { PNG } from '../support/fixtures.js';

const stored = ({ properties }) => Object.fromEntries(properties.map(({ key, value }) => [key, value]));

async function select(builder, label, text) {
  const control = await field(builder, label);
  control.value = [...control.options].find((option) => option.text === text).value;
  control.dispatchEvent(new Event('change'));
}

describe('Settings', () => {
  it('has a control for each property of the project', async () => {
    const builder = await build({ pages: [{ html: 'Words' }], properties: { pp_license: 'Our own terms' } });
    await use(builder, 'Test course', 'Advanced');
    await expectAccessible(builder);
    const texts = {
      pp_title: ['Title', 'Two words'],
      pp_subtitle: ['Subtitle', 'Below'],
      pp_author: ['Author', 'Class 5'],
      pp_description: ['Description', 'About'],
      pp_licenseUrl: ['Web address of the licence', 'https://example.org/'],
      footer: ['Footer', '<p>Foot</p>'],
      pp_extraHeadContent: ['Extra head', '<meta>'],
      pp_customStyles: ['Custom styles', '.page-title{color:red}'],
    };
    for (const [key, [label, text]] of Object.entries(texts)) {
      await fill(builder, label, text);
      expect(stored(builder.project)[key]).to.equal(text);
    }
    await use(
      builder,
      'Number the pages',
      'Show “Made with',
      'Search box',
      'Accessibility toolbar',
      'Load MathJax',
      'Include the editable',
    );
    await select(builder, 'Language of the course', 'Basque');
    await select(builder, 'Licence', 'Creative Commons BY-NC-SA 4.0');
    await select(builder, 'Font', 'Andika');
    expect(stored(builder.project)).to.include({
      pp_addPagination: 'true',
      pp_addExeLink: 'false',
      pp_addSearchBox: 'true',
      pp_addAccessibilityToolbar: 'true',
      pp_addMathJax: 'true',
      exportSource: 'false',
      pp_lang: 'eu',
      pp_license: 'creative commons: attribution - non commercial - share alike 4.0',
      pp_globalFont: 'andika',
    });
    await shows(builder, 'Foot');
    await until(
      () => find(builder, '.cc-by-nc-sa') && getComputedStyle(find(builder, '.page-title')).color === 'rgb(255, 0, 0)',
    );
  });

  it('has a control for each property of a page', async () => {
    const builder = await build({ pages: [{}, { title: 'Second' }] });
    await fromMenu(builder, 'Second', 'Settings');
    await fill(builder, 'Title', 'In the menu');
    await use(builder, 'Visible', 'Highlight', 'Use a different heading');
    await fill(builder, 'Heading on the page', 'On top');
    await heading(builder, 'On top');
    await use(builder, 'Hide the heading', 'Advanced');
    await fill(builder, 'Title in the browser', 'Tab');
    await fill(builder, 'Description', 'About');
    const page = builder.project.pages[1];
    expect(page.settings).to.eql({
      heading: 'On top',
      headingHidden: true,
      visible: false,
      highlighted: true,
      description: 'About',
    });
    expect(stored(page)).to.include({ titleHtml: 'Tab' });
    expect(page.title).to.equal('In the menu');
    await shows(builder, 'Hidden', '.page-bar');
  });

  it('has a control for each property of a block and an iDevice', async () => {
    const builder = await build('Words', { 'theme/style.css': 'p{}', 'theme/icons/idea.png': PNG });
    await use(builder, 'Block settings');
    await type('Think');
    await use(builder, 'Visible', 'Teacher only', 'Can be collapsed', 'Starts collapsed', 'Advanced');
    await click(find(builder, '[aria-label=idea]'));
    await fill(builder, 'CSS classes', 'one two');
    await fill(builder, 'Identifier', 'here');
    await expectAccessible(builder);
    await until(() => find(builder, '.box.one.two .box-icon img')?.naturalWidth);

    await fromMenu(builder, 'Words', 'Settings');
    await use(builder, 'Visible', 'Teacher only', 'Advanced');
    await fill(builder, 'CSS classes', 'three');
    await fill(builder, 'Identifier', 'there');
    const [block] = builder.project.pages[0].blocks;
    expect(block).to.include({ title: 'Think', icon: 'idea' });
    expect(block.settings).to.eql({
      visible: false,
      teacherOnly: true,
      collapsible: false,
      minimized: true,
      cssClass: 'one two',
      identifier: 'here',
    });
    expect(block.idevices[0].settings).to.eql({
      visible: false,
      teacherOnly: true,
      cssClass: 'three',
      identifier: 'there',
    });
  });

  it('shows an undone value in its field, and never stores an empty page title', async () => {
    const builder = await build({ pages: [{ title: 'Old' }] });
    await use(builder, 'Page settings');
    const title = await field(builder, 'Title');
    await type('X');
    await press('Control+z');
    expect(title.value).to.equal('Old');
    await press('Control+a', 'Backspace', 'Tab');
    expect(title.value).to.equal('Old');
    expect(builder.dirty).to.equal(false);
  });

  it('makes any picture the screenshot, at 1280×720, and refuses what is not one', async () => {
    const builder = await build('Words');
    await use(builder, 'Export');
    await choosing(new File(['text'], 'fake.png'), () => use(builder, 'Choose a picture'));
    await shows(builder, '“fake.png” is not a picture', 'dialog');
    await choosing(await pictureFile('tall.jpg', 50, 200), () => use(builder, 'Choose a picture'));
    await until(() => find(builder, '.cover img')?.naturalWidth);
    const picture = await createImageBitmap(
      new Blob([(await unzipped(await builder.export())).entries['screenshot.png']]),
    );
    expect([picture.width, picture.height]).to.eql([1280, 720]);
    const context = new OffscreenCanvas(1, 1).getContext('2d');
    context.drawImage(picture, 0, 0);
    expect(context.getImageData(0, 0, 1, 1).data[0]).to.be.above(240);
  });
});
