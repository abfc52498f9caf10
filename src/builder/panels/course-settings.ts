import { html, nothing, type TemplateResult } from 'lit';
import { asFlag } from '../../format/json.js';
import { licenseOf } from '../../format/license.js';
import type { BuilderKey } from '../../i18n/builder/index.js';
import { takeTheme } from '../actions/borrowing.js';
import type { Commands } from '../actions/commands.js';
import type { Store } from '../store.js';
import { button } from '../views/controls.js';
import { disclosure, dropdown, switchField, textField, type TextFieldOptions } from '../views/fields.js';
import { ICONS } from '../views/icons.js';
import { renderScreenshot } from './screenshot.js';

// prettier-ignore
const LANGUAGES = [
  'ar', 'bg', 'ca', 'cs', 'da', 'de', 'el', 'en', 'eo', 'es', 'et', 'eu', 'fa', 'fi', 'fr', 'ga',
  'gl', 'he', 'hi', 'hr', 'hu', 'id', 'is', 'it', 'ja', 'ko', 'lt', 'lv', 'nb', 'nl', 'pl', 'pt',
  'ro', 'ru', 'sk', 'sl', 'sr', 'sv', 'sw', 'th', 'tr', 'uk', 'ur', 'vi', 'zh',
];

const FONTS = [
  ['opendyslexic', 'OpenDyslexic'],
  ['andika', 'Andika'],
  ['atkinson-hyperlegible-next', 'Atkinson Hyperlegible Next'],
  ['nunito', 'Nunito'],
  ['playwrite-es', 'Playwrite ES'],
] as const;

const COMMONS_TERMS = [
  ['', 'BY'],
  [' - share alike', 'BY-SA'],
  [' - non derived work', 'BY-ND'],
  [' - non commercial', 'BY-NC'],
  [' - non commercial - share alike', 'BY-NC-SA'],
  [' - non derived work - non commercial', 'BY-NC-ND'],
] as const;

/** By the values that eXeLearning stores, misspelling included. */
function licences({ t }: Store): (readonly [string, string])[] {
  return [
    ['', t('noLicense')],
    ...COMMONS_TERMS.map(
      ([terms, code]) => [`creative commons: attribution${terms} 4.0`, `Creative Commons ${code} 4.0`] as const,
    ),
    ['creative commons: cc0 1.0', 'Creative Commons CC0 1.0'],
    ['public domain', t('publicDomain')],
    ['gnu/gpl', 'GNU GPL'],
    ['license gfdl', 'GNU FDL'],
    ['free software license eupl', 'EUPL'],
    ['propietary license', t('allRightsReserved')],
  ];
}

function languages(store: Store): (readonly [string, string])[] {
  const locale = store.language.value;
  const names = new Intl.DisplayNames([locale], { type: 'language' });
  const order = new Intl.Collator(locale);
  return LANGUAGES.map((code) => [code, names.of(code) ?? code] as const).sort(([, a], [, b]) => order.compare(a, b));
}

export function renderCourseSettings(commands: Commands): TemplateResult {
  const { store, session } = commands;
  const { t } = store;
  const { metadata, properties } = session.project.value;
  const set =
    (key: string, typed = false) =>
    (value: string | boolean) =>
      commands.apply({ type: 'set-project-property', key, value }, { typed });
  const text = (label: BuilderKey, key: string, value: string, options?: TextFieldOptions): TemplateResult =>
    textField(t(label), { value, set: set(key, true) }, options);
  const flag = (label: BuilderKey, key: string, byDefault: boolean, hint?: string): TemplateResult =>
    switchField(
      t(label),
      { value: asFlag(properties.find((property) => property.key === key)?.value, byDefault), set: set(key) },
      hint,
    );
  const hasTheme = [...session.fileList.value.keys()].some((name) => /^theme\/[^/]+\.css$/.test(name));
  // A licence that we know has its own address.
  const license = licenseOf({ ...metadata, licenseUrl: '' });
  return html`
    ${text('title', 'pp_title', metadata.title)} ${text('subtitle', 'pp_subtitle', metadata.subtitle)}
    ${text('author', 'pp_author', metadata.author)}
    ${text('description', 'pp_description', metadata.description, { rows: 3 })}
    ${dropdown<string>(t('language'), { value: metadata.language, set: set('pp_lang') }, languages(store))}
    ${dropdown<string>(t('license'), { value: metadata.license, set: set('pp_license') }, licences(store))}
    ${license && !license.url ? text('licenseUrl', 'pp_licenseUrl', metadata.licenseUrl) : nothing}
    <h3>${t('look')}</h3>
    <div class="field">
      <span>${t('theme', { name: hasTheme ? metadata.theme : t('plainTheme') })}</span>
      ${button('secondary', t('takeTheme'), () => takeTheme(commands), { path: ICONS.theme })}
    </div>
    ${dropdown<string>(t('font'), { value: metadata.globalFont, set: set('pp_globalFont') }, [['default', t('themeFont')], ...FONTS])}
    ${renderScreenshot(store, session, (error) => store.notify({ message: store.explain(error), failure: true }))}
    ${flag('pageCounter', 'pp_addPagination', false)} ${flag('credit', 'pp_addExeLink', true)}
    <h3>${t('exportedSite')}</h3>
    ${flag('searchBox', 'pp_addSearchBox', false)} ${flag('accessibilityBar', 'pp_addAccessibilityToolbar', false)}
    ${flag('mathJax', 'pp_addMathJax', false)} ${flag('exportSource', 'exportSource', true, t('exportSourceHint'))}
    ${disclosure(
      t('advanced'),
      false,
      text('footer', 'footer', metadata.footer, { rows: 3, isCode: true }),
      text('extraHead', 'pp_extraHeadContent', metadata.extraHead, { rows: 4, isCode: true }),
      text('customStyles', 'pp_customStyles', metadata.customStyles, {
        rows: 4,
        isCode: true,
        help: t('customStylesHint'),
      }),
    )}
  `;
}
