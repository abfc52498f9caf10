// Model-translated.
import type { LmsMessages } from './index.js';

export default {
  'lms.notSent': 'O teu traballo aínda non chegou á plataforma.',
  'lms.unsent':
    'Está gardado neste navegador e seguimos a tentalo. Se tes que saír, volve abrir este curso aquí máis tarde.',
  'lms.unsentAndUnkept':
    'Este navegador non o pode gardar, así que deixa esta páxina aberta ata que desapareza esta mensaxe.',
  'lms.notCounted': 'Esta visita non conta.',
  'lms.preview': 'É unha vista previa: as túas respostas e a túa puntuación non se rexistran.',
  'lms.review': 'Estás a revisar un intento: as novas respostas non se rexistran.',
  'lms.reviewResent':
    'As túas últimas respostas non chegaran á plataforma e enviáronse de novo. Se a túa nota non está ao día, avisa o teu docente.',
  'lms.noLms':
    'O curso non está conectado a unha plataforma, así que as túas respostas e a túa puntuación non se rexistran.',
} satisfies LmsMessages;
