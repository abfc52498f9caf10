// Model-translated.
import type { LmsMessages } from './index.js';

export default {
  'lms.notSent': 'Votre travail n’est pas encore parvenu à la plateforme.',
  'lms.unsent':
    'Il est conservé dans ce navigateur et nous réessayons. Si vous devez partir, rouvrez ce cours ici plus tard.',
  'lms.unsentAndUnkept':
    'Ce navigateur ne peut pas le conserver : laissez cette page ouverte jusqu’à ce que ce message disparaisse.',
  'lms.notCounted': 'Cette visite ne compte pas.',
  'lms.preview': 'C’est un aperçu : vos réponses et votre score ne sont pas enregistrés.',
  'lms.review': 'Vous relisez une tentative : les nouvelles réponses ne sont pas enregistrées.',
  'lms.reviewResent':
    'Vos dernières réponses n’étaient pas parvenues à la plateforme et ont été renvoyées. Si votre note n’est pas à jour, prévenez votre enseignant.',
  'lms.noLms': 'Le cours n’est pas relié à une plateforme : vos réponses et votre score ne sont pas enregistrés.',
} satisfies LmsMessages;
