/** The files of a jar or a class folder, named with `/`. Both methods throw at what cannot be read. */
export interface Archive {
  names(): Iterable<string>;
  read(name: string): Buffer | undefined;
}

const MOST_ENTRIES = 500_000;
const LARGEST_ENTRY_MB = 16;

export function checkEntrySize(size: number): void {
  if (size > LARGEST_ENTRY_MB * 2 ** 20) throw new Error(`it holds more than ${LARGEST_ENTRY_MB} MB`);
}

export function checkEntryCount(count: number): void {
  if (count > MOST_ENTRIES) throw new Error(`it has more than ${MOST_ENTRIES} entries`);
}
