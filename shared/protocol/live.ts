/** The requests about running JVMs. Each fails, within a time limit, with a message for the user. */
import type { TextEdit } from './documents';

export interface JvmView {
  readonly pid: number;
  /** Its main class or jar, and the arguments. */
  readonly command: string;
}

export interface LiveLevel {
  readonly name: string;
  /** Null for a level of the program's own, of which the JVM tells only the name. */
  readonly value: number | null;
}

export interface LiveLoggerNode {
  /** The full name, empty for the root. */
  readonly name: string;
  /** The name relative to the parent node. */
  readonly label: string;
  /** False for a package that only groups loggers. Setting it sets those. */
  readonly exists: boolean;
  /** The level of this very logger. */
  readonly level: LiveLevel | null;
  readonly effectiveLevel: LiveLevel;
  /** What its level was when attaching, or null when it is the same now. */
  readonly atAttach: { readonly level: LiveLevel | null } | null;
  /** What the configuration gives it, or null when its own level is the same there or no file was given. */
  readonly inFile: { readonly level: LiveLevel | null; readonly effectiveLevel: LiveLevel } | null;
  readonly children: readonly LiveLoggerNode[];
}

export interface LiveView {
  readonly jvm: JvmView;
  readonly root: LiveLoggerNode;
  /** The levels to choose from, most severe first. */
  readonly levels: readonly LiveLevel[];
  /** Sentences to show the user once: what a change did beyond the obvious, or could not do. */
  readonly notes: readonly string[];
}

export interface LiveParams {
  /** Of an attached JVM. */
  readonly pid: number;
  /** The URI of the logging configuration to compare with. It need not be open. */
  readonly uri?: string | undefined;
}

export interface AttachParams {
  /** A process, or the JVM of a run, by the id in its launch. */
  readonly target: { readonly pid: number } | { readonly run: string };
  readonly uri?: string | undefined;
}

export interface LiveLoggerParams extends LiveParams {
  readonly logger: string;
}

export interface SetLiveLevelParams extends LiveLoggerParams {
  /** Null makes it inherit. */
  readonly level: string | null;
}

export interface LiveFileParams extends LiveParams {
  readonly uri: string;
}

/** The notification that an attached JVM is gone. */
export const LIVE_ENDED = 'logwright/live/ended';
export interface LiveEnded {
  readonly pid: number;
  readonly message: string;
}

/** The notification of what became of a saved file in the JVMs that run with it. */
export const RELOADED = 'logwright/live/reloaded';
export interface Reloaded {
  readonly uri: string;
  readonly isApplied: boolean;
  readonly message: string;
}

export interface LiveRequests {
  /** The user's JVMs. None is attached to or signalled. */
  'logwright/live/list': { params: Record<string, never>; result: readonly JvmView[] };
  /** Attaching again to the same JVM keeps its session. */
  'logwright/live/attach': { params: AttachParams; result: LiveView };
  /** Reads the loggers afresh. */
  'logwright/live/loggers': { params: LiveParams; result: LiveView };
  'logwright/live/setLevel': { params: SetLiveLevelParams; result: LiveView };
  /** Back to the level at attach time. For a package without a logger, its descendants go back. */
  'logwright/live/restore': { params: LiveLoggerParams; result: LiveView };
  /** The edits that give the file, which must be open, the live levels. The client applies them. */
  'logwright/live/saveLevels': { params: LiveFileParams; result: readonly TextEdit[] };
  /** Gives the JVM the file's levels. Refuses a file with errors. */
  'logwright/live/applyFile': { params: LiveFileParams; result: LiveView };
  /** The program runs on, with the levels as they are. */
  'logwright/live/detach': { params: { readonly pid: number }; result: null };
}
