// Model-translated.
import type { LmsMessages } from './index.js';

export default {
  'lms.notSent': 'Tu trabajo aún no ha llegado a la plataforma.',
  'lms.unsent':
    'Está guardado en este navegador y seguimos intentándolo. Si tienes que salir, vuelve a abrir este curso aquí más tarde.',
  'lms.unsentAndUnkept':
    'Este navegador no puede guardarlo, así que deja esta página abierta hasta que desaparezca este mensaje.',
  'lms.notCounted': 'Esta visita no cuenta.',
  'lms.preview': 'Es una vista previa: tus respuestas y tu puntuación no se registran.',
  'lms.review': 'Estás revisando un intento: las nuevas respuestas no se registran.',
  'lms.reviewResent':
    'Tus últimas respuestas no habían llegado a la plataforma y se han enviado de nuevo. Si tu nota no está al día, avisa a tu docente.',
  'lms.noLms': 'El curso no está conectado a una plataforma, así que tus respuestas y tu puntuación no se registran.',
} satisfies LmsMessages;
