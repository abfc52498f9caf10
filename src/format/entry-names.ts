import { type Bytes, normalizePath } from '../archive/archive.js';
import type { ZipEntry } from '../archive/zip-directory.js';
import { decodeAs, decodeText } from './decode-text.js';
import { type Report, warning } from './diagnostics.js';
import { LAYOUT } from './layout-names.js';

const CP437_UPPER_HALF =
  'ÇüéâäàåçêëèïîìÄÅÉæÆôöòûùÿÖÜ¢£¥₧ƒáíóúñÑªº¿⌐¬½¼¡«»░▒▓│┤╡╢╖╕╣║╗╝╜╛┐└┴┬├─┼╞╟╚╔╩╦╠═╬╧╨╤╥╙╘╒╓╫╪┘┌█▄▌▐▀αßΓπΣσµτΦΘΩδ∞φε∩≡±≥≤⌠⌡÷≈°∙·√ⁿ²■\u00a0';
const CP850_UPPER_HALF =
  'ÇüéâäàåçêëèïîìÄÅÉæÆôöòûùÿÖÜø£Ø×ƒáíóúñÑªº¿®¬½¼¡«»░▒▓│┤ÁÂÀ©╣║╗╝¢¥┐└┴┬├─┼ãÃ╚╔╩╦╠═╬¤ðÐÊËÈıÍÎÏ┘┌█▄¦Ì▀ÓßÔÒõÕµþÞÚÛÙýÝ¯´\u00ad±‗¾¶§÷¸°¨·¹³²■\u00a0';
const CP852_UPPER_HALF =
  'ÇüéâäůćçłëŐőîŹÄĆÉĹĺôöĽľŚśÖÜŤťŁ×čáíóúĄąŽžĘę¬źČş«»░▒▓│┤ÁÂĚŞ╣║╗╝Żż┐└┴┬├─┼Ăă╚╔╩╦╠═╬¤đĐĎËďŇÍÎě┘┌█▄ŢŮ▀ÓßÔŃńňŠšŔÚŕŰýÝţ´\u00ad˝˛ˇ˘§÷¸°¨˙űŘř■\u00a0';
const ENCODINGS = 'windows-1252 ibm866 windows-1251 windows-1250 windows-1253 macintosh shift_jis gbk big5 euc-kr';
/** Each name tried is a search through the whole XML. */
const NAMES_TRIED = 12;

function decodeCodePage(bytes: Bytes, upperHalf = CP437_UPPER_HALF): string {
  return Array.from(bytes, (byte) => (byte < 128 ? String.fromCharCode(byte) : upperHalf[byte - 128])).join('');
}

const DECODERS: ((bytes: Bytes) => string)[] = [
  ...[undefined, CP850_UPPER_HALF, CP852_UPPER_HALF].map((half) => (bytes: Bytes) => decodeCodePage(bytes, half)),
  ...ENCODINGS.split(' ').map((encoding) => (bytes: Bytes) => decodeAs(bytes, encoding) ?? ''),
];

function lastForeignPart(path: string): string {
  return path.split(/[\\/]/).findLast((part) => /[^ -~]/.test(part)) ?? '';
}

/** A ZIP file does not say which code page its names are in, so the one that gives the names in the XML is taken. */
export function withCitedNames(entries: readonly ZipEntry[], xml: Bytes): ZipEntry[] {
  const text = decodeText(xml).text.normalize();
  const readings = new Map<string, string[]>();
  for (const { nameBytes } of entries) {
    const parts = nameBytes && DECODERS.map((decode) => lastForeignPart(decode(nameBytes)));
    if (parts) readings.set(parts[0]!, parts);
    if (readings.size > 20 * NAMES_TRIED) break;
  }
  // The DOS code pages agree on most letters, so names on which they differ tell the most.
  const differ = ([cp437, cp850]: string[]): number => Number(cp437 !== cp850);
  const tried = [...readings.values()].sort((a, b) => differ(b) - differ(a)).slice(0, NAMES_TRIED);
  const isCited = (name: string): boolean => name !== '' && (text.includes(name) || text.includes(encodeURI(name)));
  const votes = DECODERS.map((_, at) => tried.filter((names) => isCited(names[at]!)).length);
  const decode = DECODERS[votes.indexOf(Math.max(...votes))]!;

  return entries.map((entry) => {
    const path = entry.nameBytes && normalizePath(decode(entry.nameBytes));
    if (!path) return entry;
    // The folder around the package has been taken off the name, but not off its bytes.
    const around = normalizePath(decodeCodePage(entry.nameBytes))!.split('/').length - entry.name.split('/').length;
    const name = path.split('/').slice(around).join('/');
    // The folders that the format fixes may have had their case put right.
    const fixed = LAYOUT.exec(entry.name)?.[0] ?? '';
    return { ...entry, name: fixed + name.slice(fixed.length) };
  });
}

export function reportRepeats(entries: readonly ZipEntry[], report: Report): void {
  const checksums = new Map<string, number>();
  for (const { name, crc } of entries) {
    if ((checksums.get(name) ?? crc) !== crc)
      report(warning('duplicate-entry', `“${name}” is in the package twice; the later one is used.`, { entry: name }));
    checksums.set(name, crc);
  }
}
