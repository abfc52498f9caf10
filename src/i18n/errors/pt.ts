// Model-translated.
import type { ErrorMessages } from './index.js';

export default {
  'error.unreachable': 'Não foi possível transferir o curso de {host}. Verifique a ligação e tente novamente.',
  'error.cross-origin':
    'Não foi possível transferir o curso de {host}. Provavelmente esse site não deixa outras páginas lerem os seus ficheiros (CORS), como é habitual nas ligações partilhadas da nuvem. Coloque o ficheiro no seu próprio site ou verifique a ligação.',
  'error.http-status':
    'O servidor respondeu com o erro {status} em vez do curso. Verifique o endereço e se o ficheiro está partilhado consigo.',
  'error.timed-out': '{host} demorou demasiado a responder. Verifique a ligação e tente novamente.',
  'error.server-busy': 'O servidor está ocupado. Aguarde um pouco e tente novamente.',
  'error.login-required': 'O servidor pede que inicie sessão. Volte a iniciá-la noutro separador e tente novamente.',
  'error.address-expired':
    'O servidor recusa agora o acesso ao curso. É provável que a ligação ou a sua sessão tenha expirado.',
  'error.bad-download': 'A transferência chegou incompleta ou danificada. Verifique a ligação e tente novamente.',
  'error.bad-address': '«{address}» não é um endereço web. Verifique a ligação para o curso.',
  'error.file-changed': 'O curso mudou no servidor enquanto era lido. Abra-o novamente.',
  'error.file-unreadable': 'Já não é possível ler o ficheiro. Pode ter sido movido ou alterado: escolha-o novamente.',
  'error.empty-file': 'Este ficheiro está vazio. Transfira-o de novo ou volte a guardá-lo no eXeLearning.',
  'error.web-page':
    'Foi recebida uma página web, não um pacote. Pode ser uma página de início de sessão ou de pré-visualização: use a ligação direta para o ficheiro .elpx.',
  'error.unknown-file': 'Isto não é um pacote do eXeLearning. Escolha um ficheiro guardado no eXeLearning (.elpx).',
  'error.no-content':
    'Este ZIP não contém content.xml, por isso não é um pacote do eXeLearning. Escolha um ficheiro guardado no eXeLearning (.elpx).',
  'error.several-packages': 'Este ZIP contém vários pacotes. Descomprima-o e abra um deles.',
  'error.other-package': 'Este não é o pacote que foi aberto, mas outro ou outra versão dele.',
  'error.cut-short':
    'Este ficheiro está incompleto, como acontece quando uma transferência é interrompida. Transfira-o ou envie-o de novo.',
  'error.bad-directory': 'A lista de ficheiros deste pacote está danificada. Obtenha uma nova cópia.',
  'error.bad-entry': '«{name}» está danificado neste pacote. Obtenha uma nova cópia.',
  'error.bad-checksum': '«{name}» falha na soma de verificação: o pacote está danificado. Obtenha uma nova cópia.',
  'error.missing-entry': '«{name}» não está neste pacote.',
  'error.bad-xml':
    'O {name} do curso tem um erro na linha {line}, coluna {column} ({problem}). Volte a guardar o curso no eXeLearning.',
  'error.no-pages': 'Este curso não tem páginas. Adicione uma no eXeLearning e volte a guardá-lo.',
  'error.encrypted':
    'Este ficheiro está protegido por palavra-passe. Descomprima-o com ela e volte a comprimi-lo sem palavra-passe.',
  'error.compression':
    '«{name}» usa um método de compressão ({method}) que não pode ser lido aqui. Volte a comprimir o pacote com as definições padrão.',
  'error.foreign-namespace':
    'Este content.xml pertence a outro formato ({namespace}). Escolha um ficheiro guardado no eXeLearning (.elpx).',
  'error.split-archive':
    'Este ficheiro é uma parte de um arquivo dividido. Descomprima todas as partes e comprima o resultado num só ficheiro.',
  'error.binary-project':
    'Este projeto usa o formato mais antigo do eXeLearning. Abra-o e guarde-o no eXeLearning 2.9 e depois guarde-o como .elpx num eXeLearning atual.',
  'error.website-export':
    'Isto é um site exportado sem a sua fonte (content.xml). Guarde o curso no eXeLearning como .elpx.',
  'error.breaks-rules': {
    one: 'Este curso não cumpre as regras do formato: tem {count} erro. {problem}',
    other: 'Este curso não cumpre as regras do formato: tem {count} erros. {problem}',
  },
  'error.not-exportable': {
    one: 'Não é possível exportar o curso porque tem {count} erro. {problem}',
    other: 'Não é possível exportar o curso porque tem {count} erros. {problem}',
  },
  'error.bad-option': '«{value}» não é um valor válido de {option}.',
  'error.internal': 'O leitor parou inesperadamente ({problem}). Tente novamente.',
  'error.too-many-entries': 'Este pacote tem mais ficheiros do que o limite de {limit} (entries).',
  'error.xml-too-large': 'O content.xml do curso excede o limite de {limit} bytes (xmlBytes).',
  'error.xml-too-deep': 'O content.xml do curso excede o limite de {limit} níveis de aninhamento (xmlDepth).',
  'error.too-many-elements': 'O XML do curso tem mais elementos do que o limite de {limit} (xmlElements).',
  'error.page-too-large':
    'Com «{name}», esta página ultrapassaria, ao ser descomprimida, o limite de {limit} bytes (pageGrowth).',
  'error.ratio-too-high': 'Ao ser descomprimido, «{name}» cresceria mais do que o limite de {limit} vezes (ratio).',
  'error.aborted': 'O carregamento foi cancelado.',
} satisfies ErrorMessages;
