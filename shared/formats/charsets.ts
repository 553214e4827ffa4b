import { CHARSET_NAMES } from './charset-names';

/** Those worth offering, most useful first. */
export const COMMON_CHARSETS: readonly string[] = [
  'UTF-8',
  'ISO-8859-1',
  'US-ASCII',
  'windows-1252',
  'ISO-8859-15',
  'UTF-16',
  'UTF-16BE',
  'UTF-16LE',
  'windows-1250',
  'windows-1251',
  'Shift_JIS',
  'EUC-JP',
  'EUC-KR',
  'GBK',
  'GB18030',
  'Big5',
];

let byName: ReadonlyMap<string, string> | undefined;

/** The JDK's own name for a charset, or undefined where `Charset.isSupported` does not say yes. */
export function canonicalCharset(name: string): string | undefined {
  byName ??= indexNames();
  // Java ignores the case of ASCII letters only.
  return byName.get(name.replace(/[A-Z]+/g, (letters) => letters.toLowerCase()));
}

/** Whether the JDK can write a charset, given its canonical name. Two it can only read. */
export function canEncode(charset: string): boolean {
  return charset !== 'ISO-2022-CN' && charset !== 'x-JISAutoDetect';
}

function indexNames(): Map<string, string> {
  const index = new Map<string, string>();
  for (const charset of CHARSET_NAMES.split(';')) {
    const names = charset.trim().split(/\s+/);
    for (const name of names) index.set(name.toLowerCase(), names[0] ?? name);
  }
  return index;
}
