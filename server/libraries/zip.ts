/** Reads single entries of a zip file. It is not kept open, which on Windows would stop a build from replacing it. */
import { closeSync, openSync, readSync } from 'node:fs';
import { inflateRawSync } from 'node:zlib';
import { checkEntryCount, checkEntrySize, type Archive } from './archive';

/** The signature of each kind of record, and the length of its fixed part. */
const LOCAL = { signature: 0x04034b50, length: 30 };
const CENTRAL = { signature: 0x02014b50, length: 46 };
const END = { signature: 0x06054b50, length: 22 };
const END_64 = { signature: 0x06064b50, length: 56 };
const LOCATOR_64 = { signature: 0x07064b50, length: 20 };

const LONGEST_COMMENT = 0xffff;
const SEE_ZIP64 = 0xffffffff;
const ZIP64_FIELD = 1;
const [STORED, DEFLATED] = [0, 8];
const LARGEST_DIRECTORY_MB = 64;
/** Real jars unpack to less than ten times their size. */
const GREATEST_RATIO = 100;
const ALWAYS_ALLOWED = 64 * 2 ** 20;

type ReadAt = (position: number, length: number) => Buffer;

interface Entry {
  readonly method: number;
  readonly size: number;
  readonly packedSize: number;
  readonly position: number;
}

interface Directory {
  readonly start: number;
  readonly length: number;
  /** The length of a launcher script that the recorded offsets leave out. */
  readonly shift: number;
}

export function openZip(path: string, fileSize: number): Archive {
  const entries = withFile(path, (readAt) => readEntries(readAt, fileSize));
  return {
    names: () => entries.keys(),
    read(name) {
      const entry = entries.get(name);
      return entry && withFile(path, (readAt) => unpack(readAt, entry));
    },
  };
}

function withFile<Value>(path: string, use: (readAt: ReadAt) => Value): Value {
  const descriptor = openSync(path, 'r');
  try {
    return use((position, length) => {
      const bytes = Buffer.allocUnsafe(length);
      if (position < 0 || readSync(descriptor, bytes, 0, length, position) < length) throw damaged();
      return bytes;
    });
  } finally {
    closeSync(descriptor);
  }
}

function readEntries(readAt: ReadAt, fileSize: number): Map<string, Entry> {
  const { start, length, shift } = findDirectory(readAt, fileSize);
  if (length > LARGEST_DIRECTORY_MB * 2 ** 20) {
    throw new Error(`its list of entries is larger than ${LARGEST_DIRECTORY_MB} MB`);
  }
  const bytes = readAt(start, length);
  const entries = new Map<string, Entry>();
  let unpackedSize = 0;
  // The recorded count is not used, because some tools let it wrap round at 65,536.
  for (let at = 0; at < length;) {
    if (bytes.readUInt32LE(at) !== CENTRAL.signature) throw damaged();
    const nameEnd = at + CENTRAL.length + bytes.readUInt16LE(at + 28);
    const extraEnd = nameEnd + bytes.readUInt16LE(at + 30);
    const name = bytes.toString('utf8', at + CENTRAL.length, nameEnd);
    const widen = widener(bytes, nameEnd, extraEnd);
    const size = widen(bytes.readUInt32LE(at + 24));
    const packedSize = widen(bytes.readUInt32LE(at + 20));
    const position = widen(bytes.readUInt32LE(at + 42)) + shift;
    if (!name.endsWith('/')) entries.set(name, { method: bytes.readUInt16LE(at + 10), size, packedSize, position });
    checkEntryCount(entries.size);
    unpackedSize += Math.max(size, packedSize);
    at = extraEnd + bytes.readUInt16LE(at + 32);
  }
  if (unpackedSize > Math.max(ALWAYS_ALLOWED, fileSize * GREATEST_RATIO)) {
    throw new Error(`it unpacks to more than ${GREATEST_RATIO} times its size`);
  }
  return entries;
}

/** Numbers too large for their fields follow one another in an extra field, so they must be asked for in order. */
function widener(bytes: Buffer, extraStart: number, extraEnd: number): (narrow: number) => number {
  let taken = 0;
  return (narrow) => {
    if (narrow !== SEE_ZIP64) return narrow;
    for (let at = extraStart; at < extraEnd; at += 4 + bytes.readUInt16LE(at + 2)) {
      if (bytes.readUInt16LE(at) === ZIP64_FIELD) return readLong(bytes, at + 4 + 8 * taken++);
    }
    throw damaged();
  };
}

function findDirectory(readAt: ReadAt, fileSize: number): Directory {
  const tailStart = Math.max(0, fileSize - END_64.length - LOCATOR_64.length - END.length - LONGEST_COMMENT);
  const tail = readAt(tailStart, fileSize - tailStart);
  const holds = (at: number, { signature }: typeof END): boolean => at >= 0 && tail.readUInt32LE(at) === signature;

  for (let at = tail.length - END.length; at >= 0; at--) {
    if (!holds(at, END)) continue;
    const at64 = at - LOCATOR_64.length - END_64.length;
    const [end, length, offset] =
      holds(at - LOCATOR_64.length, LOCATOR_64) && holds(at64, END_64)
        ? [at64, readLong(tail, at64 + 40), readLong(tail, at64 + 48)]
        : [at, tail.readUInt32LE(at + 12), tail.readUInt32LE(at + 16)];
    const start = tailStart + end - length;
    // A comment may hold the signature too.
    if (start < offset) continue;
    const isGenuine =
      length === 0 ? at + END.length === tail.length : readAt(start, 4).readUInt32LE() === CENTRAL.signature;
    if (isGenuine) return { start, length, shift: start - offset };
  }
  throw new Error('it is not a zip file, or its end is missing');
}

function unpack(readAt: ReadAt, { method, size, packedSize, position }: Entry): Buffer {
  checkEntrySize(Math.max(size, packedSize));
  if (method !== STORED && method !== DEFLATED) throw new Error('it is packed in a way that Java cannot read');
  const header = readAt(position, LOCAL.length);
  if (header.readUInt32LE() !== LOCAL.signature) throw damaged();
  const packed = readAt(position + LOCAL.length + header.readUInt16LE(26) + header.readUInt16LE(28), packedSize);
  if (method === STORED) return packed;
  try {
    return inflateRawSync(packed, { maxOutputLength: size + 1, chunkSize: size + 64 });
  } catch {
    throw damaged();
  }
}

function readLong(bytes: Buffer, at: number): number {
  return Number(bytes.readBigUInt64LE(at));
}

function damaged(): Error {
  return new Error('it is damaged');
}
