import type { ConfigurationFile } from '../../analysis/analyse';
import { replace, touches, type Span } from '../../text/span';
import type { Proposal } from './proposal';

/** A suppression comment up to the `--` that starts its reason. The group is its list of rules. */
const RULE_LIST = /^\s*[#!]\s*logwright-disable(?:-next-line)?\s((?:(?!--)[\w\s,-])*)/d;

/** The names of the rules, in a comment that disables some. */
export function completeSuppression({ document, runtime }: ConfigurationFile, line: Span, offset: number): Proposal[] {
  const text = document.written(line);
  const [start, end] = RULE_LIST.exec(text)?.indices?.[1] ?? [];
  const column = offset - line.start;
  if (start === undefined || end === undefined || !touches({ start, end }, column)) return [];

  const typed = text.slice(start, column).split(/[\s,]/).at(-1) ?? '';
  const word = { start: offset - typed.length, end: offset + text.slice(column, end).search(/[\s,]|$/) };
  return runtime.rules.map(({ name, severity, description }) => ({
    kind: 'value',
    label: name,
    detail: severity,
    documentation: description,
    edit: replace(word, name),
  }));
}
