import type { SandboxMessages } from './index.js';

export default {
  'sandbox.activity': 'Actividad: {title}',
  'sandbox.stopped': 'Este contenido ha dejado de funcionar.',
  'sandbox.restart': 'Volver a iniciarlo',
  'sandbox.back': 'Atrás',
  'sandbox.open': 'Abrir {name}',
} satisfies SandboxMessages;
