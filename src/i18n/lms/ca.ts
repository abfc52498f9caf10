// Model-translated.
import type { LmsMessages } from './index.js';

export default {
  'lms.notSent': 'La teva feina encara no ha arribat a la plataforma.',
  'lms.unsent':
    'Està desada en aquest navegador i ho continuem provant. Si has de sortir, torna a obrir aquest curs aquí més tard.',
  'lms.unsentAndUnkept':
    'Aquest navegador no la pot desar, així que deixa aquesta pàgina oberta fins que desaparegui aquest missatge.',
  'lms.notCounted': 'Aquesta visita no compta.',
  'lms.preview': 'És una vista prèvia: les teves respostes i la teva puntuació no es registren.',
  'lms.review': 'Estàs revisant un intent: les respostes noves no es registren.',
  'lms.reviewResent':
    'Les teves últimes respostes no havien arribat a la plataforma i s’han tornat a enviar. Si la teva nota no està al dia, avisa el teu docent.',
  'lms.noLms':
    'El curs no està connectat a cap plataforma, així que les teves respostes i la teva puntuació no es registren.',
} satisfies LmsMessages;
