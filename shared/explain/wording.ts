import type { LogFiles } from '../logging/publishing';
import { listOf } from '../text/prose';
import type { Trace } from './trace';

export const OUTCOMES: Readonly<Record<Trace['outcome'], string>> = {
  written: 'The record is written.',
  doubled: 'The record is written more than once.',
  held: 'The record is held back.',
  dropped: 'The record is dropped.',
  unknown: 'The record gets as far as the file can tell.',
};

const UNITS = ['bytes', 'KB', 'MB', 'GB', 'TB'];

function describeSize(bytes: number): string {
  const power = Math.min(Math.floor(Math.log2(Math.max(bytes, 1)) / 10), UNITS.length - 1);
  return `${Number((bytes / 1024 ** power).toFixed(1))} ${UNITS[power] ?? ''}`;
}

/** Plain text that quotes the user's paths. */
export function describeFiles({ current, older, rotation, mostBytes }: LogFiles): string {
  const earlier = older.length > 0 ? ` Older files: ${listOf(older)}.` : '';
  const disk =
    mostBytes === undefined ? 'Its use of disk has no bound.' : `It takes at most about ${describeSize(mostBytes)}.`;
  return `Writes to ${current}. It ${rotation}.${earlier} ${disk}`;
}
