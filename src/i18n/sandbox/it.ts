import type { SandboxMessages } from './index.js';

export default {
  'sandbox.activity': 'Attività: {title}',
  'sandbox.stopped': 'Questo contenuto ha smesso di funzionare.',
  'sandbox.restart': 'Riavvialo',
  'sandbox.back': 'Indietro',
  'sandbox.open': 'Apri {name}',
} satisfies SandboxMessages;
