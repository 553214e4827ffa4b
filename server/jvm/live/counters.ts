/** Reads the file in which a HotSpot JVM publishes facts about itself, as `jps` does. */
import { readFileSync } from 'node:fs';

export interface Counters {
  readonly command: string;
  /** From every source, joined by spaces and cut off after a kilobyte. */
  readonly options: string;
  readonly allowsAttaching: boolean;
  /** In milliseconds since 1970. */
  readonly startedAt: number;
}

const MAGIC = 0xcafec0c0;
const HEADER = { byteOrder: 4, isReady: 7, firstEntry: 24, entryCount: 28 };
const ENTRY = { length: 0, name: 4, data: 16 };

/** Undefined when the file is missing or damaged, or its JVM is still starting. */
export function readCounters(path: string): Counters | undefined {
  try {
    return parse(readFileSync(path));
  } catch {
    return undefined;
  }
}

function parse(bytes: Buffer): Counters | undefined {
  if (bytes.readUInt32BE(0) !== MAGIC || !bytes[HEADER.isReady]) return undefined;
  const view = new DataView(bytes.buffer, bytes.byteOffset, bytes.length);
  const isLittleEndian = bytes[HEADER.byteOrder] === 1;
  const intAt = (offset: number): number => view.getInt32(offset, isLittleEndian);
  const textAt = (offset: number): string => bytes.toString('utf8', offset, bytes.indexOf(0, offset));

  const offsets = new Map<string, number>();
  let entry = intAt(HEADER.firstEntry);
  for (let left = intAt(HEADER.entryCount); left > 0 && intAt(entry + ENTRY.length) > 0; left--) {
    offsets.set(textAt(entry + intAt(entry + ENTRY.name)), entry + intAt(entry + ENTRY.data));
    entry += intAt(entry + ENTRY.length);
  }
  const [command, options, capabilities, start] = [
    'sun.rt.javaCommand',
    'java.rt.vmArgs',
    'sun.rt.jvmCapabilities',
    'sun.rt.createVmBeginTime',
  ].map((name) => offsets.get(name));
  if (!command || !options || !capabilities || !start) return undefined;
  return {
    command: textAt(command),
    options: textAt(options),
    allowsAttaching: textAt(capabilities).startsWith('1'),
    startedAt: Number(view.getBigInt64(start, isLittleEndian)),
  };
}
