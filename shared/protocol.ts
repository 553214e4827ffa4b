/** The custom requests and the settings, typed once for the server and its clients. Positions are LSP's. */
import type { DocumentParams, Location, Position, Range, TextEdit } from './protocol/documents';
import type { LiveRequests } from './protocol/live';
import type { RunRequests } from './protocol/run';

export type * from './protocol/documents';
export * from './protocol/live';
export * from './protocol/run';
import type { BundleWrapper } from './project/bundle-facts';

/** Most severe first. */
export const SEVERITIES = ['error', 'warning', 'info', 'hint'] as const;
export type Severity = (typeof SEVERITIES)[number];

export const BUNDLE_ENCODINGS = ['utf-8', 'iso-8859-1'] as const;
export const WRAPPER_FORMATTINGS = ['message-format', 'printf', 'none'] as const;

export type { BundleWrapper };

/** The `logwright` section of the user's settings. A client may leave out any of it. */
export interface Settings {
  /** Globs that overrule detection. Each maps to a runtime's id, `configuration` (any runtime), `bundle` or `ignore`. */
  readonly files?: Readonly<Record<string, string>>;
  /** Severities by rule name. */
  readonly rules?: Readonly<Record<string, Severity | 'off'>>;
  /** The major version of each runtime, by its id. For `jul` it is the JDK's. */
  readonly runtimeVersions?: Readonly<Record<string, number>>;
  /** The system properties that the JVM will have. */
  readonly systemProperties?: Readonly<Record<string, string>>;
  /** Jars, class folders and `folder/*`, relative to the workspace folder. */
  readonly classPath?: readonly string[];
  /** Paths relative to the workspace folder. A Java file is judged by the first that applies to it, or else the nearest. */
  readonly activeConfigurations?: readonly string[];
  /** How bundles are decoded. `utf-8` falls back to ISO-8859-1, as Java does since 9; `iso-8859-1` is Java 8's rule. */
  readonly bundleEncoding?: (typeof BUNDLE_ENCODINGS)[number];
  readonly bundleWrappers?: readonly BundleWrapper[];
  readonly inlayHints?: boolean;
  readonly java?: { readonly home?: string };
}

export interface RuntimeView {
  readonly id: string;
  readonly title: string;
}

export interface DocumentStatus {
  readonly runtime: RuntimeView;
  /** All that there are to choose from. */
  readonly runtimes: readonly RuntimeView[];
  /** Why the file counts as this runtime's, as a phrase: "from its keys". */
  readonly reason: string;
}

export interface LevelView {
  readonly name: string;
  readonly value: number;
}

export interface HandlerNode {
  readonly id: string;
  /** A short name for lists. */
  readonly label: string;
  readonly className: string;
  readonly level: LevelView;
  /** Set when its class decides its level. Then `level` is a guess, as is the `writtenLevel` that rests on it. */
  readonly isLevelUnknown?: true | undefined;
  readonly formatter: string | null;
  /** The logger that it is attached to, which is an ancestor when the handler is inherited. */
  readonly attachedTo: string;
  /** Where the file names it. */
  readonly range: Range | null;
  /** The handlers that it passes records on to. */
  readonly children: readonly HandlerNode[];
}

export interface LoggerNode {
  /** The full name, empty for the root. */
  readonly name: string;
  /** The name relative to the parent node. */
  readonly label: string;
  /** The level that the file gives this very logger. */
  readonly level: LevelView | null;
  readonly effectiveLevel: LevelView;
  /** The logger that has the effective level, or null when it is the runtime's default. */
  readonly levelFrom: string | null;
  /** The lowest level that passes both the logger and a handler, or null when nothing is written. */
  readonly writtenLevel: LevelView | null;
  /** Whether the file has a level line for it, valid or not, that Clear Level would remove. */
  readonly hasLevelLine: boolean;
  /** The line to reveal: its level, or else its first line. */
  readonly range: Range | null;
  /** Where the code first asks for it, when the code's loggers were asked for. */
  readonly code?: Location | undefined;
  /** The handlers that its records are offered to: its own, then its ancestors'. */
  readonly destinations: readonly HandlerNode[];
  readonly children: readonly LoggerNode[];
}

export interface LoggerTreeParams extends DocumentParams {
  /** Whether to add the loggers that the project's code asks for. */
  readonly withCode?: boolean;
  /** Keeps only the loggers whose names contain this, in any case, and their ancestors. */
  readonly filter?: string;
}

export interface LoggerTreeView {
  readonly root: LoggerNode;
  /** The levels to choose from, most severe first. */
  readonly levels: readonly (LevelView & { readonly summary: string })[];
}

export interface SetLevelParams extends DocumentParams {
  readonly logger: string;
  /** Null clears the level. */
  readonly level: string | null;
}

export interface JavaStatus {
  /** The URI of the configuration that the Java file is judged by. */
  readonly active: string;
  /** Whether the settings name it. */
  readonly isChosen: boolean;
  /** All that apply to the file, likeliest first, each with its runtime's title. */
  readonly candidates: readonly { readonly uri: string; readonly runtime: string }[];
}

export interface LocaleView {
  readonly uri: string;
  /** The file name's suffix, such as `de_CH`. Empty for the base file. */
  readonly suffix: string;
  /** In words: "German (Switzerland)". */
  readonly title: string;
  /** How many of the family's keys it has no text for, of its own or from a parent of its language. */
  readonly missingCount: number;
}

export interface FamilyView {
  readonly name: string;
  /** The URI of the folder that holds its files. */
  readonly folder: string;
  readonly keyCount: number;
  /** The base file first. */
  readonly locales: readonly LocaleView[];
}

export interface MissingKey {
  readonly key: string;
  /** The text to translate, and where it stands. */
  readonly text: string;
  readonly location: Location;
}

