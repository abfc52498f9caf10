// Model-translated.
import type { LmsMessages } from './index.js';

export default {
  'lms.notSent': 'Deine Arbeit hat die Lernplattform noch nicht erreicht.',
  'lms.unsent':
    'Sie ist in diesem Browser gespeichert, und wir versuchen es weiter. Wenn du gehen musst, öffne diesen Kurs später hier noch einmal.',
  'lms.unsentAndUnkept':
    'Dieser Browser kann sie nicht speichern. Lass diese Seite geöffnet, bis diese Meldung verschwindet.',
  'lms.notCounted': 'Dieser Besuch zählt nicht.',
  'lms.preview': 'Es ist eine Vorschau: Deine Antworten und Punkte werden nicht erfasst.',
  'lms.review': 'Du siehst dir einen Versuch noch einmal an: Neue Antworten werden nicht erfasst.',
  'lms.reviewResent':
    'Deine letzten Antworten hatten die Lernplattform nicht erreicht und wurden erneut gesendet. Wenn deine Bewertung nicht aktuell ist, sag deiner Lehrkraft Bescheid.',
  'lms.noLms':
    'Der Kurs ist mit keiner Lernplattform verbunden, daher werden deine Antworten und Punkte nicht erfasst.',
} satisfies LmsMessages;
