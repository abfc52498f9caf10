// Model-translated.
import type { ErrorMessages } from './index.js';

export default {
  'error.unreachable': 'No se pudo descargar el curso de {host}. Comprueba la conexión e inténtalo de nuevo.',
  'error.cross-origin':
    'No se pudo descargar el curso de {host}. Es probable que ese sitio no deje a otras páginas leer sus archivos (CORS), como suele pasar con los enlaces compartidos de la nube. Sube el archivo a tu propio sitio o comprueba la conexión.',
  'error.http-status':
    'El servidor respondió con el error {status} en lugar del curso. Comprueba la dirección y que el archivo esté compartido contigo.',
  'error.timed-out': '{host} tardó demasiado en responder. Comprueba la conexión e inténtalo de nuevo.',
  'error.server-busy': 'El servidor está ocupado. Espera un poco e inténtalo de nuevo.',
  'error.login-required':
    'El servidor pide que inicies sesión. Vuelve a iniciarla en otra pestaña e inténtalo de nuevo.',
  'error.address-expired':
    'El servidor deniega ahora el acceso al curso. Es probable que el enlace o tu sesión hayan caducado.',
  'error.bad-download': 'La descarga llegó incompleta o dañada. Comprueba la conexión e inténtalo de nuevo.',
  'error.bad-address': '«{address}» no es una dirección web. Revisa el enlace al curso.',
  'error.file-changed': 'El curso cambió en el servidor mientras se leía. Vuelve a abrirlo.',
  'error.file-unreadable': 'Ya no se puede leer el archivo. Puede que se haya movido o modificado: vuelve a elegirlo.',
  'error.empty-file': 'Este archivo está vacío. Descárgalo de nuevo o vuelve a guardarlo desde eXeLearning.',
  'error.web-page':
    'Se recibió una página web, no un paquete. Puede ser una página de acceso o de vista previa: usa el enlace directo al archivo .elpx.',
  'error.unknown-file': 'Esto no es un paquete de eXeLearning. Elige un archivo guardado con eXeLearning (.elpx).',
  'error.no-content':
    'Este ZIP no contiene content.xml, así que no es un paquete de eXeLearning. Elige un archivo guardado con eXeLearning (.elpx).',
  'error.several-packages': 'Este ZIP contiene varios paquetes. Descomprímelo y abre uno de ellos.',
  'error.other-package': 'Este no es el paquete que se abrió, sino otro distinto u otra versión.',
  'error.cut-short':
    'Este archivo está incompleto, como ocurre al interrumpirse una descarga. Descárgalo o súbelo de nuevo.',
  'error.bad-directory': 'La lista de archivos de este paquete está dañada. Consigue una copia nueva.',
  'error.bad-entry': '«{name}» está dañado en este paquete. Consigue una copia nueva.',
  'error.bad-checksum': '«{name}» no supera la suma de comprobación: el paquete está dañado. Consigue una copia nueva.',
  'error.missing-entry': '«{name}» no está en este paquete.',
  'error.bad-xml':
    'El {name} del curso tiene un error en la línea {line}, columna {column} ({problem}). Vuelve a guardar el curso desde eXeLearning.',
  'error.no-pages': 'Este curso no tiene páginas. Añade una en eXeLearning y vuelve a guardarlo.',
  'error.encrypted':
    'Este archivo está protegido con contraseña. Descomprímelo con ella y vuelve a comprimirlo sin contraseña.',
  'error.compression':
    '«{name}» usa un método de compresión ({method}) que no se puede leer aquí. Vuelve a comprimir el paquete con los ajustes estándar.',
  'error.foreign-namespace':
    'Este content.xml pertenece a otro formato ({namespace}). Elige un archivo guardado con eXeLearning (.elpx).',
  'error.split-archive':
    'Este archivo es una parte de un archivo dividido. Descomprime todas las partes y comprime el resultado en un solo archivo.',
  'error.binary-project':
    'Este proyecto usa el formato más antiguo de eXeLearning. Ábrelo y guárdalo con eXeLearning 2.9, y después guárdalo como .elpx con un eXeLearning actual.',
  'error.website-export':
    'Esto es un sitio web exportado sin su fuente (content.xml). Guarda el curso desde eXeLearning como .elpx.',
  'error.breaks-rules': {
    one: 'Este curso no cumple las reglas del formato: tiene {count} error. {problem}',
    other: 'Este curso no cumple las reglas del formato: tiene {count} errores. {problem}',
  },
  'error.not-exportable': {
    one: 'No se puede exportar el curso porque tiene {count} error. {problem}',
    other: 'No se puede exportar el curso porque tiene {count} errores. {problem}',
  },
  'error.bad-option': '«{value}» no es un valor válido de {option}.',
  'error.internal': 'El reproductor se detuvo de forma inesperada ({problem}). Inténtalo de nuevo.',
  'error.too-many-entries': 'Este paquete tiene más archivos que el límite de {limit} (entries).',
  'error.xml-too-large': 'El content.xml del curso supera el límite de {limit} bytes (xmlBytes).',
  'error.xml-too-deep': 'El content.xml del curso supera el límite de {limit} niveles de anidamiento (xmlDepth).',
  'error.too-many-elements': 'El XML del curso tiene más elementos que el límite de {limit} (xmlElements).',
  'error.page-too-large':
    'Con «{name}», esta página superaría al descomprimirse el límite de {limit} bytes (pageGrowth).',
  'error.ratio-too-high': 'Al descomprimirse, «{name}» crecería más que el límite de {limit} veces (ratio).',
  'error.aborted': 'Se canceló la carga.',
} satisfies ErrorMessages;
