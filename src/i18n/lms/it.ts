// Model-translated.
import type { LmsMessages } from './index.js';

export default {
  'lms.notSent': 'Il tuo lavoro non è ancora arrivato alla piattaforma.',
  'lms.unsent':
    'È salvato in questo browser e continuiamo a provare. Se devi uscire, riapri questo corso qui più tardi.',
  'lms.unsentAndUnkept':
    'Questo browser non può salvarlo: lascia aperta questa pagina finché questo messaggio non scompare.',
  'lms.notCounted': 'Questa visita non conta.',
  'lms.preview': 'È un’anteprima: le tue risposte e il tuo punteggio non vengono registrati.',
  'lms.review': 'Stai rivedendo un tentativo: le nuove risposte non vengono registrate.',
  'lms.reviewResent':
    'Le tue ultime risposte non erano arrivate alla piattaforma e sono state inviate di nuovo. Se il tuo voto non è aggiornato, avvisa l’insegnante.',
  'lms.noLms':
    'Il corso non è collegato a una piattaforma, quindi le tue risposte e il tuo punteggio non vengono registrati.',
} satisfies LmsMessages;
