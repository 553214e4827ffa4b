/** The constants of a class file, decoded when asked for. See chapter 4.4 of the JVM specification. */

const [UTF8, LONG, DOUBLE, CLASS, STRING, METHOD, INTERFACE_METHOD, NAME_AND_TYPE, CALL_SITE] = [
  1, 5, 6, 7, 8, 10, 11, 12, 18,
];
/** The bytes that follow each tag. Text has its own length besides. */
const LENGTHS = [undefined, 2, undefined, 4, 4, 8, 8, 2, 2, 4, 4, 4, 4, undefined, undefined, 3, 2, 4, 4, 2, 2];
const START = 8;

export interface MethodReference {
  readonly owner: string;
  readonly name: string;
  readonly descriptor: string;
}

export class ConstantPool {
  /** Where the rest of the class file begins. */
  readonly end: number;
  private readonly offsets: Uint32Array;

  constructor(private readonly bytes: Buffer) {
    this.offsets = new Uint32Array(bytes.readUInt16BE(START));
    let at = START + 2;
    for (let index = 1; index < this.offsets.length; index++) {
      const tag = bytes.readUInt8(at);
      const length = LENGTHS[tag];
      if (length === undefined) throw new Error(`it has a constant of the unknown kind ${tag}`);
      this.offsets[index] = at;
      at += 1 + length + (tag === UTF8 ? bytes.readUInt16BE(at + 1) : 0);
      if (tag === LONG || tag === DOUBLE) index++;
    }
    this.end = at;
  }

  /** A quick look for ASCII text, before anything is decoded. */
  mentions(text: string): boolean {
    return this.bytes.subarray(0, this.end).includes(text);
  }

  text(index: number): string {
    const start = this.bodyOf(index, UTF8) + 2;
    return decodeModifiedUtf8(this.bytes.toString('latin1', start, start + this.bytes.readUInt16BE(start - 2)));
  }

  className(index: number): string {
    return this.text(this.field(index, CLASS, 0)).replaceAll('/', '.');
  }

  /** Undefined for a constant of another kind. */
  string(index: number): string | undefined {
    return this.tagOf(index) === STRING ? this.text(this.field(index, STRING, 0)) : undefined;
  }

  method(index: number): MethodReference {
    const tag = this.tagOf(index) === INTERFACE_METHOD ? INTERFACE_METHOD : METHOD;
    const signature = this.field(index, tag, 1);
    return {
      owner: this.className(this.field(index, tag, 0)),
      name: this.text(this.field(signature, NAME_AND_TYPE, 0)),
      descriptor: this.text(this.field(signature, NAME_AND_TYPE, 1)),
    };
  }

  /** The number of the bootstrap method behind an `invokedynamic`. */
  bootstrap(index: number): number {
    return this.field(index, CALL_SITE, 0);
  }

  private field(index: number, tag: number, position: number): number {
    return this.bytes.readUInt16BE(this.bodyOf(index, tag) + 2 * position);
  }

  private bodyOf(index: number, tag: number): number {
    if (this.tagOf(index) !== tag) throw new Error('it is damaged');
    return (this.offsets[index] ?? 0) + 1;
  }

  private tagOf(index: number): number | undefined {
    return this.bytes[this.offsets[index] ?? 0];
  }
}

/** Unlike UTF-8, it encodes each half of a surrogate pair by itself, and NUL in two bytes. */
function decodeModifiedUtf8(latin1: string): string {
  return latin1.replace(/[\xc0-\xdf].|[\xe0-\xef]../gs, (sequence) => {
    let code = sequence.charCodeAt(0) & 0x1f;
    for (let at = 1; at < sequence.length; at++) code = (code << 6) | (sequence.charCodeAt(at) & 0x3f);
    return String.fromCharCode(code);
  });
}
