import { INT_MAX } from '../../../text/java';

/** A dotted name as the braces after `%c` or `%C` shorten it. Undefined when a number in them makes Java throw. */
export function abbreviate(name: string, precision: string | undefined): string | undefined {
  if (precision === undefined) return name;
  const segments = name.split('.');
  if (/^\d+$/.test(precision))
    return Number(precision) > INT_MAX ? undefined : segments.slice(-Number(precision)).join('.');

  const rules = withoutEmptyEnd(precision.split('.')).map((rule) => ({
    length: Number(rule.replace(/\D/g, '')),
    mark: rule.replace(/\d/g, ''),
  }));
  if (rules.some(({ length }) => length > INT_MAX)) return undefined;
  const packages = withoutEmptyEnd(segments);
  const last = packages.pop() ?? 'null';
  const shortened = packages.map((segment, index) => {
    const rule = rules[index] ?? rules.at(-1);
    return rule ? segment.slice(0, rule.length) + rule.mark : segment;
  });
  return [...shortened, last].join('.');
}

function withoutEmptyEnd(items: string[]): string[] {
  return items.at(-1) === '' ? items.slice(0, -1) : items;
}
