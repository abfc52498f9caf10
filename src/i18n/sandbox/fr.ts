import type { SandboxMessages } from './index.js';

export default {
  'sandbox.activity': 'Activité : {title}',
  'sandbox.stopped': 'Ce contenu a cessé de fonctionner.',
  'sandbox.restart': 'Le relancer',
  'sandbox.back': 'Retour',
  'sandbox.open': 'Ouvrir {name}',
} satisfies SandboxMessages;
