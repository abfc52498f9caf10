// Model-translated.
import type { LmsMessages } from './index.js';

export default {
  'lms.notSent': 'Zure lana ez da oraindik plataformara iritsi.',
  'lms.unsent':
    'Nabigatzaile honetan gordeta dago, eta saiatzen jarraitzen dugu. Irten behar baduzu, ireki berriro ikastaro hau hemen geroago.',
  'lms.unsentAndUnkept': 'Nabigatzaile honek ezin du gorde; beraz, utzi orri hau irekita mezu hau desagertu arte.',
  'lms.notCounted': 'Bisita honek ez du balio.',
  'lms.preview': 'Aurrebista bat da: zure erantzunak eta puntuazioa ez dira erregistratzen.',
  'lms.review': 'Saiakera bat berrikusten ari zara: erantzun berriak ez dira erregistratzen.',
  'lms.reviewResent':
    'Zure azken erantzunak ez ziren plataformara iritsi, eta berriro bidali dira. Zure nota eguneratuta ez badago, esan irakasleari.',
  'lms.noLms':
    'Ikastaroa ez dago plataforma batera konektatuta; beraz, zure erantzunak eta puntuazioa ez dira erregistratzen.',
} satisfies LmsMessages;
