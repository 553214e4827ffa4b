/** Running a program with a logging configuration. */
import type { DocumentParams, Range } from './documents';

/** Paths are absolute. `folder` holds the build file. */
export type RunTarget =
  | { readonly kind: 'source'; readonly path: string }
  | { readonly kind: 'class'; readonly name: string; readonly classPath: readonly string[] }
  | { readonly kind: 'jar'; readonly path: string }
  /** Without `mainClass`, the pom names it. `tests` is Surefire's `-Dtest`. */
  | {
      readonly kind: 'maven';
      readonly folder: string;
      readonly goal: 'exec:java' | 'test';
      readonly mainClass?: string | undefined;
      readonly tests?: string | undefined;
    }
  /** `mainClass` replaces that of the `run` task. `tests` is Gradle's `--tests`. */
  | {
      readonly kind: 'gradle';
      readonly folder: string;
      readonly task: 'run' | 'test';
      readonly mainClass?: string | undefined;
      readonly tests?: string | undefined;
    }
  /** `path` is a WAR or its folder. Without `runner`, the jar is looked for among the libraries and near the WAR. */
  | {
      readonly kind: 'jetty';
      readonly path: string;
      readonly runner?: string | undefined;
      readonly port?: number | undefined;
    }
  /** CATALINA_HOME, and CATALINA_BASE where it differs. */
  | { readonly kind: 'tomcat'; readonly home: string; readonly base?: string | undefined };

export interface FoundTarget {
  readonly label: string;
  /** Where it was found, or how it runs. */
  readonly detail: string;
  readonly target: RunTarget;
}

export interface MainMethod extends FoundTarget {
  /** The method's name. */
  readonly range: Range;
  /** The class's binary name. */
  readonly className: string;
  /** The URIs of the configurations that apply to the file, likeliest first. */
  readonly configurations: readonly string[];
}

export interface JvmOptionsParams extends DocumentParams {
  /** Levels by logger, for this run only. A temporary copy has them, and lowers the handlers that would hide them. */
  readonly levels?: Readonly<Record<string, string>> | undefined;
}

export interface LaunchParams extends JvmOptionsParams {
  readonly target: RunTarget;
  /** Passed to the program. For tests they go to the build tool, and for a web application to the server. */
  readonly args?: readonly string[] | undefined;
  /** The user's own options for the JVM. */
  readonly jvmOptions?: readonly string[] | undefined;
  /** Whether saving the file applies it to the running JVM, where that can be done. */
  readonly reload?: boolean | undefined;
}

export interface RunParams {
  /** The JVM has it as the system property `logwright.run`. */
  readonly id: string;
}

export interface Launch extends RunParams {
  readonly command: string;
  readonly args: readonly string[];
  /** The folder to start in, when the target has one. */
  readonly cwd?: string | undefined;
  /** Variables to set on top of the inherited ones. */
  readonly env?: Readonly<Record<string, string>> | undefined;
  /** The arguments are quoted for cmd.exe already: spawn with `windowsVerbatimArguments`. */
  readonly isVerbatim?: boolean | undefined;
  /** Whether saving the file applies it to this JVM. */
  readonly reloads: boolean;
  /** Sentences to show before the program's output. */
  readonly notes: readonly string[];
}

export interface JvmOptions extends RunParams {
  readonly options: readonly string[];
  /** The options as one line, quoted for this platform's shell. */
  readonly text: string;
  /** Jars that the class path must have, such as the log manager's. */
  readonly classPath: readonly string[];
  readonly notes: readonly string[];
}

export interface LogFilesParams extends DocumentParams {
  /** The folder that the program starts in, unless `target` has its own. The workspace folder by default. */
  readonly cwd?: string | undefined;
  readonly target?: RunTarget | undefined;
}

export interface HandlerFiles {
  /** The id of a `HandlerNode`. */
  readonly handler: string;
  /** The paths of the files that exist, newest first. */
  readonly files: readonly string[];
  /** A folder that the handler needs, does not create and will not find. */
  readonly missingFolder: string | null;
}

export interface ComplaintsParams extends DocumentParams {
  /** Whole lines of the program's output. */
  readonly lines: readonly string[];
}

export interface Complaint {
  /** An index into the lines asked about. */
  readonly index: number;
  /** The place in the configuration that it is about. */
  readonly range: Range;
}

/** Matches every line of output that may be a complaint, so that a client need not ask about the others. */
export const MAYBE_COMPLAINT =
  /Can't (load|set level)|Bad level|Unknown level|Handler error|Failed to (read or configure|load|instantiate|invoke setter)|ClassNotFoundException|NoSuchFileException|is not (defined|found)/;

export interface RunRequests {
  /** What could run with the document's logging, likeliest first. */
  'logwright/runTargets': { params: DocumentParams; result: readonly FoundTarget[] };
  /** The main methods of a Java document, each with the best way to run it. None when no configuration applies. */
  'logwright/mainMethods': { params: DocumentParams; result: readonly MainMethod[] };
  /** The process that runs a target with the document's logging. Fails with a message for the user. */
  'logwright/launch': { params: LaunchParams; result: Launch };
  /** The options for a JVM that something else starts. With `levels`, end the run once that JVM has exited. */
  'logwright/jvmOptions': { params: JvmOptionsParams; result: JvmOptions };
  /** Ends the processes that are left of a run and removes its temporary files. The server's exit does the latter too. */
  'logwright/endRun': { params: RunParams; result: null };
  /** The handlers that write files. */
  'logwright/logFiles': { params: LogFilesParams; result: readonly HandlerFiles[] };
  /** The lines of output in which the runtime complains about the document. */
  'logwright/complaints': { params: ComplaintsParams; result: readonly Complaint[] };
}
