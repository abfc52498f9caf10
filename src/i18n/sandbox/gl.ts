import type { SandboxMessages } from './index.js';

export default {
  'sandbox.activity': 'Actividade: {title}',
  'sandbox.stopped': 'Este contido deixou de funcionar.',
  'sandbox.restart': 'Volver inicialo',
  'sandbox.back': 'Atrás',
  'sandbox.open': 'Abrir {name}',
} satisfies SandboxMessages;
