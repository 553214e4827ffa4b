/** Steps through a method's instructions. See chapter 6 of the JVM specification. */

const [LDC, LDC_W, IINC, TABLESWITCH, LOOKUPSWITCH, INVOKEVIRTUAL, INVOKEDYNAMIC, WIDE] = [
  0x12, 0x13, 0x84, 0xaa, 0xab, 0xb6, 0xba, 0xc4,
];

/** The first and last opcode of each run of instructions that are longer than a byte, and their length. */
const RUNS = [
  [0x10, 0x10, 2],
  [0x11, 0x11, 3],
  [0x12, 0x12, 2],
  [0x13, 0x14, 3],
  [0x15, 0x19, 2],
  [0x36, 0x3a, 2],
  [0x84, 0x84, 3],
  [0x99, 0xa8, 3],
  [0xa9, 0xa9, 2],
  [0xb2, 0xb8, 3],
  [0xb9, 0xba, 5],
  [0xbb, 0xbb, 3],
  [0xbc, 0xbc, 2],
  [0xbd, 0xbd, 3],
  [0xc0, 0xc1, 3],
  [0xc5, 0xc5, 4],
  [0xc6, 0xc7, 3],
  [0xc8, 0xc9, 5],
] as const;
const LENGTHS = RUNS.reduce(
  (all, [first, last, length]) => all.fill(length, first, last + 1),
  new Uint8Array(256).fill(1),
);

export interface ConstantUse {
  readonly by: 'load' | 'call' | 'dynamic-call';
  /** In the constant pool. */
  readonly index: number;
}

/** The constants that code loads and the methods that it calls, in order. */
export function* constantUses(code: Buffer): Iterable<ConstantUse> {
  for (let at = 0; at < code.length; at += lengthAt(code, at)) {
    const opcode = code.readUInt8(at);
    if (opcode === LDC) yield { by: 'load', index: code.readUInt8(at + 1) };
    else if (opcode === LDC_W) yield { by: 'load', index: code.readUInt16BE(at + 1) };
    else if (opcode >= INVOKEVIRTUAL && opcode <= INVOKEDYNAMIC) {
      yield { by: opcode === INVOKEDYNAMIC ? 'dynamic-call' : 'call', index: code.readUInt16BE(at + 1) };
    }
  }
}

function lengthAt(code: Buffer, at: number): number {
  const opcode = code.readUInt8(at);
  // A switch's operands start at a multiple of four.
  const table = (at + 4) & ~3;
  switch (opcode) {
    case TABLESWITCH:
      return table - at + 12 + 4 * Math.max(0, code.readInt32BE(table + 8) - code.readInt32BE(table + 4) + 1);
    case LOOKUPSWITCH:
      return table - at + 8 + 8 * code.readUInt32BE(table + 4);
    case WIDE:
      return code[at + 1] === IINC ? 6 : 4;
    default:
      return LENGTHS[opcode] ?? 1;
  }
}
