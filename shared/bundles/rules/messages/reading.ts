/** What the rules about a message's text need to know of it, worked out once for all of them. */
import { argumentsOf, isFormattedAsRecord, parseMessage } from '../../../formats/message/parse';
import type { Extent, MessagePart, ParsedMessage } from '../../../formats/message/parts';
import type { Token } from '../../../properties/token';
import { memoized } from '../../../text/memo';
import type { Bundle, Message, Treatment } from '../../model';

/** Whether MessageFormat gets the text. It is `likely` when every plausible caller would hand it over. */
export type Formatted = 'certainly' | 'likely' | 'perhaps' | 'never';

/** `depth` counts the choices around the part. Each takes one layer of quoting. */
export type NestedPart = MessagePart & { readonly depth: number };

export interface Reading {
  readonly value: Token;
  readonly treatment: Treatment;
  readonly formatted: Formatted;
  /** As the newest JDK sees them, with those inside choices. */
  readonly parts: readonly NestedPart[];
  /** How many arguments there are to show, going by the callers or else by the original. */
  readonly argumentCount: number;
  readonly slice: (extent: Extent) => Token;
}

/** The start of a placeholder, unless it is the quantifier of a regular expression. */
const PLACEHOLDER_START = /(?<![\])]|\\[a-z])\{\d+(?!\d|,\d)/;

/** The messages that have a character with a meaning, except those in printf style. */
export const readingsOf = memoized((bundle: Bundle): readonly Reading[] =>
  bundle.messages
    .filter((message) => /['{%]/.test(message.entry.value.text) && message.treatment.formatting !== 'printf')
    .map((message) => read(bundle, message)),
);

export function isFormatted({ formatted }: Reading): boolean {
  return formatted === 'certainly' || formatted === 'likely';
}

/** Each part of a kind in the messages that MessageFormat gets. */
export function* formattedParts<Kind extends MessagePart['kind']>(
  bundle: Bundle,
  kind: Kind,
): Generator<[NestedPart & { kind: Kind }, Reading]> {
  const isWanted = (part: NestedPart): part is NestedPart & { kind: Kind } => part.kind === kind;
  for (const reading of readingsOf(bundle)) {
    if (!isFormatted(reading)) continue;
    for (const part of reading.parts) if (isWanted(part)) yield [part, reading];
  }
}

function read(bundle: Bundle, { entry: { key, value }, treatment }: Message): Reading {
  return {
    value,
    treatment,
    formatted: formattedOf(value.text, treatment),
    parts: flatten(parseMessage(value.text, 25), 0, []),
    get argumentCount() {
      if (treatment.isCertain && treatment.argumentCounts.length > 0) return treatment.argumentCounts.at(-1) ?? 0;
      const original = bundle.family.original?.document.get(key.text)?.value.text ?? '';
      return PLACEHOLDER_START.test(original) ? Math.max(-1, ...argumentsOf(original)) + 1 : 0;
    },
    slice: ({ from, to }) => value.slice(from, to),
  };
}

function formattedOf(text: string, { formatting, isCertain, argumentCounts, uses }: Treatment): Formatted {
  if (formatting === 'none') return 'never';
  if (isCertain && formatting === 'message-format') return 'certainly';
  if (isCertain && formatting === 'log-record') {
    if (argumentCounts.some((count) => isFormattedAsRecord(text, count))) return 'certainly';
    const mayHaveParameters = uses.some(({ argumentCount }) => argumentCount === undefined);
    return isFormattedAsRecord(text, mayHaveParameters ? 1 : 0) ? 'likely' : 'never';
  }
  return PLACEHOLDER_START.test(text) ? 'likely' : 'perhaps';
}

function flatten({ parts }: ParsedMessage, depth: number, into: NestedPart[]): NestedPart[] {
  for (const part of parts) {
    if (part.kind !== 'text') into.push({ ...part, depth });
    if (part.kind !== 'placeholder') continue;
    for (const { message } of part.branches ?? []) if (message) flatten(message, depth + 1, into);
  }
  return into;
}

/** The arguments that there are, and that no placeholder shows. */
export function unshownArguments({ parts, argumentCount }: Reading): number[] {
  const shown = new Set(parts.map((part) => part.kind === 'placeholder' && part.index));
  return Array.from({ length: argumentCount }, (_, index) => index).filter((index) => !shown.has(index));
}
