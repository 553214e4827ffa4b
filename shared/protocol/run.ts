/** Running a program with a logging configuration. */
import type { DocumentParams } from './documents';

export type RunTarget =
  | { readonly kind: 'source'; readonly path: string }
  | { readonly kind: 'class'; readonly name: string; readonly classPath: readonly string[] }
  | { readonly kind: 'jar'; readonly path: string };

export interface LaunchParams extends DocumentParams {
  readonly target: RunTarget;
}

export interface Launch {
  readonly command: string;
  readonly args: readonly string[];
}

export interface RunRequests {
  /** The process that runs a target with the document's logging. Fails with a message for the user. */
  'logwright/launch': { params: LaunchParams; result: Launch };
}
