const frame = document.querySelector('iframe');
const gradebook = {};
// A sandboxed frame has no origin to address, so it is known by its window.
const send = (command) => frame.contentWindow.postMessage(command, '*');

function record(grades) {
  sessionStorage.setItem('gradebook', JSON.stringify(Object.assign(gradebook, grades)));
  for (const [id, text] of Object.entries(gradebook)) document.getElementById(id).textContent = text;
}

const handlers = {
  async 'elpx-ready'() {
    send({ type: 'elpx-restore', state: JSON.parse(sessionStorage.getItem('attempt')) });
    send({ type: 'elpx-open', source: await (await fetch('sample.elpx')).blob() });
  },
  'elpx-height': ({ height }) => (frame.style.height = `${height}px`),
  'elpx-state': (state) => sessionStorage.setItem('attempt', JSON.stringify(state)),
  'elpx-navigate': ({ title }) => record({ page: title }),
  'elpx-score': ({ total }) => record({ score: `${total} %` }),
  'elpx-complete': ({ passed }) => record({ status: passed === false ? 'Failed' : 'Passed' }),
  'elpx-xapi'({ statement: { verb, object } }) {
    const item = document.createElement('li');
    item.textContent = `${verb.display['en-US']}: ${Object.values(object.definition.name)[0]}`;
    document.getElementById('statements').prepend(item);
  },
};

record(JSON.parse(sessionStorage.getItem('gradebook')));
addEventListener('message', ({ source, data }) => {
  if (source === frame.contentWindow && Object.hasOwn(handlers, data?.type)) handlers[data.type](data.detail);
});
frame.src = `../dist/embed.html?${new URLSearchParams({ origin: location.origin })}`;
