// Model-translated.
import type { ErrorMessages } from './index.js';

export default {
  'error.unreachable': 'Ezin izan da ikastaroa {host} gunetik deskargatu. Egiaztatu konexioa eta saiatu berriro.',
  'error.cross-origin':
    'Ezin izan da ikastaroa {host} gunetik deskargatu. Ziurrenik gune horrek ez die beste orriei bere fitxategiak irakurtzen uzten (CORS), hodeiko esteka partekatuekin gertatu ohi den bezala. Jarri fitxategia zure gunean edo egiaztatu konexioa.',
  'error.http-status':
    'Zerbitzariak {status} errorea itzuli du ikastaroaren ordez. Egiaztatu helbidea eta fitxategia zurekin partekatuta dagoela.',
  'error.timed-out':
    '{host} zerbitzariak denbora gehiegi behar izan du erantzuteko. Egiaztatu konexioa eta saiatu berriro.',
  'error.server-busy': 'Zerbitzaria lanpetuta dago. Itxaron pixka bat eta saiatu berriro.',
  'error.login-required':
    'Zerbitzariak saioa hasteko eskatzen du. Hasi saioa berriro beste fitxa batean eta saiatu berriro.',
  'error.address-expired':
    'Zerbitzariak ikastarorako sarbidea ukatzen du orain. Baliteke esteka edo zure saioa iraungita egotea.',
  'error.bad-download': 'Deskarga osatu gabe edo hondatuta iritsi da. Egiaztatu konexioa eta saiatu berriro.',
  'error.bad-address': '«{address}» ez da web-helbide bat. Egiaztatu ikastaroaren esteka.',
  'error.file-changed': 'Ikastaroa aldatu egin da zerbitzarian irakurtzen ari zen bitartean. Ireki berriro.',
  'error.file-unreadable':
    'Fitxategia ezin da jada irakurri. Baliteke lekuz aldatu edo editatu izana: aukeratu berriro.',
  'error.empty-file': 'Fitxategi hau hutsik dago. Deskargatu berriro edo gorde berriro eXeLearning-etik.',
  'error.web-page':
    'Web-orri bat jaso da, ez pakete bat. Saioa hasteko edo aurrebistako orria izan daiteke: erabili .elpx fitxategirako esteka zuzena.',
  'error.unknown-file': 'Hau ez da eXeLearning pakete bat. Aukeratu eXeLearning-ekin gordetako fitxategi bat (.elpx).',
  'error.no-content':
    'ZIP honek ez du content.xml fitxategirik; beraz, ez da eXeLearning pakete bat. Aukeratu eXeLearning-ekin gordetako fitxategi bat (.elpx).',
  'error.several-packages': 'ZIP honek hainbat pakete ditu. Deskonprimatu eta ireki horietako bat.',
  'error.other-package': 'Hau ez da ireki zen paketea, beste bat edo haren beste bertsio bat baizik.',
  'error.cut-short':
    'Fitxategi hau osatu gabe dago, deskarga bat etetean gertatzen den bezala. Deskargatu edo igo berriro.',
  'error.bad-directory': 'Pakete honen fitxategi-zerrenda hondatuta dago. Lortu kopia berri bat.',
  'error.bad-entry': '«{name}» hondatuta dago pakete honetan. Lortu kopia berri bat.',
  'error.bad-checksum':
    '«{name}» fitxategiak ez du kontrol-batura gainditzen: paketea hondatuta dago. Lortu kopia berri bat.',
  'error.missing-entry': '«{name}» ez dago pakete honetan.',
  'error.bad-xml':
    'Ikastaroaren {name} fitxategiak errore bat du {line}. lerroan, {column}. zutabean ({problem}). Gorde berriro ikastaroa eXeLearning-etik.',
  'error.no-pages': 'Ikastaro honek ez du orririk. Gehitu bat eXeLearning-en eta gorde berriro.',
  'error.encrypted':
    'Fitxategi hau pasahitz bidez babestuta dago. Deskonprimatu pasahitzarekin eta konprimatu berriro pasahitzik gabe.',
  'error.compression':
    '«{name}» fitxategiak hemen irakurri ezin den konpresio-metodo bat ({method}) erabiltzen du. Konprimatu berriro paketea ezarpen estandarrekin.',
  'error.foreign-namespace':
    'content.xml hau beste formatu batekoa da ({namespace}). Aukeratu eXeLearning-ekin gordetako fitxategi bat (.elpx).',
  'error.split-archive':
    'Fitxategi hau zatitutako artxibo baten zati bat da. Deskonprimatu zati guztiak eta konprimatu emaitza fitxategi bakarrean.',
  'error.binary-project':
    'Proiektu honek eXeLearning-en formaturik zaharrena du. Ireki eta gorde eXeLearning 2.9rekin, eta gero gorde .elpx gisa egungo eXeLearning batekin.',
  'error.website-export':
    'Hau iturbururik gabe (content.xml) esportatutako webgunea da. Gorde ikastaroa eXeLearning-etik .elpx gisa.',
  'error.breaks-rules': {
    one: 'Ikastaro honek ez ditu formatuaren arauak betetzen: errore {count} du. {problem}',
    other: 'Ikastaro honek ez ditu formatuaren arauak betetzen: {count} errore ditu. {problem}',
  },
  'error.not-exportable': {
    one: 'Ezin da ikastaroa esportatu, errore {count} duelako. {problem}',
    other: 'Ezin da ikastaroa esportatu, {count} errore dituelako. {problem}',
  },
  'error.bad-option': '«{value}» ez da {option} aukeraren balio zuzena.',
  'error.internal': 'Erreproduzitzailea ustekabean gelditu da ({problem}). Saiatu berriro.',
  'error.too-many-entries': 'Pakete honek muga baino fitxategi gehiago ditu: {limit} (entries).',
  'error.xml-too-large': 'Ikastaroaren content.xml fitxategiak {limit} byteko muga gainditzen du (xmlBytes).',
  'error.xml-too-deep':
    'Ikastaroaren content.xml fitxategiak {limit} habiaratze-mailako muga gainditzen du (xmlDepth).',
  'error.too-many-elements': 'Ikastaroaren XMLak mugak baino elementu gehiago ditu: {limit} (xmlElements).',
  'error.page-too-large':
    '«{name}» fitxategiarekin, orri honek {limit} byteko muga gaindituko luke deskonprimatzean (pageGrowth).',
  'error.ratio-too-high': 'Deskonprimatzean, «{name}» {limit} aldiko muga baino gehiago haziko litzateke (ratio).',
  'error.aborted': 'Karga bertan behera utzi da.',
} satisfies ErrorMessages;
