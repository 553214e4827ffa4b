import { costlyFix, unsafeFix, type Fix } from '../../../rules/rule';
import { escapeText } from '../../../properties/edits';
import { excerpt, quote } from '../../../text/prose';
import { replace } from '../../../text/span';
import { closest, MOST_SUGGESTIONS } from '../../../text/suggest';
import type { JBossConfiguration } from '../configure';
import { addToList } from '../edits';
import { nounFor, PREFIXES } from '../keys';
import type { Dangling } from '../load';
import { fatalityIn, type JBossRule } from './components';
import { CONSOLE } from './examples';

export const undefinedName: JBossRule = {
  name: 'undefined-name',
  severity: 'error',
  description:
    'The name of a handler, formatter, filter, error manager or POJO that the file does not define. A missing filter or POJO stops the configuration; the others are left out. Names are case-sensitive, only commas separate them, and a class name cannot stand in for one.',
  example: { bad: CONSOLE.replace('=C', '=CONSOLE'), good: CONSOLE },
  *check(configuration) {
    const seen = new Set<number>();
    for (const dangling of configuration.load.dangling) {
      const { kind, name, reading, isFatal } = dangling;
      if (seen.has(name.start)) continue;
      seen.add(name.start);
      const { cure, fix } = remedyFor(configuration, dangling, seen.size <= MOST_SUGGESTIONS);
      const effect = isFatal ? fatalityIn(configuration) : 'it is left out';
      yield {
        span: name.text ? name : reading.entry.key,
        // A list that attaches nothing loses nothing.
        severity: reading.owner.kind === 'manager' && !name.text.includes('.') ? 'info' : undefined,
        message: `No ${nounFor(kind)} is named ${quote(name.text)}, so ${effect}. ${cure}`,
        fixes: () => (fix ? [fix] : []),
      };
    }
  },
};

function remedyFor(
  { definitions, document }: JBossConfiguration,
  { kind, name, reading }: Dangling,
  suggests: boolean,
): { cure: string; fix?: Fix } {
  const { text } = name;
  const change = (to: string): Fix => unsafeFix(`Change to ${excerpt(to)}`, replace(name, escapeText(to)));
  if (!text) return { cure: 'Give a name, or remove what is empty.' };
  if (definitions.find(kind, text)) {
    const list = `${PREFIXES[kind]}s`;
    return {
      cure: `Its definition counts only if ${list} lists it.`,
      fix: costlyFix(`List it in ${list}`, () => addToList(document, list, text)),
    };
  }
  if (text.includes('${')) return { cure: 'Nothing fills in this ${…}: write the name itself.' };
  const words = text.split(/[\s;]+/).filter(Boolean);
  if (words.length > 1 && words.every((word) => definitions.find(kind, word))) {
    return { cure: 'Separate names with commas.', fix: change(words.join(',')) };
  }
  const candidates = suggests ? definitions.components.filter((component) => component.kind === kind) : [];
  const meant =
    candidates.find(({ className, name: other }) => className === text || other.toLowerCase() === text.toLowerCase())
      ?.name ??
    closest(
      text,
      candidates.map((candidate) => candidate.name),
    );
  if (meant !== undefined) {
    const isWritten = reading.entry.value.text.includes(text) && !reading.entry.value.text.includes('${');
    return { cure: `Did you mean ${excerpt(meant)}?`, ...(isWritten && { fix: change(meant) }) };
  }
  if (/\.[A-Z][\w$]*$/.test(text))
    return { cure: `Give the class a name with ${PREFIXES[kind]}.NAME=CLASS, and write that name here.` };
  return { cure: `Define it with ${PREFIXES[kind]}.${excerpt(text)}=CLASS.` };
}