export interface KeyParams extends DocumentParams {
  readonly key: string;
}

/** The kinds of the code actions that convert a bundle's selection, or all of it when nothing is selected. */
export const TO_ESCAPES = 'refactor.rewrite.toEscapes';
export const FROM_ESCAPES = 'refactor.rewrite.fromEscapes';

export interface ClassPathParams {
  /** The URI of a module's folder. */
  readonly folder: string;
  /** Absolute paths, which replace those sent before. */
  readonly entries: readonly string[];
}

/** A record to explain. What is left out gets a sample value. */
export interface RecordView {
  readonly logger: string;
  /** A name or a number. */
  readonly level: string;
  readonly message?: string | undefined;
  readonly parameters?: readonly string[] | undefined;
  readonly bundle?: { readonly name: string; readonly text?: string | undefined } | undefined;
  readonly source?: { readonly className: string; readonly method: string } | undefined;
  readonly hasThrown?: boolean | undefined;
}

export interface PositionParams extends DocumentParams {
  readonly position: Position;
}

/** What a logger's line or a log call tells of a record. */
export interface RecordSite {
  /** The URI of the configuration that decides its fate. */
  readonly uri: string;
  /** The key, or the head of the call. */
  readonly range: Range;
  readonly record: Omit<RecordView, 'level'> & { readonly level?: string | undefined };
  /** Sentences about where the running program may differ. */
  readonly caveats: readonly string[];
}

export interface ExplainParams extends DocumentParams {
  readonly record: RecordView;
}

export type Outcome = 'written' | 'doubled' | 'held' | 'dropped' | 'unknown';

export interface StepView {
  readonly message: string;
  readonly effect: 'passes' | 'stops' | 'holds' | 'unknown' | 'none';
  readonly depth: number;
  /** Null when a default decided. */
  readonly range: Range | null;
}

/** A stretch of output in one style. */
export interface TextRun {
  readonly text: string;
  /** One of a terminal's eight colours, from 0 for black. */
  readonly colour?: number | undefined;
  readonly isBold?: boolean | undefined;
}

export interface DeliveryView {
  readonly handler: string;
  /** Null when only `dependsOn` can tell. */
  readonly output: readonly TextRun[] | null;
  readonly dependsOn: string | null;
  /** Sentences about the files that it writes to. */
  readonly files: string | null;
}

export interface RemedyView {
  readonly title: string;
  readonly sideEffects: readonly string[];
  readonly edits: readonly TextEdit[];
}

export interface Explanation {
  readonly outcome: Outcome;
  readonly verdict: string;
  readonly steps: readonly StepView[];
  readonly deliveries: readonly DeliveryView[];
  readonly remedies: readonly RemedyView[];
}

export interface GridParams extends DocumentParams {
  /** Keeps only the loggers whose names contain this, in any case. */
  readonly filter?: string;
  /** Loggers to show whatever the filter, and whether or not the file names them. */
  readonly loggers?: readonly string[];
}

export interface GridCell {
  readonly outcome: Outcome;
  /** Indexes into the grid's handlers, one for each time that the record is written. */
  readonly handlers: readonly number[];
}

export interface GridRow {
  readonly logger: string;
  readonly label: string;
  /** One for each of the grid's levels. */
  readonly cells: readonly GridCell[];
}

export interface GridView {
  readonly runtime: string;
  /** Most severe first. */
  readonly levels: readonly string[];
  readonly handlers: readonly string[];
  readonly rows: readonly GridRow[];
  /** How many more loggers match. */
  readonly omitted: number;
}

/** The server command that rewrites a saved file in another encoding. Its first argument is the file's URI. */
export const RESAVE_COMMAND = 'logwright.resave';

/** The notification that answers may have changed although no text has. A client gets it by asking for it. */
export const INVALIDATED = 'logwright/invalidated';

/** What a client may announce under `experimental` in its capabilities. */
export interface ExperimentalCapabilities {
  readonly [INVALIDATED]?: boolean;
}

/** Every custom request. Those that answer null do so for a document that is no logging configuration. */
export interface Requests extends RunRequests, LiveRequests {
  'logwright/status': { params: DocumentParams; result: DocumentStatus | null };
  /** Fails with a message for the user when the tree is too large to send. */
  'logwright/loggerTree': { params: LoggerTreeParams; result: LoggerTreeView | null };
  /** The edits that set or clear a logger's level. The client applies them, so they can be undone. */
  'logwright/setLevel': { params: SetLevelParams; result: readonly TextEdit[] | null };
  /** What becomes of a record of each logger at each level. */
  'logwright/grid': { params: GridParams; result: GridView | null };
  /** One record's journey. Fails with a message for the user. */
  'logwright/explain': { params: ExplainParams; result: Explanation | null };
  /** Null unless the position is on a logger's line, or on a logger or log call in a Java file. */
  'logwright/recordAt': { params: PositionParams; result: RecordSite | null };
  /** Null unless the document is a Java file that logs and has a configuration. */
  'logwright/javaStatus': { params: DocumentParams; result: JavaStatus | null };
  /** The message bundles of the workspace, open or not. */
  'logwright/bundles': { params: Record<string, never>; result: readonly FamilyView[] };
  /** What a locale's file lacks, in the order of the base file. It need not be open. */
  'logwright/missingKeys': { params: DocumentParams; result: readonly MissingKey[] };
  /** The edits that give an open locale's file a key with its base text. Fails with a message for the user. */
  'logwright/addKey': { params: KeyParams; result: readonly TextEdit[] };
  /** Where an open locale's file has a key's text. */
  'logwright/findText': { params: KeyParams; result: Range | null };
  /** Tells the server a class path that the editor knows. */
  'logwright/setClassPath': { params: ClassPathParams; result: null };
}
