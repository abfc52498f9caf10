import type { SandboxMessages } from './index.js';

export default {
  'sandbox.activity': 'Activitat: {title}',
  'sandbox.stopped': 'Aquest contingut ha deixat de funcionar.',
  'sandbox.restart': 'Torna a iniciar-lo',
  'sandbox.back': 'Enrere',
  'sandbox.open': 'Obre {name}',
} satisfies SandboxMessages;
