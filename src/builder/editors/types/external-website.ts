import { html } from 'lit';
import { isPackaged, webAddress } from '../../../idevices/writers/addresses.js';
import { HEIGHTS, websiteWriter } from '../../../idevices/writers/external-website.js';
import { at } from '../forms/binding.js';
import { columns, dropdown, problem, textInput } from '../forms/controls.js';
import { defineEditor } from '../session.js';

export const editor = defineEditor({
  writer: websiteWriter,
  hasText: false,

  form(site, { t }) {
    const address = webAddress(site.value.address);
    const heights = HEIGHTS.map((height) => [height, t('editors.pixels', { number: height })] as const);
    return html`${textInput(t('editors.address'), at(site, 'address'), { placeholder: 'https://', help: t('editors.siteHelp') })}
    ${problem(address ? /^http:/i.test(address) && t('editors.insecureAddress') : !isPackaged(site.value.address) && t('editors.badAddress'))}
    ${columns(textInput(t('editors.title'), at(site, 'title')), dropdown(t('editors.height'), at(site, 'height'), heights))}`;
  },
});
