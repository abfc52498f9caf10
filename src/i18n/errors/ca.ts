// Model-translated.
import type { ErrorMessages } from './index.js';

export default {
  'error.unreachable': 'No s’ha pogut baixar el curs de {host}. Comprova la connexió i torna-ho a provar.',
  'error.cross-origin':
    'No s’ha pogut baixar el curs de {host}. Probablement aquest lloc no deixa que altres pàgines en llegeixin els fitxers (CORS), com sol passar amb els enllaços compartits del núvol. Puja el fitxer al teu lloc o comprova la connexió.',
  'error.http-status':
    'El servidor ha respost amb l’error {status} en lloc del curs. Comprova l’adreça i que el fitxer estigui compartit amb tu.',
  'error.timed-out': '{host} ha trigat massa a respondre. Comprova la connexió i torna-ho a provar.',
  'error.server-busy': 'El servidor està ocupat. Espera una estona i torna-ho a provar.',
  'error.login-required':
    'El servidor demana que iniciïs la sessió. Torna a iniciar-la en una altra pestanya i torna-ho a provar.',
  'error.address-expired':
    'Ara el servidor denega l’accés al curs. És probable que l’enllaç o la sessió hagin caducat.',
  'error.bad-download': 'La baixada ha arribat incompleta o malmesa. Comprova la connexió i torna-ho a provar.',
  'error.bad-address': '«{address}» no és una adreça web. Revisa l’enllaç al curs.',
  'error.file-changed': 'El curs ha canviat al servidor mentre es llegia. Torna’l a obrir.',
  'error.file-unreadable': 'Ja no es pot llegir el fitxer. Potser s’ha mogut o modificat: torna’l a triar.',
  'error.empty-file': 'Aquest fitxer és buit. Torna’l a baixar o a desar des d’eXeLearning.',
  'error.web-page':
    'S’ha rebut una pàgina web, no un paquet. Pot ser una pàgina d’accés o de previsualització: fes servir l’enllaç directe al fitxer .elpx.',
  'error.unknown-file': 'Això no és un paquet d’eXeLearning. Tria un fitxer desat amb eXeLearning (.elpx).',
  'error.no-content':
    'Aquest ZIP no conté content.xml, per tant no és un paquet d’eXeLearning. Tria un fitxer desat amb eXeLearning (.elpx).',
  'error.several-packages': 'Aquest ZIP conté diversos paquets. Descomprimeix-lo i obre’n un.',
  'error.other-package': 'Aquest no és el paquet que es va obrir, sinó un altre o una altra versió.',
  'error.cut-short': 'Aquest fitxer és incomplet, com passa quan s’interromp una baixada. Torna’l a baixar o a pujar.',
  'error.bad-directory': 'La llista de fitxers d’aquest paquet està malmesa. Aconsegueix-ne una còpia nova.',
  'error.bad-entry': '«{name}» està malmès en aquest paquet. Aconsegueix-ne una còpia nova.',
  'error.bad-checksum':
    '«{name}» no supera la suma de verificació: el paquet està malmès. Aconsegueix-ne una còpia nova.',
  'error.missing-entry': '«{name}» no és en aquest paquet.',
  'error.bad-xml':
    'El {name} del curs té un error a la línia {line}, columna {column} ({problem}). Torna a desar el curs des d’eXeLearning.',
  'error.no-pages': 'Aquest curs no té pàgines. Afegeix-ne una a eXeLearning i torna’l a desar.',
  'error.encrypted':
    'Aquest fitxer està protegit amb contrasenya. Descomprimeix-lo amb la contrasenya i torna’l a comprimir sense.',
  'error.compression':
    '«{name}» fa servir un mètode de compressió ({method}) que no es pot llegir aquí. Torna a comprimir el paquet amb la configuració estàndard.',
  'error.foreign-namespace':
    'Aquest content.xml pertany a un altre format ({namespace}). Tria un fitxer desat amb eXeLearning (.elpx).',
  'error.split-archive':
    'Aquest fitxer és una part d’un arxiu dividit. Descomprimeix totes les parts i comprimeix el resultat en un sol fitxer.',
  'error.binary-project':
    'Aquest projecte té el format més antic d’eXeLearning. Obre’l i desa’l amb eXeLearning 2.9, i després desa’l com a .elpx amb un eXeLearning actual.',
  'error.website-export':
    'Això és un lloc web exportat sense la font (content.xml). Desa el curs des d’eXeLearning com a .elpx.',
  'error.breaks-rules': {
    one: 'Aquest curs no compleix les regles del format: té {count} error. {problem}',
    other: 'Aquest curs no compleix les regles del format: té {count} errors. {problem}',
  },
  'error.not-exportable': {
    one: 'No es pot exportar el curs perquè té {count} error. {problem}',
    other: 'No es pot exportar el curs perquè té {count} errors. {problem}',
  },
  'error.bad-option': '«{value}» no és un valor vàlid de {option}.',
  'error.internal': 'El reproductor s’ha aturat inesperadament ({problem}). Torna-ho a provar.',
  'error.too-many-entries': 'Aquest paquet té més fitxers que el límit de {limit} (entries).',
  'error.xml-too-large': 'El content.xml del curs supera el límit de {limit} bytes (xmlBytes).',
  'error.xml-too-deep': 'El content.xml del curs supera el límit de {limit} nivells d’imbricació (xmlDepth).',
  'error.too-many-elements': 'L’XML del curs té més elements que el límit de {limit} (xmlElements).',
  'error.page-too-large':
    'Amb «{name}», aquesta pàgina superaria en descomprimir-se el límit de {limit} bytes (pageGrowth).',
  'error.ratio-too-high': 'En descomprimir-se, «{name}» creixeria més que el límit de {limit} vegades (ratio).',
  'error.aborted': 'S’ha cancel·lat la càrrega.',
} satisfies ErrorMessages;
