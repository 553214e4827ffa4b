import type { Range } from '../protocol/documents';

export interface Place {
  /** Absolute. */
  readonly path: string;
  readonly range: Range;
}
