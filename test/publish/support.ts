import { exportPackage, openPackage } from '../../dist/core.js';
import { elpx } from '../support/fixtures.js';

/** A theme and scripts with the marks by which a build of eXeLearning 4 is known. */
export const EXE_FILES = {
  'libs/jquery/jquery.min.js': '// jquery',
  'libs/common_i18n.js': '// words',
  'libs/common.js': '// common',
  'libs/exe_export.js': "// fetch( box-toggle createSearchForm exeSearchData 'trueorfalse'",
  'libs/bootstrap/bootstrap.bundle.min.js': '// bootstrap',
  'libs/bootstrap/bootstrap.min.css': 'p{}',
  'content/css/base.css': '.teacher-only,#skipNav{display:none} .current-page-parent>.other-section{display:block}',
  'idevices/text/text.js': '// renderBehaviour',
  'idevices/text/text.css': 'p{}',
  'theme/config.xml': '<theme/>',
  'theme/style.css': 'p{color:teal}',
  'theme/style.js': '// theme',
};

export const opened = (course, files) => openPackage(elpx(course, files));

/** Exports a package and opens the result, with ways to read its entries. */
export async function exported(source, options = {}) {
  const diagnostics = [];
  const file = await exportPackage(await source, { ...options, onDiagnostic: (found) => diagnostics.push(found) });
  const reopened = await openPackage(file);
  const text = async (name) => (await reopened.read(name)).text();
  return {
    file,
    reopened,
    text,
    project: reopened.project,
    codes: diagnostics.map(({ code }) => code),
    names: reopened.entries.map(({ name }) => name),
    page: async (name = 'index.html') => new DOMParser().parseFromString(await text(name), 'text/html'),
  };
}

export const attributesOf = (root, selector, name) =>
  [...root.querySelectorAll(selector)].map((element) => element.getAttribute(name));

/** The scripts and stylesheets of a page's head, in order. */
export const includesOf = (page) =>
  [...page.head.querySelectorAll('script[src], link[rel=stylesheet]')].map(
    (element) => element.getAttribute('src') ?? element.getAttribute('href'),
  );

export const idevicesOf = ({ pages }) => pages.flatMap(({ blocks }) => blocks.flatMap(({ idevices }) => idevices));

/** A project without what every export changes. */
export const lasting = (project) => ({
  ...project,
  resources: project.resources.filter(({ key }) => key !== 'odeVersionId'),
});
