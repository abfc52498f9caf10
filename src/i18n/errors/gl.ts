// Model-translated.
import type { ErrorMessages } from './index.js';

export default {
  'error.unreachable': 'Non se puido descargar o curso de {host}. Comproba a conexión e téntao de novo.',
  'error.cross-origin':
    'Non se puido descargar o curso de {host}. É probable que ese sitio non deixe que outras páxinas lean os seus ficheiros (CORS), como adoita pasar coas ligazóns compartidas da nube. Sube o ficheiro ao teu propio sitio ou comproba a conexión.',
  'error.http-status':
    'O servidor respondeu co erro {status} no canto do curso. Comproba o enderezo e que o ficheiro estea compartido contigo.',
  'error.timed-out': '{host} tardou demasiado en responder. Comproba a conexión e téntao de novo.',
  'error.server-busy': 'O servidor está ocupado. Agarda un pouco e téntao de novo.',
  'error.login-required': 'O servidor pide que inicies sesión. Volve iniciala noutra lapela e téntao de novo.',
  'error.address-expired':
    'O servidor denega agora o acceso ao curso. É probable que a ligazón ou a túa sesión caducasen.',
  'error.bad-download': 'A descarga chegou incompleta ou danada. Comproba a conexión e téntao de novo.',
  'error.bad-address': '«{address}» non é un enderezo web. Revisa a ligazón ao curso.',
  'error.file-changed': 'O curso cambiou no servidor mentres se lía. Volve abrilo.',
  'error.file-unreadable': 'Xa non se pode ler o ficheiro. Quizais se moveu ou modificou: volve escollelo.',
  'error.empty-file': 'Este ficheiro está baleiro. Descárgao de novo ou volve gardalo desde eXeLearning.',
  'error.web-page':
    'Recibiuse unha páxina web, non un paquete. Pode ser unha páxina de acceso ou de vista previa: usa a ligazón directa ao ficheiro .elpx.',
  'error.unknown-file': 'Isto non é un paquete de eXeLearning. Escolle un ficheiro gardado con eXeLearning (.elpx).',
  'error.no-content':
    'Este ZIP non contén content.xml, así que non é un paquete de eXeLearning. Escolle un ficheiro gardado con eXeLearning (.elpx).',
  'error.several-packages': 'Este ZIP contén varios paquetes. Descomprímeo e abre un deles.',
  'error.other-package': 'Este non é o paquete que se abriu, senón outro distinto ou outra versión.',
  'error.cut-short':
    'Este ficheiro está incompleto, como ocorre ao interromperse unha descarga. Descárgao ou súbeo de novo.',
  'error.bad-directory': 'A lista de ficheiros deste paquete está danada. Consegue unha copia nova.',
  'error.bad-entry': '«{name}» está danado neste paquete. Consegue unha copia nova.',
  'error.bad-checksum': '«{name}» non supera a suma de comprobación: o paquete está danado. Consegue unha copia nova.',
  'error.missing-entry': '«{name}» non está neste paquete.',
  'error.bad-xml':
    'O {name} do curso ten un erro na liña {line}, columna {column} ({problem}). Volve gardar o curso desde eXeLearning.',
  'error.no-pages': 'Este curso non ten páxinas. Engade unha en eXeLearning e volve gardalo.',
  'error.encrypted':
    'Este ficheiro está protexido con contrasinal. Descomprímeo con el e volve comprimilo sen contrasinal.',
  'error.compression':
    '«{name}» usa un método de compresión ({method}) que non se pode ler aquí. Volve comprimir o paquete cos axustes estándar.',
  'error.foreign-namespace':
    'Este content.xml pertence a outro formato ({namespace}). Escolle un ficheiro gardado con eXeLearning (.elpx).',
  'error.split-archive':
    'Este ficheiro é unha parte dun arquivo dividido. Descomprime todas as partes e comprime o resultado nun só ficheiro.',
  'error.binary-project':
    'Este proxecto usa o formato máis antigo de eXeLearning. Ábreo e gárdao con eXeLearning 2.9, e despois gárdao como .elpx cun eXeLearning actual.',
  'error.website-export':
    'Isto é un sitio web exportado sen a súa fonte (content.xml). Garda o curso desde eXeLearning como .elpx.',
  'error.breaks-rules': {
    one: 'Este curso non cumpre as regras do formato: ten {count} erro. {problem}',
    other: 'Este curso non cumpre as regras do formato: ten {count} erros. {problem}',
  },
  'error.not-exportable': {
    one: 'Non se pode exportar o curso porque ten {count} erro. {problem}',
    other: 'Non se pode exportar o curso porque ten {count} erros. {problem}',
  },
  'error.bad-option': '«{value}» non é un valor válido de {option}.',
  'error.internal': 'O reprodutor detívose de forma inesperada ({problem}). Téntao de novo.',
  'error.too-many-entries': 'Este paquete ten máis ficheiros que o límite de {limit} (entries).',
  'error.xml-too-large': 'O content.xml do curso supera o límite de {limit} bytes (xmlBytes).',
  'error.xml-too-deep': 'O content.xml do curso supera o límite de {limit} niveis de aniñamento (xmlDepth).',
  'error.too-many-elements': 'O XML do curso ten máis elementos que o límite de {limit} (xmlElements).',
  'error.page-too-large':
    'Con «{name}», esta páxina superaría ao descomprimirse o límite de {limit} bytes (pageGrowth).',
  'error.ratio-too-high': 'Ao descomprimirse, «{name}» medraría máis que o límite de {limit} veces (ratio).',
  'error.aborted': 'Cancelouse a carga.',
} satisfies ErrorMessages;
