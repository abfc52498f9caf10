export * from './0.1.0/courses.js';

export const fixtureUrl = (name) => new URL(`0.1.0/${name}`, import.meta.url);

export const fixture = async (name) => (await fetch(fixtureUrl(`${name}.json`))).json();
