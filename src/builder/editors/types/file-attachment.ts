import { html } from 'lit';
import { type Attached, attachedFile, attachmentsWriter } from '../../../idevices/writers/file-attachment.js';
import { at, type Binding, change } from '../forms/binding.js';
import { button, checkbox, columns, problem, textInput } from '../forms/controls.js';
import { addButtons, cards } from '../forms/lists.js';
import { richField } from '../forms/rich-field.js';
import { defineEditor } from '../session.js';

export const editor = defineEditor({
  writer: attachmentsWriter,

  form(attachments, bench) {
    const { t, host } = bench;
    const files = at(attachments, 'files');
    const pick = async (): Promise<Attached[]> =>
      (await host.pickFiles('any', true)).map(({ reference, size }) => ({
        ...attachedFile(reference, size),
        title: '',
        description: '',
        stored: {},
      }));
    const replace = async (file: Binding<Attached>): Promise<void> => {
      const [picked] = await host.pickFiles('any', false);
      if (picked) change(file, attachedFile(picked.reference, picked.size));
    };
    return html`${richField(bench, t('editors.intro'), at(attachments, 'intro'))}
    ${cards(bench, files, {
      title: 'editors.fileNumber',
      detail: ({ fileName }) => fileName,
      view: (file) =>
        html`${columns(
          textInput(t('editors.title'), at(file, 'title'), { placeholder: file.value.fileName }),
          textInput(t('editors.description'), at(file, 'description')),
        )}
        ${problem(!file.value.file && t('editors.missingFile'))}
        ${button(t('editors.replace'), () => bench.attempt(replace(file)))}`,
    })}
    ${addButtons(bench, files, [t('editors.addFiles'), pick])} ${problem(!files.value.length && t('editors.noFiles'))}
    ${checkbox(t('editors.showsDescriptions'), at(attachments, 'showsDescriptions'))}`;
  },
});
