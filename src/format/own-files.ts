/** The files by which one of our exports is known when it is opened again. */

/** Everything in this folder is ours, and is written anew at each export. */
export const OWN_FOLDER = 'libs/elpx/';
/** `{version: 1, files: [names]}`, since a server cannot list a folder. */
export const ENTRY_INDEX = `${OWN_FOLDER}entries.json`;
/** Marks `theme/` as ours. */
export const OWN_THEME_MARK = 'theme/elpx-plain.txt';
