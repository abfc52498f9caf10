import { expect } from 'chai';
import { openPackage } from '../../src/core.js';
import { readActivity } from '../idevices/support.js';
import { PNG } from '../support/fixtures.js';
import { elp, field, freeText, idevice, instance, node, option, question, resource, scripted } from './fixtures.js';

const FILES = '{{context_path}}/content/resources/';

async function convert(stored, fields) {
  const { project, diagnostics } = await openPackage(elp(node('Home', [stored]), { 'a.png': PNG }, fields));
  const [block] = project.pages[0].blocks;
  const [result] = block.idevices;
  const json = JSON.parse(result.jsonProperties || '{}');
  return {
    ...result,
    block,
    json,
    activity: readActivity(result).activity,
    codes: diagnostics.map(({ code }) => code),
  };
}

describe('an old quiz', () => {
  it('keeps the hint, and the feedback of each option', async () => {
    const options = [
      option('<p>Two</p>', false, '<p>Low</p>'),
      option('<p><b>Four</b></p>', true, '<p>Yes</p>'),
      option('Six', false, 'High'),
      option('', false),
    ];
    const questions = [
      question('<p>2+2</p>', { options, hintTextArea: field('<img src="resources/a.png">') }),
      question('<p>Think</p>'),
    ];
    const { type, activity } = await convert(idevice('Multichoice', { questions }));
    expect(type).to.equal('form');
    expect(activity.textAfter).to.equal('<p>Think</p>');
    expect(activity.questions).to.have.length(1);
    expect(activity.questions[0]).to.deep.include({
      prompt: '<p>2+2</p>',
      options: ['Two', '<b>Four</b>', 'Six'],
      correct: [1],
      multiple: false,
      hint: `<img src="${FILES}a.png">`,
      feedbackRight: '<p>Yes</p>',
      feedbackWrong: '<dl><dt>Two</dt><dd><p>Low</p></dd><dt>Six</dt><dd>High</dd></dl>',
    });
  });

  for (const kind of ['MultiSelect', 'Seleccionmultiplefpd']) {
    it(`lets several be chosen (${kind})`, async () => {
      const questions = [
        question('Q', { options: [option('A', true), option('B', false)], feedbackTextArea: field('Why') }),
      ];
      expect((await convert(idevice(kind, { questions }))).activity.questions[0]).to.include({
        multiple: true,
        feedbackRight: 'Why',
        feedbackWrong: 'Why',
      });
    });
  }

  for (const kind of ['QuizTest', 'ScormTest']) {
    it(`stays graded, with its pass mark (${kind})`, async () => {
      const questions = [question('Q', { options: [option('A', false), option('B', false)], correctAns: 1 })];
      const { json, activity } = await convert(idevice(kind, { questions, passRate: '70' }));
      expect([json.isScorm, activity.passMark, activity.questions[0].correct]).to.deep.equal([1, 70, [1]]);
    });
  }

  it('is reported when nobody can get it right', async () => {
    const questions = [question('Q', { options: [option('A', false)] })];
    expect((await convert(idevice('Multichoice', { questions }))).codes).to.deep.equal(['no-right-answer']);
  });

  it('finds gaps however they were underlined', async () => {
    const text =
      '<p>A<span style="color:red; TEXT-DECORATION: underline"> <span>R&amp;D</span></span>, <u class="x">|b|\nc|</u><u> </u>.</p>';
    const fields = {
      _content: field(text, { checkCaps: true, strictMarking: true }),
      feedback: field('Well'),
      instructionsForLearners: field('Fill'),
    };
    const { json, activity } = await convert(idevice('Cloze', fields));
    expect(json.questionsData[0].baseText).to.equal('<p>A <u>R&amp;D</u>, <u>b|c</u>.</p>');
    expect(activity.instructions).to.equal('Fill');
    expect(activity.questions[0]).to.deep.include({
      gaps: [{ answers: ['R&D'] }, { answers: ['b', 'c'] }],
      strictness: { caseSensitive: true, slips: 0 },
      feedbackWrong: 'Well',
    });
  });

  it('offers the other words of a drop-down list', async () => {
    const { activity } = await convert(idevice('Lista', { _content: field('<u>a</u>', { otras: 'b| c' }) }));
    expect(activity.questions[0]).to.deep.include({ entry: 'select', distractors: ['b', 'c'] });
  });

  it('asks true or false, with the messages that eXeLearning’s script needs', async () => {
    const questions = [
      question('Yes?', { isCorrect: true, hintTextArea: field('H'), feedbackTextArea: field('F') }),
      question('No?', { isCorrect: false }),
    ];
    const { type, json, activity } = await convert(idevice('TrueFalse', { questions }), { _lang: 'es' });
    expect([json.typeGame, json.msgs.msgTrue]).to.deep.equal(['TrueOrFalse', 'Verdadero']);
    expect([type, ...activity.questions.map(({ truth }) => truth)]).to.deep.equal(['trueorfalse', true, false]);
    expect(activity.questions[0]).to.include({ hint: 'H', feedbackRight: 'F' });
  });

  it('is text when it asks nothing', async () => {
    const { type, json } = await convert(idevice('Cloze', { _content: field('<p>No gaps</p>') }));
    expect([type, json.textTextarea]).to.deep.equal(['text', '<p>No gaps</p>']);
  });
});

