const LONGEST_EXCERPT = 120;
const VISIBLE: Readonly<Record<string, string>> = { '\t': '<TAB>', '\n': '<LF>', '\r': '<CR>', '\f': '<FF>' };

/** A user's text as a message can show it: on one line, of bounded length, with invisible characters spelled out. */
export function excerpt(text: string): string {
  const shortened = text.length > LONGEST_EXCERPT ? `${text.slice(0, LONGEST_EXCERPT)}…` : text;
  return shortened.replace(/(?! )[\p{Cc}\p{Cf}\p{Z}]/gu, (char) => VISIBLE[char] ?? `<${codePointName(char)}>`);
}

export function quote(text: string): string {
  return `"${excerpt(text)}"`;
}

export function codePointName(char: string): string {
  return `U+${(char.codePointAt(0) ?? 0).toString(16).toUpperCase().padStart(4, '0')}`;
}

/** "a, b and c". */
export function listOf(items: readonly string[], conjunction: 'and' | 'or' = 'and'): string {
  const last = items.at(-1) ?? '';
  return items.length > 1 ? `${items.slice(0, -1).join(', ')} ${conjunction} ${last}` : last;
}

/** "1 file", "2 files". */
export function count(amount: number, noun: string, plural = `${noun}s`): string {
  return `${amount} ${amount === 1 ? noun : plural}`;
}

/** "250,000". */
export function grouped(amount: number): string {
  return String(amount).replace(/\B(?=(\d{3})+$)/g, ',');
}

export function capitalise(text: string): string {
  return text.charAt(0).toUpperCase() + text.slice(1);
}
