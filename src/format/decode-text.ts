export interface DecodedText {
  readonly text: string;
  /** Set when the bytes were not in the encoding that they declared. */
  readonly guessed?: string;
}

export function decodeAs(bytes: Uint8Array, encoding: string, fatal = false): string | undefined {
  try {
    const decoder = new TextDecoder(encoding, { fatal });
    // Node 20 reads windows-1252 as Latin-1 unless it is streaming.
    return encoding === 'utf-8' ? decoder.decode(bytes) : decoder.decode(bytes, { stream: true }) + decoder.decode();
  } catch {
    return undefined;
  }
}

function wideEncodingOf([first, second]: Uint8Array): string | undefined {
  if ((first === 0xff && second === 0xfe) || (first && second === 0)) return 'utf-16le';
  if ((first === 0xfe && second === 0xff) || (first === 0 && second)) return 'utf-16be';
  return undefined;
}

/** Decodes XML, HTML, CSS or subtitles. The bytes outrank the declaration, which editors leave stale when they re-save. */
export function decodeText(bytes: Uint8Array): DecodedText {
  const wide = wideEncodingOf(bytes);
  if (wide) return { text: decodeAs(bytes, wide) ?? '' };
  const utf8 = decodeAs(bytes, 'utf-8', true);
  if (utf8 !== undefined) return { text: utf8 };

  const start = String.fromCharCode(...bytes.subarray(0, 1024));
  const declared = /(?:<\?xml[^>]*encoding|<meta[^>]*charset|@charset)[\s="']+([\w-]+)/i.exec(start)?.[1];
  const asDeclared = declared && !/^utf/i.test(declared) ? decodeAs(bytes, declared) : undefined;
  if (asDeclared !== undefined) return { text: asDeclared };

  const damaged = decodeAs(bytes, 'utf-8') ?? '';
  const western = decodeAs(bytes, 'windows-1252') ?? '';
  const wellFormed = damaged.match(/[\u0080-\ufffc]/g)?.length ?? 0;
  if (wellFormed < damaged.split('\ufffd').length - 1) return { text: western, guessed: 'Windows-1252' };
  // Bytes that are no UTF-8 at all were most likely typed in an older editor.
  const text = western.replace(/[\u0080-\uffff]+/g, (run, at: number) => {
    const reading = decodeAs(bytes.subarray(at, at + run.length), 'utf-8')!;
    return /^\ufffd+$/.test(reading) ? run : reading;
  });
  return { text, guessed: 'UTF-8 mixed with Windows-1252' };
}
