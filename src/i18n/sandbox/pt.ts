import type { SandboxMessages } from './index.js';

export default {
  'sandbox.activity': 'Atividade: {title}',
  'sandbox.stopped': 'Este conteúdo deixou de funcionar.',
  'sandbox.restart': 'Iniciar novamente',
  'sandbox.back': 'Voltar',
  'sandbox.open': 'Abrir {name}',
} satisfies SandboxMessages;
