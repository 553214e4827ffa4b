import type { Lines } from '../../../text/lines';

const DIRECTIVE = /\/\/\s*logwright-disable(-next-line)?(?=\s|$)(.*)/g;

/**
 * `// logwright-disable-next-line RULE, …` covers the statement that starts on the next line, and
 * `// logwright-disable RULE, …` the file. A comment without rule names silences every rule.
 */
export function suppressionsInJava(text: string, lines: Lines): (rule: string, offset: number) => boolean {
  const directives = Array.from(text.matchAll(DIRECTIVE), ({ index, 1: isNextLine, 2: rest = '' }) => {
    // After `--` comes the author's reason.
    const rules: readonly string[] | null | undefined = rest.split(/\s--/)[0]?.match(/[\w-]+/g);
    if (!isNextLine) return { rules, start: 0, end: text.length };
    const first = lines.lineAt(index) + 1;
    let last = first;
    while (last < lines.count && /[(,+=]\s*$/.test(text.slice(lines.startOf(last), lines.startOf(last + 1)))) last++;
    return { rules, start: lines.startOf(first), end: lines.startOf(last + 1) };
  });
  return (rule, offset) =>
    directives.some(({ rules, start, end }) => offset >= start && offset < end && (rules?.includes(rule) ?? true));
}
