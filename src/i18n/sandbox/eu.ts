import type { SandboxMessages } from './index.js';

export default {
  'sandbox.activity': 'Jarduera: {title}',
  'sandbox.stopped': 'Eduki honek funtzionatzeari utzi dio.',
  'sandbox.restart': 'Abiarazi berriro',
  'sandbox.back': 'Atzera',
  'sandbox.open': 'Ireki {name}',
} satisfies SandboxMessages;
