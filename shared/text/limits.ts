/** What Logwright takes on in one file. Each is far above what people write, and docs/limits.md states them all. */

export const LARGEST_FILE_MB = 16;
export const MOST_LINES = 1_000_000;
export const MOST_ENTRIES = 250_000;

/** In characters, for a key and for each name in a list. */
export const LONGEST_NAME = 10_000;
/** In segments between dots. */
export const DEEPEST_NAME = 100;
/** In characters, for all values but lists of names. */
export const LONGEST_VALUE = 1_000_000;
/** In one list. Much work is done for each logger and each handler that it reaches. */
export const MOST_HANDLERS = 1000;

/** Of filters within filters. */
export const DEEPEST_FILTER = 200;
/** Of `${…}` within `${…}`. */
export const DEEPEST_EXPRESSION = 100;

/** With the last one, which says how many are left out. */
export const MOST_DIAGNOSTICS = 1000;
