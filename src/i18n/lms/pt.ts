// Model-translated.
import type { LmsMessages } from './index.js';

export default {
  'lms.notSent': 'O teu trabalho ainda não chegou à plataforma.',
  'lms.unsent':
    'Está guardado neste navegador e continuamos a tentar. Se tiveres de sair, volta a abrir este curso aqui mais tarde.',
  'lms.unsentAndUnkept':
    'Este navegador não o consegue guardar, por isso deixa esta página aberta até esta mensagem desaparecer.',
  'lms.notCounted': 'Esta visita não conta.',
  'lms.preview': 'É uma pré-visualização: as tuas respostas e a tua pontuação não são registadas.',
  'lms.review': 'Estás a rever uma tentativa: as novas respostas não são registadas.',
  'lms.reviewResent':
    'As tuas últimas respostas não tinham chegado à plataforma e foram enviadas de novo. Se a tua nota não estiver atualizada, avisa o teu professor.',
  'lms.noLms':
    'O curso não está ligado a uma plataforma, por isso as tuas respostas e a tua pontuação não são registadas.',
} satisfies LmsMessages;
