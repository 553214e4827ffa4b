/** Matches by backtracking, as Java does, but counts its steps so that no expression can take long. */
import { isLineEnd, isWordCharacter } from './characters';
import { Undecided, type Anchor, type Node, type Regex, type Repeat } from './parse';

const MOST_STEPS = 300_000;
const DEEPEST_RECURSION = 1000;

/** The work that is left for one question, however many expressions it takes. */
export class Budget {
  private left = MOST_STEPS;

  spend(steps: number): void {
    this.left -= steps;
    if (this.left < 0) throw new Undecided();
  }
}

type Range = readonly [from: number, to: number];
/** Matches whatever follows a node. */
type Rest = (at: number) => boolean;

export class Matcher {
  /** Code points, which is what all positions count. */
  private readonly chars: readonly string[];
  private groups: (Range | undefined)[] = [];
  private depth = 0;

  constructor(
    private readonly regex: Regex,
    private readonly text: string,
    private readonly budget: Budget,
  ) {
    budget.spend(text.length);
    this.chars = Array.from(text);
  }

  find(start: number): Range | undefined {
    this.groups = [];
    const whole: Node = { kind: 'group', index: 0, body: this.regex.root };
    for (let from = start; from <= this.chars.length; from++) {
      if (!this.match(whole, from, () => true)) continue;
      if (this.groups[0]?.[1] === from) this.requireSingleUnits();
      return this.groups[0];
    }
    return undefined;
  }

  /** Its text in the latest match, if it took part. */
  group(index: number): string | undefined {
    if (this.regex.unsureGroups.has(index)) throw new Undecided();
    const range = this.groups[index];
    return range && this.slice(...range);
  }

  slice(from: number, to = this.chars.length): string {
    this.budget.spend(to - from);
    return this.chars.slice(from, to).join('');
  }

  private match(node: Node, at: number, rest: Rest): boolean {
    this.budget.spend(1);
    if (++this.depth > DEEPEST_RECURSION) throw new Undecided();
    const matches = this.step(node, at, rest);
    this.depth--;
    return matches;
  }

  private step(node: Node, at: number, rest: Rest): boolean {
    switch (node.kind) {
      case 'character':
        return this.fits(node, at) && rest(at + 1);
      case 'anchor':
        return this.isAt(node.anchor, at) && rest(at);
      case 'sequence':
        return this.sequence(node.items, 0, at, rest);
      case 'choice':
        return node.items.some((item) => this.match(item, at, rest));
      case 'repeat':
        return node.body.kind === 'character' ? this.run(node, at, rest) : this.loop(node, 0, at, rest);
      case 'group':
        return this.match(node.body, at, (end) => {
          const before = this.groups[node.index];
          this.groups[node.index] = [at, end];
          if (rest(end)) return true;
          this.groups[node.index] = before;
          return false;
        });
      case 'atomic': {
        let end = at;
        const keep: Rest = (reached) => {
          end = reached;
          return true;
        };
        return this.match(node.body, at, keep) && rest(end);
      }
      case 'ahead':
        return this.match(node.body, at, () => true) !== node.isNegative && rest(at);
      case 'behind':
        return this.endsAt(node.body, at) !== node.isNegative && rest(at);
      case 'reference': {
        const wanted = this.group(node.index);
        const end = at + Array.from(wanted ?? '').length;
        return wanted === this.slice(at, end) && rest(end);
      }
    }
  }

  private fits({ test, cost }: Node & { kind: 'character' }, at: number): boolean {
    this.budget.spend(cost);
    const char = this.chars[at];
    return char !== undefined && test(char);
  }

  private sequence(items: readonly Node[], index: number, at: number, rest: Rest): boolean {
    const item = items[index];
    return item ? this.match(item, at, (end) => this.sequence(items, index + 1, end, rest)) : rest(at);
  }

  /** Repeats one character, which takes no recursion. */
  private run({ body, min, max, isLazy }: Repeat, at: number, rest: Rest): boolean {
    let length = 0;
    for (; ; length++) {
      if (isLazy && length >= min && rest(at + length)) return true;
      if (length === max || !this.match(body, at + length, () => true)) break;
    }
    for (; !isLazy && length >= min; length--) if (rest(at + length)) return true;
    return false;
  }

  private loop(repeat: Repeat, count: number, at: number, rest: Rest): boolean {
    const { body, min, max, isLazy } = repeat;
    const again = (): boolean =>
      count < max &&
      this.match(body, at, (end) => {
        // What Java makes of an empty round depends on how it has compiled the loop.
        if (end === at) throw new Undecided();
        return this.loop(repeat, count + 1, end, rest);
      });
    if (count < min) return again();
    return isLazy ? rest(at) || again() : again() || rest(at);
  }

  private endsAt(body: Node, at: number): boolean {
    this.requireSingleUnits();
    for (let from = at; from >= 0; from--) if (this.match(body, from, (end) => end === at)) return true;
    return false;
  }

  private isAt(anchor: Anchor, at: number): boolean {
    const [before = '', next = ''] = [this.chars[at - 1], this.chars[at]];
    const left = this.chars.length - at;
    const splitsLineEnd = before === '\r' && next === '\n';
    switch (anchor) {
      case 'start':
        return at === 0;
      case 'end':
        return left === 0;
      case 'line-start':
        return left > 0 && (at === 0 || (isLineEnd(before) && !splitsLineEnd));
      case 'line-end':
        return left === 0 || (isLineEnd(next) && !splitsLineEnd);
      case 'last-line-end':
        return left === 2 ? this.slice(at) === '\r\n' : left < 2 && this.isAt('line-end', at);
      case 'boundary':
      case 'no-boundary':
        if (anchor === 'no-boundary') this.requireSingleUnits();
        // JDK 19 changed whether other letters than ASCII's are part of a word.
        if (/(?!\w)[\p{L}\p{N}\p{M}]/u.test(before + next)) throw new Undecided();
        return (isWordCharacter(before) !== isWordCharacter(next)) === (anchor === 'boundary');
    }
  }

  /** For the cases in which Java may look between the halves of a surrogate pair. */
  private requireSingleUnits(): void {
    if (this.chars.length !== this.text.length) throw new Undecided();
  }
}
