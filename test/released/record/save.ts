import { writeFile } from '@web/test-runner-commands';

export const { version } = await (await fetch('/package.json')).json();

export const courses = await import(`../${version}/courses.ts`);

export const save = (name, value) => writeFile({ path: `../${version}/${name}.json`, content: JSON.stringify(value) });
