/** The structure of a class file. See chapter 4 of the JVM specification. */
import { ConstantPool } from './constant-pool';

const MAGIC = 0xcafebabe;

export interface Member {
  readonly flags: number;
  readonly name: string;
  readonly descriptor: string;
  readonly attributes: ReadonlyMap<string, Buffer>;
}

export interface ClassFile {
  readonly pool: ConstantPool;
  readonly flags: number;
  readonly name: string;
  readonly superclass: string | undefined;
  readonly interfaces: readonly string[];
  readonly methods: readonly Member[];
  readonly attributes: ReadonlyMap<string, Buffer>;
}

export class Cursor {
  constructor(
    private readonly bytes: Buffer,
    private at = 0,
  ) {}

  short(): number {
    return this.bytes.readUInt16BE((this.at += 2) - 2);
  }

  /** Bytes that follow their length. */
  block(): Buffer {
    const start = this.at + 4;
    this.at = start + this.bytes.readUInt32BE(this.at);
    if (this.at > this.bytes.length) throw new Error('it is damaged');
    return this.bytes.subarray(start, this.at);
  }

  /** Items that follow their count. */
  list<Item>(readItem: () => Item): Item[] {
    const items: Item[] = [];
    for (let left = this.short(); left > 0; left--) items.push(readItem());
    return items;
  }
}

/** Throws at damaged bytes. */
export function parseClassFile(bytes: Buffer): ClassFile {
  if (bytes.length < 4 || bytes.readUInt32BE() !== MAGIC) throw new Error('it is not a class file');
  const pool = new ConstantPool(bytes);
  const cursor = new Cursor(bytes, pool.end);
  const text = (): string => pool.text(cursor.short());
  const attributes = (): Map<string, Buffer> => new Map(cursor.list(() => [text(), cursor.block()]));
  const member = (): Member => ({ flags: cursor.short(), name: text(), descriptor: text(), attributes: attributes() });

  const flags = cursor.short();
  const name = pool.className(cursor.short());
  const superIndex = cursor.short();
  const superclass = superIndex === 0 ? undefined : pool.className(superIndex);
  const interfaces = cursor.list(() => pool.className(cursor.short()));
  // The fields.
  cursor.list(member);
  return { pool, flags, name, superclass, interfaces, methods: cursor.list(member), attributes: attributes() };
}
