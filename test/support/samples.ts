/** Real packages, from the folder that ELPX_SAMPLES names. In a browser the test server hands them out. */
const inNode = typeof document === 'undefined';
const files = inNode && (await import('../tooling/samples.mjs'));
const paths = files ? files.samplePaths() : await (await fetch('/samples.json')).json();

const NO_SAMPLES = 'needs real packages: set ELPX_SAMPLES';

async function blobOf(path) {
  return files ? files.sampleBlob(path) : (await fetch(`/samples/${path}`)).blob();
}

/** The real files whose path matches, as `{name, url, blob()}`. */
export function samples(pattern) {
  return paths
    .filter((path) => pattern.test(path))
    .map((path) => ({ name: path.split('/').at(-1), url: `/samples/${path}`, blob: () => blobOf(path) }));
}

/** A test for each real file that matches, with its name for `%s`. With no such file, one test that counts as skipped. */
export function itForEachSample(title, pattern, test) {
  const found = samples(pattern);
  if (!found.length) it.skip(`${title.replace('%s', 'each real file')} (${NO_SAMPLES})`);
  for (const sample of found)
    it(title.replace('%s', sample.name), function () {
      return test.call(this, sample);
    });
}

export async function fetchBlob(url) {
  return (await fetch(url)).blob();
}
