import { decodeLatin1, encode, encodeLatin1, isPlainAscii, isUtf16, type Source } from './source';

/** The charset that Java decodes a file with, whatever it was saved in. */
export type ReaderCharset = 'iso-8859-1' | 'utf-8';

/** The characters that Java gets from a file. */
export interface Reading {
  readonly text: string;
  /** For each character and for the end, its offset in the source. Absent when the two line up. */
  readonly origins?: Uint32Array;
}

const ENCODED_SURROGATE = /\xed[\xa0-\xbf][\x80-\xbf]?/g;

export function readAs(source: Source, charset: ReaderCharset): Reading {
  if (isPlainAscii(source) || (source.encoding === charset && !source.bom)) return { text: source.text };

  const bytes = encode(source);
  const text = charset === 'utf-8' ? decodeUtf8(bytes) : decodeLatin1(bytes);
  return { text, origins: isUtf16(source) ? alignUtf16(source, text) : alignOnAscii(source.text, text) };
}

/** Java takes an encoded surrogate as one malformed character, where TextDecoder would see one in each byte. */
function decodeUtf8(bytes: Uint8Array): string {
  const merged = bytes.includes(0xed) ? encodeLatin1(decodeLatin1(bytes).replace(ENCODED_SURROGATE, '\xff')) : bytes;
  return new TextDecoder('utf-8', { ignoreBOM: true }).decode(merged);
}

function alignUtf16(source: Source, read: string): Uint32Array {
  const mark = source.bom ? 1 : 0;
  return Uint32Array.from({ length: read.length + 1 }, (_, index) =>
    Math.min(Math.max((index >> 1) - mark, 0), source.text.length),
  );
}

/** ASCII survives every misreading, so the runs of other characters between it correspond as wholes. */
export function alignOnAscii(shown: string, read: string): Uint32Array {
  const origins = new Uint32Array(read.length + 1);
  let origin = 0;
  for (let index = 0; index < read.length; index++) {
    if (read.charCodeAt(index) < 0x80) {
      while (shown.charCodeAt(origin) >= 0x80) origin++;
      origins[index] = origin++;
    } else {
      origins[index] = origin;
    }
  }
  origins[read.length] = shown.length;
  return origins;
}
