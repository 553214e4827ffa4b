import type { Span } from '../text/span';
import type { Reading } from './reading';
import { Token } from './token';

/** One logical line. Its span runs from the key to the end of its last physical line. */
export interface Entry extends Span {
  readonly key: Token;
  readonly value: Token;
}

export interface Syntax {
  readonly entries: readonly Entry[];
  /** Each from its `#` or `!` to the end of the line. */
  readonly comments: readonly Span[];
  /** Each `\u` without four hex digits. Java gives up at the first; the parser takes it as text and goes on. */
  readonly malformedEscapes: readonly Span[];
}

/** Parses as `java.util.Properties.load` does. It never throws. */
export function parse(reading: Reading): Syntax {
  return new Parser(reading).parse();
}

const [TAB, LF, FORM_FEED, CR, SPACE, BANG, HASH, COLON, EQUALS, BACKSLASH] = [9, 10, 12, 13, 32, 33, 35, 58, 61, 92];
const END = -1;
const CONTROL_ESCAPES: Readonly<Record<string, string>> = { t: '\t', n: '\n', r: '\r', f: '\f' };

const isBlank = (code: number): boolean => code === SPACE || code === TAB || code === FORM_FEED;
const isLineEnd = (code: number): boolean => code === LF || code === CR || code === END;
const isSeparator = (code: number): boolean => code === EQUALS || code === COLON;
const endsKey = (code: number): boolean => isSeparator(code) || isBlank(code) || isLineEnd(code);

/** As far as a key or a value goes without a backslash. */
const PLAIN_KEY = /[^\\=: \t\f\r\n]*/y;
const PLAIN_VALUE = /[^\\\r\n]*/y;

class Parser {
  private readonly text: string;
  private readonly origins: Uint32Array | undefined;
  private readonly entries: Entry[] = [];
  private readonly comments: Span[] = [];
  private readonly malformedEscapes: Span[] = [];
  private at = 0;

  constructor({ text, origins }: Reading) {
    this.text = text;
    this.origins = origins;
  }

  parse(): Syntax {
    while (this.at < this.text.length) {
      const code = this.peek();
      if (isBlank(code) || isLineEnd(code)) this.at++;
      else if (code === HASH || code === BANG) this.comment();
      // A backslash alone on a line continues nothing, but as the last thing in the file it is an empty key.
      else if (this.atContinuation() && this.at + 2 < this.text.length) this.at++;
      else this.entry();
    }
    return { entries: this.entries, comments: this.comments, malformedEscapes: this.malformedEscapes };
  }

  private comment(): void {
    const start = this.at;
    while (!isLineEnd(this.peek())) this.at++;
    this.comments.push(this.spanFrom(start));
  }

  private entry(): void {
    const start = this.origin(this.at);
    const key = this.token(PLAIN_KEY, endsKey);
    const separatorEnd = this.skipSeparator();
    // An empty value stands where text would become the value: not joined to the key, nor escaped by a last backslash.
    const detached = separatorEnd === undefined || this.text.charCodeAt(this.at - 1) === BACKSLASH;
    const place = separatorEnd ?? key.end;
    const value = detached && isLineEnd(this.peek()) ? new Token('', place, place) : this.token(PLAIN_VALUE, isLineEnd);
    this.entries.push({ key, value, start, end: this.origin(this.at) });
  }

  private token(plain: RegExp, endsAt: (code: number) => boolean): Token {
    const from = this.at;
    plain.lastIndex = from;
    plain.test(this.text);
    this.at = plain.lastIndex;
    const start = this.origin(from);
    const end = this.origin(this.at);
    if (this.peek() !== BACKSLASH && end - start === this.at - from) {
      return new Token(this.text.slice(from, this.at), start, end);
    }
    this.at = from;
    return this.escapedToken(endsAt);
  }

  private escapedToken(endsAt: (code: number) => boolean): Token {
    const start = this.origin(this.at);
    const bounds: number[] = [];
    let text = '';
    this.skipContinuations();
    while (!endsAt(this.peek())) {
      const from = this.at;
      text += this.peek() === BACKSLASH ? this.escape() : this.text.charAt(this.at++);
      bounds.push(this.origin(from), this.origin(this.at));
      this.skipContinuations();
    }
    return new Token(text, start, bounds.at(-1) ?? start, bounds);
  }

  private escape(): string {
    const start = this.at;
    const letter = this.text.charAt(start + 1);
    this.at += 2;
    if (letter !== 'u') return CONTROL_ESCAPES[letter] ?? letter;

    let digits = '';
    while (digits.length < 4) {
      this.skipContinuations();
      if (!/[\da-f]/i.test(this.text.charAt(this.at))) {
        this.at = start + 2;
        this.malformedEscapes.push(this.spanFrom(start));
        return letter;
      }
      digits += this.text.charAt(this.at++);
    }
    return String.fromCharCode(parseInt(digits, 16));
  }

  /** Skips blanks with at most one `=` or `:` among them, and tells where they end if there were any. */
  private skipSeparator(): number | undefined {
    let end: number | undefined;
    let signed = false;
    while (isBlank(this.peek()) || (!signed && isSeparator(this.peek()))) {
      signed ||= isSeparator(this.peek());
      end = this.origin(++this.at);
      this.skipContinuations();
    }
    return end;
  }

  private skipContinuations(): void {
    while (this.atContinuation()) {
      this.at++;
      if (this.peek() === CR) this.at++;
      if (this.peek() === LF) this.at++;
      while (isBlank(this.peek())) this.at++;
    }
  }

  private atContinuation(): boolean {
    return this.peek() === BACKSLASH && isLineEnd(this.peek(1));
  }

  private peek(ahead = 0): number {
    return this.at + ahead < this.text.length ? this.text.charCodeAt(this.at + ahead) : END;
  }

  private origin(index: number): number {
    return this.origins?.[index] ?? index;
  }

  private spanFrom(start: number): Span {
    return { start: this.origin(start), end: this.origin(this.at) };
  }
}
