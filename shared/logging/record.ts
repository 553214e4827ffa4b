import type { Level } from './levels';

/** One call to a logger, with everything that a formatter can print. */
export interface LogRecord {
  readonly logger: string;
  readonly level: Level;
  /** As the code wrote it: a key, if the logger has a bundle. */
  readonly message: string;
  /** The bundle's name, and its text for the message if it has one. */
  readonly bundle?: { readonly name: string; readonly text: string | undefined } | undefined;
  /** Java strings. */
  readonly parameters: readonly string[];
  readonly thrown?: Thrown | undefined;
  /** Undefined when the caller is not known, as after `setSourceClassName(null)`. */
  readonly source?: Frame | undefined;
  readonly time: Moment;
  readonly thread: { readonly id: number; readonly name: string };
  readonly sequence: number;
}

export interface Moment {
  /** Since 1970. */
  readonly millis: number;
  /** Those below a millisecond. */
  readonly nanos: number;
  /** The JVM's default time zone, such as `UTC` or `Europe/Berlin`. */
  readonly zone: string;
}

export interface Frame {
  readonly className: string;
  readonly method: string;
  readonly file?: string | undefined;
  readonly line?: number | undefined;
}

export interface Thrown {
  readonly className: string;
  readonly message: string | undefined;
  readonly frames: readonly Frame[];
}

export const SAMPLE_THROWN: Thrown = {
  className: 'java.io.IOException',
  message: 'Disk full',
  frames: [
    { className: 'com.example.Store', method: 'save', file: 'Store.java', line: 42 },
    { className: 'com.example.Main', method: 'main', file: 'Main.java', line: 7 },
  ],
};

/** A record with plausible values for whatever is not given: the first one of the main thread, logged now. */
export function sampleRecord(given: Pick<LogRecord, 'logger' | 'level'> & Partial<LogRecord>): LogRecord {
  return {
    message: 'Sample message',
    parameters: [],
    thread: { id: 1, name: 'main' },
    sequence: 0,
    ...given,
    time: given.time ?? { millis: Date.now(), nanos: 0, zone: Intl.DateTimeFormat().resolvedOptions().timeZone },
  };
}
