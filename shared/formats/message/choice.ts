/** The patterns of `java.text.ChoiceFormat`: `0#none|1#one|1<many`. */
import { javaTrim } from '../../text/java';
import type { Extent, Fault, Jdk } from './parts';

export interface Alternative extends Extent {
  readonly limit: number;
  /** The text, without its quoting. */
  readonly text: string;
  /** Where each character of the text is written. */
  readonly origins: readonly Extent[];
}

export interface Choice {
  readonly alternatives: readonly Alternative[];
  readonly fault?: Fault;
}

/** A character that is left when the quoting is gone. */
interface Character extends Extent {
  readonly value: string;
  readonly isQuoted: boolean;
}

const RELATIONS = '#<≤';

export function parseChoice(pattern: string, jdk: Jdk): Choice {
  const alternatives: Alternative[] = [];
  const fail = ({ from, to }: Extent, reason: string): Choice => ({ alternatives, fault: { from, to, reason } });
  // Text that has no relation after it is kept, and becomes the start of the next limit.
  let pending: Character[] = [];

  for (const { characters, end } of sectionsOf(pattern)) {
    const previous = alternatives.at(-1)?.limit;
    const [relation, stray] = characters.filter(({ value, isQuoted }) => !isQuoted && RELATIONS.includes(value));
    const split = relation ? characters.indexOf(relation) : characters.length;
    for (const character of characters.slice(0, split)) pending.push(character);
    if (!relation) {
      const isEmptyBranch = jdk === 17 && end < pattern.length;
      if (isEmptyBranch) alternatives.push({ from: end, to: end, limit: previous ?? 0, text: '', origins: [] });
      continue;
    }

    const written = textOf(pending);
    const extent = { from: pending[0]?.from ?? relation.from, to: relation.to };
    const number = parseLimit(written);
    if (number === undefined) return fail(extent, `a choice needs a number before ${relation.value}`);
    const limit = relation.value === '<' ? justAbove(number) : number;
    if (previous !== undefined && limit <= previous) return fail(extent, 'the limits of a choice must ascend');
    if (stray && jdk === 17) return fail(stray, `${stray.value} must be quoted in the text of a choice`);

    const origins = characters.slice(split + 1);
    alternatives.push({ from: relation.to, to: end, limit, text: textOf(origins), origins });
    pending = [];
  }
  return { alternatives };
}

/** What stands between the bars. */
function* sectionsOf(pattern: string): Generator<{ characters: Character[]; end: number }> {
  let characters: Character[] = [];
  let isQuoted = false;
  for (const { 0: token, index: from } of pattern.matchAll(/''|[^]/g)) {
    if (token === "'") {
      isQuoted = !isQuoted;
    } else if (token === '|' && !isQuoted) {
      yield { characters, end: from };
      characters = [];
    } else {
      characters.push({ from, to: from + token.length, value: token.charAt(0), isQuoted });
    }
  }
  yield { characters, end: pattern.length };
}

function textOf(characters: readonly Character[]): string {
  return characters.map(({ value }) => value).join('');
}

const DECIMAL = /^([+-]?(?:\d+(?:\.\d*)?|\.\d+)(?:e[+-]?\d+)?)[df]?$/i;
const HEXADECIMAL = /^([+-]?)0x(?=\.?[\da-f])([\da-f]*)(?:\.([\da-f]*))?p([+-]?\d+)[df]?$/i;

/** An infinity sign, or whatever `Double.parseDouble` takes. */
function parseLimit(written: string): number | undefined {
  if (/^-?∞$/.test(written)) return Number(written.replace('∞', 'Infinity'));
  const text = javaTrim(written);
  if (/^[+-]?(NaN|Infinity)$/.test(text)) return Number(text);
  const decimal = DECIMAL.exec(text);
  if (decimal) return Number(decimal[1]);
  const [match, sign = '', whole = '', fraction = '', exponent] = HEXADECIMAL.exec(text) ?? [];
  if (!match) return undefined;
  return parseInt(sign + whole + fraction, 16) * 2 ** (Number(exponent) - 4 * fraction.length);
}

/** The next double. */
function justAbove(number: number): number {
  if (!Number.isFinite(number)) return number;
  if (number === 0) return Number.MIN_VALUE;
  const bits = new DataView(new ArrayBuffer(8));
  bits.setFloat64(0, number);
  bits.setBigInt64(0, bits.getBigInt64(0) + (number > 0 ? 1n : -1n));
  return bits.getFloat64(0);
}
