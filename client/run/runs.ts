import { EventEmitter, type Disposable, type Uri } from 'vscode';

/** A program that this window started and that has not ended. */
export interface Run {
  /** The value of its JVM's `logwright.run` property. */
  readonly id: string;
  readonly title: string;
  readonly configuration: Uri;
}

const runs = new Set<Run>();
const changed = new EventEmitter<void>();

export const onDidChangeRuns = changed.event;

/** Oldest first. */
export function currentRuns(): readonly Run[] {
  return [...runs];
}

/** Lists a run until the result is disposed of. */
export function listRun(run: Run): Disposable {
  runs.add(run);
  changed.fire();
  return {
    dispose: () => {
      if (runs.delete(run)) changed.fire();
    },
  };
}
