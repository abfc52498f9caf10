import type { Convert } from './converted.js';
import { convertAttachments, convertCaseStudy, convertExternalUrl, convertGallery, convertMagnifier } from './media.js';
import {
  convertCloze,
  convertDropdown,
  convertMultichoice,
  convertMultiSelect,
  convertTest,
  convertTrueFalse,
} from './quizzes.js';
import { convertScripted } from './scripted.js';
import { textIdevice, convertApplet, convertText, textPartsOf } from './text.js';

const convertGeogebra: Convert = (idevice, conversion) => ({
  type: 'geogebra-activity',
  html: textPartsOf(idevice, conversion)
    .map(({ html }) => html)
    .join('\n'),
});

/** Class names in lower case, without `Idevice`, and without the `fpd` of the distance-learning variants. */
const CLASSES: readonly (readonly [Convert, readonly string[]])[] = [
  [
    convertText,
    [
      'freetext',
      'generic',
      'reflection',
      'reflectionmodif',
      'wikipedia',
      'rss',
      'nota',
      'imagewithtext',
      'multimedia',
      'math',
    ],
  ],
  [
    convertText,
    ['casopractico', 'citasparapensar', 'correccion', 'debesconocer', 'destacado', 'parasabermas', 'recomendacion'],
  ],
  [convertText, ['orientacionesalumnado', 'orientacionestutoria', 'flashwithtext', 'flashmovie']],
  [convertApplet, ['applet']],
  [convertMultichoice, ['multichoice', 'eleccionmultiple']],
  [convertMultiSelect, ['multiselect', 'seleccionmultiple', 'scormmultiselect']],
  [convertTest, ['quiztest', 'scormtest']],
  [convertCloze, ['cloze', 'clozelang', 'clozelanguage', 'clozeactivity', 'scormcloze', 'scormmulticloze']],
  [convertDropdown, ['lista', 'scormdropdown']],
  [convertTrueFalse, ['truefalse', 'verdaderofalso']],
  [convertCaseStudy, ['casestudy', 'ejercicioresuelto', 'solvedexercise']],
  [convertGallery, ['gallery', 'imagegallery']],
  [convertMagnifier, ['imagemagnifier']],
  [convertExternalUrl, ['externalurl']],
  [convertAttachments, ['fileattach', 'fileattachinc', 'attachment']],
  [convertGeogebra, ['geogebra']],
  [convertScripted, ['js']],
];

const BY_CLASS = new Map(CLASSES.flatMap(([convert, names]) => names.map((name) => [name, convert])));

export function shortClassOf(className: string): string {
  return className.toLowerCase().replace(/idevice|fpd/g, '');
}

export const convertIdevice: Convert = (idevice, conversion) => {
  const convert = BY_CLASS.get(shortClassOf(idevice.className));
  if (convert) return convert(idevice, conversion);
  conversion.warn('unknown-class', `Its class, “${idevice.className}”, is unknown, so it is kept as text.`);
  return textIdevice(textPartsOf(idevice, conversion));
};
