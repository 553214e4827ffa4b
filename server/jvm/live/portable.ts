/** Inspects processes where there is no /proc. Only a JVM that publishes counters is known for one. */
import { spawnSync } from 'node:child_process';
import { existsSync, readdirSync } from 'node:fs';
import { tmpdir, userInfo } from 'node:os';
import { join } from 'node:path';
import { readCounters } from './counters';
import type { Inspection } from './inspection';

const IS_WINDOWS = process.platform === 'win32';

function countersFolder(temporary: string): string {
  return join(temporary, `hsperfdata_${userInfo().username}`);
}

export function candidates(temporary = tmpdir()): number[] {
  const folder = countersFolder(temporary);
  return existsSync(folder) ? readdirSync(folder).map(Number).filter(Number.isInteger) : [];
}

export function inspect(pid: number, temporary = tmpdir()): Inspection {
  const state = IS_WINDOWS ? windowsState(pid) : posixState(pid);
  if (!state) return { kind: 'gone' };
  const counters = readCounters(join(countersFolder(temporary), String(pid)));
  // A JVM that was killed leaves its file behind, and its id may have gone to another process since.
  if (!counters || !(state.startedAt <= counters.startedAt)) return { kind: 'other' };
  const options = counters.options.split(' ');
  const ignoresSignal = options.includes('-Xrs') || options.includes('-XX:+ReduceSignalUsage');
  // Options beyond the counter's end are not known.
  const handlesSignal = !ignoresSignal && counters.options.length < 1023;
  return {
    kind: 'jvm',
    pid,
    command: counters.command,
    options,
    startOrder: counters.startedAt,
    isStopped: state.isStopped,
    allowsAttaching: counters.allowsAttaching,
    survivesAttaching: IS_WINDOWS || handlesSignal || existsSync(join(temporary, `.java_pid${pid}`)),
  };
}

interface State {
  readonly isStopped: boolean;
  readonly startedAt: number;
}

function posixState(pid: number): State | undefined {
  const env = { LC_ALL: 'C', TZ: 'UTC' };
  const ps = spawnSync('/bin/ps', ['-o', 'state=', '-o', 'lstart=', '-p', String(pid)], { encoding: 'utf8', env });
  if (ps.error) throw ps.error;
  const [, state, start] = /^\s*(\S+)\s+(.+)/.exec(ps.stdout) ?? [];
  if (!state || state.startsWith('Z')) return undefined;
  return { isStopped: state.startsWith('T'), startedAt: Date.parse(`${start} UTC`) };
}

/** Windows removes the counters with their JVM, and has no signals: this only asks whether the process exists. */
function windowsState(pid: number): State | undefined {
  try {
    process.kill(pid, 0);
    return { isStopped: false, startedAt: 0 };
  } catch {
    return undefined;
  }
}
