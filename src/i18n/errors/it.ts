// Model-translated.
import type { ErrorMessages } from './index.js';

export default {
  'error.unreachable': 'Impossibile scaricare il corso da {host}. Controlla la connessione e riprova.',
  'error.cross-origin':
    'Impossibile scaricare il corso da {host}. Probabilmente quel sito non permette ad altre pagine di leggere i suoi file (CORS), come accade spesso con i link condivisi dal cloud. Metti il file sul tuo sito o controlla la connessione.',
  'error.http-status':
    'Il server ha risposto con l’errore {status} invece del corso. Controlla l’indirizzo e che il file sia condiviso con te.',
  'error.timed-out': '{host} ha impiegato troppo tempo a rispondere. Controlla la connessione e riprova.',
  'error.server-busy': 'Il server è occupato. Attendi un po’ e riprova.',
  'error.login-required': 'Il server chiede di accedere. Accedi di nuovo in un’altra scheda, poi riprova.',
  'error.address-expired':
    'Ora il server nega l’accesso al corso. Probabilmente il link o la tua sessione sono scaduti.',
  'error.bad-download': 'Il download è arrivato incompleto o danneggiato. Controlla la connessione e riprova.',
  'error.bad-address': '«{address}» non è un indirizzo web. Controlla il link al corso.',
  'error.file-changed': 'Il corso è cambiato sul server durante la lettura. Aprilo di nuovo.',
  'error.file-unreadable':
    'Non è più possibile leggere il file. Potrebbe essere stato spostato o modificato: sceglilo di nuovo.',
  'error.empty-file': 'Questo file è vuoto. Scaricalo di nuovo o salvalo di nuovo da eXeLearning.',
  'error.web-page':
    'È arrivata una pagina web, non un pacchetto. Può essere una pagina di accesso o di anteprima: usa il link diretto al file .elpx.',
  'error.unknown-file': 'Questo non è un pacchetto di eXeLearning. Scegli un file salvato con eXeLearning (.elpx).',
  'error.no-content':
    'Questo ZIP non contiene content.xml, quindi non è un pacchetto di eXeLearning. Scegli un file salvato con eXeLearning (.elpx).',
  'error.several-packages': 'Questo ZIP contiene più pacchetti. Estrailo e aprine uno.',
  'error.other-package': 'Questo non è il pacchetto che era stato aperto, ma un altro o un’altra versione.',
  'error.cut-short':
    'Questo file è incompleto, come accade quando un download si interrompe. Scaricalo o caricalo di nuovo.',
  'error.bad-directory': 'L’elenco dei file di questo pacchetto è danneggiato. Procurati una nuova copia.',
  'error.bad-entry': '«{name}» è danneggiato in questo pacchetto. Procurati una nuova copia.',
  'error.bad-checksum':
    '«{name}» non supera il controllo del checksum: il pacchetto è danneggiato. Procurati una nuova copia.',
  'error.missing-entry': '«{name}» non è in questo pacchetto.',
  'error.bad-xml':
    'Il {name} del corso ha un errore alla riga {line}, colonna {column} ({problem}). Salva di nuovo il corso da eXeLearning.',
  'error.no-pages': 'Questo corso non ha pagine. Aggiungine una in eXeLearning e salvalo di nuovo.',
  'error.encrypted': 'Questo file è protetto da password. Estrailo con la password e comprimilo di nuovo senza.',
  'error.compression':
    '«{name}» usa un metodo di compressione ({method}) non leggibile qui. Comprimi di nuovo il pacchetto con le impostazioni standard.',
  'error.foreign-namespace':
    'Questo content.xml appartiene a un altro formato ({namespace}). Scegli un file salvato con eXeLearning (.elpx).',
  'error.split-archive':
    'Questo file è una parte di un archivio diviso. Estrai tutte le parti e comprimi il risultato in un solo file.',
  'error.binary-project':
    'Questo progetto è nel formato più vecchio di eXeLearning. Aprilo e salvalo con eXeLearning 2.9, poi salvalo come .elpx con un eXeLearning recente.',
  'error.website-export':
    'Questo è un sito esportato senza il sorgente (content.xml). Salva invece il corso da eXeLearning come .elpx.',
  'error.breaks-rules': {
    one: 'Questo corso non rispetta le regole del formato: contiene {count} errore. {problem}',
    other: 'Questo corso non rispetta le regole del formato: contiene {count} errori. {problem}',
  },
  'error.not-exportable': {
    one: 'Impossibile esportare il corso perché contiene {count} errore. {problem}',
    other: 'Impossibile esportare il corso perché contiene {count} errori. {problem}',
  },
  'error.bad-option': '«{value}» non è un valore valido di {option}.',
  'error.internal': 'Il lettore si è fermato in modo imprevisto ({problem}). Riprova.',
  'error.too-many-entries': 'Questo pacchetto contiene più file del limite di {limit} (entries).',
  'error.xml-too-large': 'Il content.xml del corso supera il limite di {limit} byte (xmlBytes).',
  'error.xml-too-deep': 'Il content.xml del corso supera il limite di {limit} livelli di annidamento (xmlDepth).',
  'error.too-many-elements': 'L’XML del corso contiene più elementi del limite di {limit} (xmlElements).',
  'error.page-too-large':
    'Con «{name}», questa pagina supererebbe, una volta decompressa, il limite di {limit} byte (pageGrowth).',
  'error.ratio-too-high': 'Una volta estratto, «{name}» crescerebbe oltre il limite di {limit} volte (ratio).',
  'error.aborted': 'Il caricamento è stato annullato.',
} satisfies ErrorMessages;
