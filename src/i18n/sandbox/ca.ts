export default {
  'sandbox.activity': 'Activitat: {title}',
  'sandbox.stopped': 'Aquest contingut ha deixat de funcionar.',
  'sandbox.restart': 'Torna a iniciar-lo',
  'sandbox.back': 'Enrere',
  'sandbox.open': 'Obre {name}',
};
