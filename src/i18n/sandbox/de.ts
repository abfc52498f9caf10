import type { SandboxMessages } from './index.js';

export default {
  'sandbox.activity': 'Aktivität: {title}',
  'sandbox.stopped': 'Dieser Inhalt funktioniert nicht mehr.',
  'sandbox.restart': 'Neu starten',
  'sandbox.back': 'Zurück',
  'sandbox.open': '{name} öffnen',
} satisfies SandboxMessages;