describe('old content', () => {
  it('gives its title and icon to its block, but for the title that was never shown', async () => {
    expect((await convert(freeText('x'))).block.title).to.equal('');
    expect((await convert(scripted('text', 'x', { _title: 'Texto', emphasis: 0 }))).block.title).to.equal('');
    expect((await convert(idevice('Generic', { _title: 'Read', icon: 'reading' }))).block).to.include({
      title: 'Read',
      icon: 'book',
    });
  });

  it('keeps feedback behind a button, in the project’s language', async () => {
    const fields = { activityTextArea: field('Why?'), answerTextArea: field('Because') };
    const { json, htmlView } = await convert(idevice('Reflection', fields), { _lang: 'es' });
    expect(json).to.include({
      textTextarea: 'Why?',
      textFeedbackTextarea: 'Because',
      textFeedbackInput: 'Ver la retroalimentación',
    });
    expect(htmlView).to.match(/Why\?.*feedback-button.*Because/);
  });

  it('keeps every field in order', async () => {
    const feedback = instance('FeedbackField', { content_w_resourcePaths: 'Two', _buttonCaption: 'Peek' });
    const fields = [field('One'), feedback, instance('TextField', { content: 'a < b' })];
    expect((await convert(idevice('Generic', { fields }))).json.textTextarea).to.match(
      /^One.*"Peek".*Two.*<p>a &lt; b<\/p>$/s,
    );
  });

  it('hides an author’s note', async () => {
    const { block, json } = await convert(idevice('Nota', { commentTextArea: field('Mine') }));
    expect([block.settings.visible, json.textTextarea]).to.deep.equal([false, 'Mine']);
  });

  it('keeps the text and files of an unknown class, and says so', async () => {
    const words = [instance('Word', { hint: 'A pet', picture: resource('a.png'), _hintInstruc: '<p>Help</p>' })];
    const { type, htmlView, codes } = await convert(idevice('Hangman', { intro: field('<p>Guess</p>'), words }));
    expect([type, ...codes]).to.deep.equal(['text', 'unknown-class']);
    expect(htmlView)
      .to.include('<p>Guess</p>')
      .and.include('A pet')
      .and.include(`src="${FILES}a.png"`)
      .and.not.include('Help');
  });

  it('links the files of a Java applet', async () => {
    const { htmlView, codes } = await convert(
      idevice('Applet', { appletCode: '<applet code="A"></applet>', userResources: [resource('b.ggb')] }),
    );
    expect(htmlView).to.include(`href="${FILES}b.ggb"`);
    expect(codes).to.deep.equal(['java-applet']);
  });

  it('becomes a case study, a gallery, a magnifier or a website', async () => {
    const questions = [question('Do', { feedbackTextArea: field('Done', { buttonCaption: 'See' }) })];
    expect((await convert(idevice('Casestudy', { storyTextArea: field('Once'), questions }))).json).to.deep.include({
      history: 'Once',
      activities: [{ activity: 'Do', feedback: 'Done', buttonCaption: 'See' }],
    });
    const picture = instance('GalleryImage', {
      _imageResource: resource('a.png'),
      _caption: instance('TextField', { content: 'Dog' }),
    });
    const gallery = await convert(
      idevice('Gallery', { images: instance('GalleryImages', { '.listitems': [picture] }) }),
    );
    expect(gallery.json.img_0).to.include({ img: `${FILES}a.png`, thumbnail: `${FILES}a.png`, title: 'Dog' });
    const imageMagnifier = instance('MagnifierField', { imageResource: resource('a.png'), maxZSize: '150' });
    expect(
      (await convert(idevice('ImageMagnifier', { imageMagnifier, text: field('Look'), caption: 'Fish' }))).json,
    ).to.include({
      imageResource: `${FILES}a.png`,
      textTextarea: 'Look<p>Fish</p>',
      maxZSize: '150',
    });
    const site = await convert(idevice('ExternalUrl', { url: 'a.test/?b="c"', height: '500' }));
    expect(site.htmlView).to.include('src="http://a.test/?b=&quot;c&quot;" size="3"');
  });

  it('lists attachments', async () => {
    const listed = [
      instance('FileField', {
        fileResource: resource('a.png'),
        fileDescription: instance('TextField', { content: 'Map' }),
      }),
    ];
    for (const stored of [
      instance('FileAttachIdeviceInc', { introHTML: field('Take'), fileAttachmentFields: listed }),
      idevice('Attachment', { descriptionTextArea: field('Take'), label: 'Map', userResources: [resource('a.png')] }),
    ]) {
      const { type, json } = await convert(stored);
      expect([type, json.intro]).to.deep.equal(['file-attachment', 'Take']);
      expect(json.attachments[0]).to.include({ url: `${FILES}a.png`, title: 'Map', size: PNG.length });
    }
  });
});

