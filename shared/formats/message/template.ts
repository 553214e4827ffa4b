/** Messages, described for completion and hover. */
import { DATE_PATTERN } from '../date-pattern';
import type { ExplainedPart, Template } from '../template';
import { allParts, datePatternOf, parseMessage } from './parse';
import type { MessagePart, MessagePlaceholder } from './parts';
import { MESSAGE_TYPES } from './types';

export const MESSAGE: Template = {
  placeholders: [
    { text: '{0}', summary: 'The first argument. A number is grouped, as in 8,080.' },
    { text: '{0,number,#}', summary: 'A whole number without grouping, such as a port: 8080.' },
    { text: '{0,number,integer}', summary: 'A whole number with grouping: 8,080.' },
    { text: '{0,date,yyyy-MM-dd}', summary: 'The date of a java.util.Date.' },
    { text: '{0,time,HH:mm:ss}', summary: 'The time of a java.util.Date.' },
    { text: '{0,choice,0#none|1#one|1<many}', summary: 'One of several texts, selected by a number.' },
  ],
  // A part comes before the choice around it, so that the first match for a position is the innermost.
  explain: (text) =>
    allParts(parseMessage(text, 25))
      .flatMap((part) => {
        const summary = summaryOf(part);
        return summary ? [...dateFieldsOf(part), { from: part.from, to: part.to, summary }] : [];
      })
      .sort((a, b) => a.to - b.to || b.from - a.from),
};

function summaryOf(part: MessagePart): string | undefined {
  switch (part.kind) {
    case 'placeholder':
      return placeholderSummary(part);
    case 'doubled':
      return 'MessageFormat prints one apostrophe.';
    case 'quoted':
      return part.isUnclosed
        ? 'MessageFormat drops this apostrophe, and prints the rest of the message as it is.'
        : 'MessageFormat drops these apostrophes, and prints the text between them as it is.';
    case 'broken':
      return `MessageFormat rejects this: ${part.fault.reason}.`;
    case 'dropped':
      return 'MessageFormat drops this text, because its braces are never closed.';
    case 'text':
      return undefined;
  }
}

function placeholderSummary(placeholder: MessagePlaceholder): string {
  const type = MESSAGE_TYPES.find(({ name }) => name === placeholder.type?.keyword);
  const style = type?.styles.find(({ name }) => name === placeholder.style?.keyword);
  const since = style?.since ?? type?.since;
  return [
    `Argument ${placeholder.index}, counted from 0.`,
    type?.summary,
    style?.summary,
    since && `Needs Java ${since}.`,
  ]
    .filter(Boolean)
    .join(' ');
}

function dateFieldsOf(part: MessagePart): ExplainedPart[] {
  const style = datePatternOf(part);
  // In a branch that lost a layer of quoting, the pattern is no longer as it was written.
  if (!style || style.text.length !== style.to - style.from) return [];
  return DATE_PATTERN.explain(style.text).map(({ from, to, summary }) => ({
    from: style.from + from,
    to: style.from + to,
    summary,
  }));
}
