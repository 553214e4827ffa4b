import type { Entry } from '../../../properties/parse';
import type { Bundle } from '../../model';

export interface LooseLine {
  readonly entry: Entry;
  /** The entry that ends in the line above. */
  readonly above: Entry | undefined;
}

const DELIBERATE_KEY = /^[\w-]+(?:[._][\w-]+)+$|^[a-z]+[A-Z]\w*$/;

/** Entries without `=` or `:` after the key, in a file whose entries have one as a rule. */
export function looseLines({ document, family, path }: Bundle): LooseLine[] {
  const { entries, source } = document;
  const loose = entries.flatMap((entry, index) => {
    const isMark = source.bom && entry.start === 0;
    const isSigned = /[=:]/.test(document.written({ start: entry.key.end, end: entry.value.start }));
    return isMark || isSigned ? [] : [{ entry, before: entries[index - 1] }];
  });
  const spaced = loose.filter(({ entry }) => !entry.value.text.includes('=')).length;
  if (spaced === entries.length || (spaced > 3 && spaced * 2 > entries.length)) return [];

  const isMeant = ({ key, value }: Entry): boolean =>
    !/^[\w.-]+\s*=/.test(value.text) &&
    (DELIBERATE_KEY.test(key.text) ||
      family
        .definitionsOf(key.text)
        .some(
          ({ member, entry }) =>
            member.path !== path &&
            /^\s*[=:]/.test(member.document.written({ start: entry.key.end, end: entry.value.start })),
        ));
  return loose
    .filter(({ entry }) => !isMeant(entry))
    .map(({ entry, before }) => {
      const isAdjacent = before && document.lines.lineAt(before.end) + 1 === document.lines.lineAt(entry.start);
      return { entry, above: isAdjacent ? before : undefined };
    });
}
