const names = await (await fetch('/samples.json')).json();

/** The real files under ELPX_SAMPLES whose path matches, as `{name, url}`. None when it is not set. */
export function samples(pattern) {
  return names
    .filter((path) => pattern.test(path))
    .map((path) => ({ name: path.split('/').at(-1), url: `/samples/${path}` }));
}

export async function fetchBlob(url) {
  return (await fetch(url)).blob();
}
