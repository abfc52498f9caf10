import type { RuntimeMessages } from './index.js';

export default {
  'runtime.menu': 'Menu',
  'runtime.skip': 'Saltar para o conteúdo',
  'runtime.previous': 'Anterior',
  'runtime.next': 'Seguinte',
  'runtime.page': 'Página',
  'runtime.toggle': 'Mostrar ou ocultar o conteúdo',
  'runtime.license': 'Licença',
  'runtime.credit': 'Criado com eXeLearning',
  'runtime.newWindow': 'nova janela',
  'runtime.block': 'Bloco',
  'runtime.search': 'Pesquisar',
  'runtime.noResults': 'Sem resultados.',
  'runtime.results': { one: '{count} página encontrada', other: '{count} páginas encontradas' },
  'runtime.teacher': 'Vista do professor',
  'runtime.chooseFolder': 'Escolha a pasta que contém este curso para empacotar os seus ficheiros.',
  'runtime.wrongFolder': 'Essa pasta não contém este curso.',
  'runtime.downloadFailed': 'Não foi possível empacotar o curso: {problem}',
} satisfies RuntimeMessages;
