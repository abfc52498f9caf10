/** What archivers and desktops leave among a package's files. */
export const LITTER = /(^|\/)(__MACOSX\/|\._[^/]*$|(\.DS_Store|Thumbs\.db|desktop\.ini)$)/i;

/** The start of a name, as far as the format fixes it. The format writes it in lower case. */
export const LAYOUT =
  /^(theme\/((style|config)\.\w+$)?|(libs|idevices|html|content\/(css|img|resources))\/|(content\.(xml|dtd)|index\.html)$)/i;
