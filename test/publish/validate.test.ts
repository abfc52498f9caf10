import { expect } from 'chai';
import { applyEdit, createPackage, openPackage, validate } from '../../dist/core.js';
import { contentXml, PNG } from '../support/fixtures.js';
import { mockSite } from '../support/mock-site.js';
import { itForEachSample } from '../support/samples.js';
import { zip } from '../support/zip.js';
import { EXE_FILES, exported, opened } from './support.js';

const XML = contentXml({ pages: [{ html: '<p>One</p>', properties: { visibility: 'true' } }, {}] });
const problemsOf = async (xml) => validate(await openPackage(new Blob([xml])));
const summaries = (problems) => problems.map(({ severity, code }) => `${severity} ${code}`);
const inContent = async (course, files) =>
  (await validate(await opened(course, files))).filter(({ code }) => !/^missing-(entry|library)$/.test(code));

describe('validate', () => {
  it('finds nothing wrong with sound XML, from a file or a server', async () => {
    expect(await problemsOf(XML)).to.eql([]);
    const served = await validate(await openPackage(await mockSite().put('content.xml', XML)));
    expect(served.filter(({ severity }) => severity === 'error')).to.eql([]);
  });

  const FAULTS = [
    ['error missing-namespace', / xmlns="[^"]*"/, ''],
    ['error element-order', /(<odeParentPageId><\/odeParentPageId>)(<pageName>.*?<\/pageName>)/, '$2$1'],
    ['error missing-element', '<blockName></blockName>', ''],
    ['error repeated-element', '<iconName></iconName>', '$&$&'],
    ['error unknown-element', '<iconName>', '<colour/>$&'],
    ['error unknown-attribute', '<odeComponent>', '<odeComponent new="1">'],
    ['error stray-text', '<odeComponents>', '$&words'],
    ['error id-mismatch', '<odeComponent><odePageId>p1', '<odeComponent><odePageId>p2'],
    ['error bad-order', '<odeComponentsOrder>0', '<odeComponentsOrder>first'],
    ['error bad-boolean', '<value>true', '<value>yes'],
    ['warning bad-boolean', '<value>true', '<value>1'],
    ['error duplicate-id', '<odePageId>p2', '<odePageId>p1'],
    ['error orphan-page', '<odePageId>p2</odePageId><odeParentPageId>', '$&gone'],
  ];
  for (const [expected, from, to] of FAULTS)
    it(`reports ${expected}`, async () =>
      expect(summaries(await problemsOf(XML.replace(from, to)))).to.eql([expected]));

  it('says where a fault is', async () => {
    const [{ location }] = await problemsOf(XML.replace('<odeComponentsOrder>0', '<odeComponentsOrder>x'));
    expect(location).to.eql({ entry: 'content.xml', pageId: 'p1', blockId: 'p1-b1', ideviceId: 'p1-b1-i1' });
  });

  it('only warns of absent entries and libraries', async () => {
    const files = { ...EXE_FILES, 'content.xml': XML, 'content.dtd': 'x', 'index.html': 'x' };
    delete files['libs/jquery/jquery.min.js'];
    const problems = await validate(await openPackage(zip(files)));
    expect(problems.map(({ severity, code, location }) => [severity, code, location.entry])).to.eql([
      ['warning', 'missing-entry', 'screenshot.png'],
      ['warning', 'missing-library', 'libs/jquery/jquery.min.js'],
    ]);
  });

  it('finds dead links, missing files and undescribed pictures, and nothing else', async () => {
    const sound = `<a href="exe-node:p2#end">a</a><a href="html/two.html">b</a><a href="#p2-b1">c</a><a href="#">d</a>
      <a href="https://example.org/">e</a><img src="{{context_path}}/a.png" alt="A"><img src="a.png" alt="" role="none">`;
    const faulty = `<a href="exe-node:gone">a</a><a href="exe-node:p2#nowhere">b</a><a href="exe-node:p3">c</a>
      <a href="{{context_path}}/gone.pdf">d</a><img src="{{context_path}}/a.png">`;
    const pages = [
      { idevices: [{ html: sound }, { html: faulty }] },
      { title: 'Two', html: '<p id="end">End</p>' },
      { properties: { visibility: 'false' } },
    ];
    const problems = await inContent({ pages }, { 'content/resources/a.png': PNG });
    expect(problems.map(({ code }) => code)).to.eql([
      'dead-link',
      'dead-link',
      'dead-link',
      'missing-file',
      'missing-alt',
    ]);
    for (const { location } of problems)
      expect(location).to.eql({ pageId: 'p1', blockId: 'p1-b1', ideviceId: 'p1-b1-i2' });
  });

  it('looks into the JSON of the types that are drawn from it', async () => {
    const json = { questionsGame: [{ question: '<img src="{{context_path}}/gone.png" alt="">' }] };
    const problems = await inContent({ pages: [{ idevices: [{ type: 'trueorfalse', json }] }] });
    expect(summaries(problems)).to.eql(['warning missing-file', 'info missing-alt']);
  });

  it('judges an edited package by its content alone, and passes its export', async () => {
    const old = await opened({ generation: 3, pages: [{ html: '<a href="html/page-2.html">Two</a>' }, {}] });
    const renamed = applyEdit(old, { type: 'rename-page', pageId: 'p2', title: 'Other' });
    expect(await validate(renamed)).to.eql([]);
    expect(summaries(await validate(applyEdit(old, { type: 'delete-page', pageId: 'p2' })))).to.eql([
      'warning dead-link',
    ]);
    expect(await validate((await exported(renamed)).reopened)).to.eql([]);
    expect(await validate(createPackage())).to.eql([]);
  });

  itForEachSample('finds no error in %s', /packages\/v4-/, async (sample) => {
    const problems = await validate(await openPackage(new URL(sample.url, location.href)));
    expect(problems.filter(({ severity }) => severity === 'error')).to.eql([]);
  });
});
