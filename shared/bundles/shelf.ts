import type { Source } from '../properties/source';

/** The files around a bundle's file. The core does no I/O, so whoever calls it provides this. */
export interface Shelf {
  /** The names of the `.properties` files in a folder. Paths have forward slashes. */
  namesIn(folder: string): readonly string[];
  /** Unsaved text wins. It gives the very same object until the file changes, so work on it can be memoized. */
  read(path: string): Source | undefined;
}
