// Model-translated.
import type { ErrorMessages } from './index.js';

export default {
  'error.unreachable': 'Le cours n’a pas pu être téléchargé depuis {host}. Vérifiez votre connexion et réessayez.',
  'error.cross-origin':
    'Le cours n’a pas pu être téléchargé depuis {host}. Ce site n’autorise sans doute pas d’autres pages à lire ses fichiers (CORS), ce qui est courant pour les liens de partage en ligne. Placez le fichier sur votre propre site ou vérifiez votre connexion.',
  'error.http-status':
    'Le serveur a répondu par l’erreur {status} au lieu du cours. Vérifiez l’adresse et que le fichier est bien partagé avec vous.',
  'error.timed-out': '{host} a mis trop de temps à répondre. Vérifiez votre connexion et réessayez.',
  'error.server-busy': 'Le serveur est occupé. Patientez un moment et réessayez.',
  'error.login-required':
    'Le serveur demande de vous connecter. Reconnectez-vous dans un autre onglet, puis réessayez.',
  'error.address-expired':
    'Le serveur refuse désormais l’accès au cours. Le lien ou votre session a probablement expiré.',
  'error.bad-download': 'Le téléchargement est arrivé incomplet ou endommagé. Vérifiez votre connexion et réessayez.',
  'error.bad-address': '« {address} » n’est pas une adresse web. Vérifiez le lien vers le cours.',
  'error.file-changed': 'Le cours a changé sur le serveur pendant sa lecture. Rouvrez-le.',
  'error.file-unreadable':
    'Le fichier ne peut plus être lu. Il a peut-être été déplacé ou modifié : choisissez-le à nouveau.',
  'error.empty-file': 'Ce fichier est vide. Téléchargez-le à nouveau ou réenregistrez-le depuis eXeLearning.',
  'error.web-page':
    'Une page web a été reçue, pas un paquet. C’est peut-être une page de connexion ou d’aperçu : utilisez le lien direct vers le fichier .elpx.',
  'error.unknown-file':
    'Ceci n’est pas un paquet eXeLearning. Choisissez un fichier enregistré avec eXeLearning (.elpx).',
  'error.no-content':
    'Ce ZIP ne contient pas de content.xml : ce n’est pas un paquet eXeLearning. Choisissez un fichier enregistré avec eXeLearning (.elpx).',
  'error.several-packages': 'Ce ZIP contient plusieurs paquets. Décompressez-le et ouvrez l’un d’eux.',
  'error.other-package': 'Ce n’est pas le paquet qui a été ouvert, mais un autre ou une autre version.',
  'error.cut-short':
    'Ce fichier est incomplet, comme après un téléchargement interrompu. Téléchargez-le ou déposez-le à nouveau.',
  'error.bad-directory': 'La liste des fichiers de ce paquet est endommagée. Procurez-vous une nouvelle copie.',
  'error.bad-entry': '« {name} » est endommagé dans ce paquet. Procurez-vous une nouvelle copie.',
  'error.bad-checksum':
    'La somme de contrôle de « {name} » est fausse : le paquet est endommagé. Procurez-vous une nouvelle copie.',
  'error.missing-entry': '« {name} » n’est pas dans ce paquet.',
  'error.bad-xml':
    'Le {name} du cours contient une erreur à la ligne {line}, colonne {column} ({problem}). Réenregistrez le cours depuis eXeLearning.',
  'error.no-pages': 'Ce cours n’a aucune page. Ajoutez-en une dans eXeLearning et réenregistrez-le.',
  'error.encrypted':
    'Ce fichier est protégé par un mot de passe. Décompressez-le avec celui-ci, puis recompressez-le sans mot de passe.',
  'error.compression':
    '« {name} » utilise une méthode de compression ({method}) illisible ici. Recompressez le paquet avec les réglages standard.',
  'error.foreign-namespace':
    'Ce content.xml appartient à un autre format ({namespace}). Choisissez un fichier enregistré avec eXeLearning (.elpx).',
  'error.split-archive':
    'Ce fichier est une partie d’une archive fractionnée. Décompressez toutes les parties, puis compressez le résultat en un seul fichier.',
  'error.binary-project':
    'Ce projet est dans le plus ancien format d’eXeLearning. Ouvrez-le et enregistrez-le dans eXeLearning 2.9, puis enregistrez-le en .elpx dans un eXeLearning récent.',
  'error.website-export':
    'Ceci est un site exporté sans sa source (content.xml). Enregistrez plutôt le cours en .elpx depuis eXeLearning.',
  'error.breaks-rules': {
    one: 'Ce cours ne respecte pas les règles du format : il contient {count} erreur. {problem}',
    other: 'Ce cours ne respecte pas les règles du format : il contient {count} erreurs. {problem}',
  },
  'error.not-exportable': {
    one: 'Le cours ne peut pas être exporté, car il contient {count} erreur. {problem}',
    other: 'Le cours ne peut pas être exporté, car il contient {count} erreurs. {problem}',
  },
  'error.bad-option': '« {value} » n’est pas une valeur valide de {option}.',
  'error.internal': 'Le lecteur s’est arrêté de façon inattendue ({problem}). Réessayez.',
  'error.too-many-entries': 'Ce paquet contient plus de fichiers que la limite de {limit} (entries).',
  'error.xml-too-large': 'Le content.xml du cours dépasse la limite de {limit} octets (xmlBytes).',
  'error.xml-too-deep': 'Le content.xml du cours dépasse la limite de {limit} niveaux d’imbrication (xmlDepth).',
  'error.too-many-elements': 'Le XML du cours contient plus d’éléments que la limite de {limit} (xmlElements).',
  'error.page-too-large':
    'Avec « {name} », cette page dépasserait, une fois décompressée, la limite de {limit} octets (pageGrowth).',
  'error.ratio-too-high': 'Une fois décompressé, « {name} » grossirait au-delà de la limite de {limit} fois (ratio).',
  'error.aborted': 'Le chargement a été annulé.',
} satisfies ErrorMessages;
