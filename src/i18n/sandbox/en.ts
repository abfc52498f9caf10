export default {
  'sandbox.activity': 'Activity: {title}',
  'sandbox.stopped': 'This content stopped working.',
  'sandbox.restart': 'Start it again',
  'sandbox.back': 'Back',
  'sandbox.open': 'Open {name}',
};
