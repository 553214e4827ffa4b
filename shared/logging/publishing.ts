import type { Entry } from '../properties/parse';
import type { Configuration, Handler } from './model';
import type { LogRecord } from './record';

/** What a runtime's filters, handlers and formatters do with a record, beyond comparing levels. */
export interface Publishing<Model extends Configuration = Configuration> {
  /** What a logger's own filter decides, if it has one. It is asked only about the record's own logger. */
  screenOnLogger?(configuration: Model, record: LogRecord): Screening | undefined;
  /** What a handler's filter decides, if it has one. */
  screen(configuration: Model, handler: Handler, record: LogRecord): Screening | undefined;
  /** For a handler that keeps records before it passes them to its children, such as MemoryHandler. */
  buffer?(configuration: Model, handler: Handler, record: LogRecord): Buffering | undefined;
  /** The text that a handler without children writes for a record that it accepts, without any header of its file. */
  write(configuration: Model, handler: Handler, record: LogRecord): Output;
  /** The text that the format or pattern in an entry gives, whether or not a handler uses it. */
  sample(configuration: Model, entry: Entry, record: LogRecord): Output | undefined;
  /** The files that a handler writes, if it does. */
  files(configuration: Model, handler: Handler, record: LogRecord): LogFiles | undefined;
}

export type Screening = { readonly entry: Entry | undefined } & (
  | {
      readonly is: 'accepted' | 'rejected';
      /** As the filter leaves it, which is how everything after it sees it. */
      readonly record: LogRecord;
      /** A clause, where the reason is not the obvious one: "it throws". */
      readonly because?: string | undefined;
    }
  /** `on` is a noun phrase: "class shop.AuditFilter". */
  | { readonly is: 'unknown'; readonly on: string; readonly mayRewrite?: boolean | undefined }
);

export interface Buffering {
  readonly isPassedOn: boolean;
  /** A predicate: "keeps it until a SEVERE record comes". */
  readonly account: string;
  readonly entry: Entry | undefined;
  /** What decides it, as a noun phrase, when the file cannot tell. */
  readonly dependsOn?: string | undefined;
  /** The handler's property and the value for it that would have it pass this record on. */
  readonly release?: readonly [property: string, value: string] | undefined;
}

export type Output =
  | { readonly is: 'text'; readonly text: string }
  /** `on` is a noun phrase: "class shop.JsonFormatter". */
  | { readonly is: 'unknown'; readonly on: string }
  /** `because` is a clause: "its formatter fails on the braces in the message". */
  | { readonly is: 'lost'; readonly because: string; readonly entry?: Entry | undefined };

export interface LogFiles {
  /** The one being written. It may start with `~` or another stand-in for a folder that is not known. */
  readonly current: string;
  /** Whether `current` is exactly the path that the JVM opens, resolved against its working folder. */
  readonly isExact: boolean;
  /** Names of those that rotation leaves behind: all of them if they are few, and otherwise examples. */
  readonly older: readonly string[];
  /** A clause about when it rotates: "rotates daily and keeps 90 days". */
  readonly rotation: string;
  /** The most disk that they can take, give or take one record a file. Undefined when they grow without bound. */
  readonly mostBytes: number | undefined;
  /** Whether the handler makes a missing folder, or fails without it. */
  readonly createsFolder: boolean;
}