describe('a scripted iDevice', () => {
  const types = {
    'C:\\exe\\idevices\\adivina-activity\\': 'guess',
    '/usr/share/exe/videoquext-activity': 'quick-questions-video',
    'flipcards-activity': 'flipcards',
    'seleccionamedias-activity': 'select-media-files',
    'geogebra-activity': 'geogebra-activity',
    'download-package': 'download-source-file',
    rubrics: 'rubric',
    'udl-content': 'udl-content',
  };
  for (const [folder, type] of Object.entries(types)) {
    it(`from ${folder} keeps its view as ${type}`, async () => {
      const htmlView = '<div class="x-DataGame js-hidden">%E9%EF</div>';
      expect(await convert(scripted(folder, htmlView))).to.deep.include({ type, htmlView, codes: [] });
    });
  }

  it('is text when its folder is unknown', async () => {
    expect(await convert(scripted('home-made', '<p>x</p>'))).to.deep.include({
      type: 'text',
      codes: ['unknown-class'],
    });
  });

  it('gives the facts and feedback of a task to their fields', async () => {
    const view = `<dl class="pbl-task-info"><dt class="pbl-task-duration"><span>Time:</span></dt><dd class="pbl-task-duration">2 h</dd></dl>
      <div class="pbl-task-description">Build</div><div class="iDevice_buttons feedback-button"><input class="feedbackbutton" value="See" /></div>
      <div class="feedback js-feedback js-hidden"><div>Good</div></div>`;
    expect((await convert(scripted('pbl-tools', view))).json).to.include({
      textInfoDurationTextInput: 'Time:',
      textInfoDurationInput: '2 h',
      textTextarea: '<div class="pbl-task-description">Build</div>',
      textFeedbackInput: 'See',
      textFeedbackTextarea: '<div>Good</div>',
    });
  });

  it('gives a scrambled list the JSON that the editor loads', async () => {
    const view = `<div class="exe-sortableList"><div class="exe-sortableList-instructions"><p>Sort</p></div>
      <ul class="exe-sortableList-list"><li>One</li><li>Two</li></ul><p class="exe-sortableList-buttonText">Go</p></div>`;
    const { json, activity } = await convert(scripted('scrambled-list', view));
    expect(json).to.deep.include({ instructions: '<p>Sort</p>', options: ['One', 'Two'], buttonText: 'Go' });
    expect(activity.questions[0].items).to.have.length(2);
  });

  it('moves the data of an interactive video out of its script', async () => {
    const data = { slides: [{ type: 'text', text: '<p>Stop</p>', startTime: 3 }] };
    const view = `<div class="exe-interactive-video"><p id="exe-interactive-video-file" class="js-hidden"><a href="resources/v.mp4">v</a></p>
      <script type="text/javascript">//<![CDATA[\nvar InteractiveVideo = ${JSON.stringify(data)}\n//]]></script></div>`;
    const { htmlView, activity } = await convert(scripted('interactive-video', view));
    expect(JSON.parse(/type="application\/json">(.*)<\/script>/.exec(htmlView)[1])).to.deep.equal(data);
    expect(activity.kind).to.equal('video');
  });
});
