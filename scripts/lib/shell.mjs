// What the scripts share. This uses Node alone, since it runs before the dependencies are installed.
import { spawnSync } from 'node:child_process';
import { accessSync, constants, statSync } from 'node:fs';
import path from 'node:path';

export const root = path.resolve(import.meta.dirname, '..', '..');
export const cache = path.join(root, '.cache');
export const vsix = path.join(root, 'logwright.vsix');

/** A failure whose message tells the user what to do, so it needs no stack trace. */
export class SetupError extends Error {}

/** Runs a script's body, and turns a SetupError into its message and exit code 1. */
export async function main(body) {
  try {
    await body();
  } catch (error) {
    if (!(error instanceof SetupError)) throw error;
    console.error(`\n${error.message}`);
    process.exit(1);
  }
}

export function announce(step) {
  console.log(`\n> ${step}`);
}

/** Runs a program to its end, by default in the project's root and on this terminal. */
export function run(program, args, options = {}) {
  const { status, signal, error } = spawnSync(program, args, { cwd: root, stdio: 'inherit', ...options });
  if (status === 0) return;
  const cause = error?.message ?? (signal ? `signal ${signal}` : `exit code ${status}`);
  throw new SetupError(`Failed (${cause}): ${[path.basename(program), ...args].join(' ')}`);
}

export function node(args, options) {
  run(process.execPath, args, options);
}

/** Prefers npm's own script to the one on PATH, which on Windows is a batch file that needs a shell. */
export function npm(args, options) {
  const script = process.env.npm_execpath;
  if (script?.endsWith('npm-cli.js')) node([script, ...args], options);
  else run('npm', args, options);
}

/** The path of the first of these programs that is on PATH. */
export function which(...programs) {
  const folders = (process.env.PATH ?? '').split(path.delimiter).filter(Boolean);
  const endings = process.platform === 'win32' ? ['.exe', '.cmd'] : [''];
  return programs
    .flatMap((program) => folders.flatMap((folder) => endings.map((ending) => path.join(folder, program + ending))))
    .find(isExecutable);
}

export function isExecutable(file) {
  try {
    accessSync(file, constants.X_OK);
    return statSync(file).isFile();
  } catch {
    return false;
  }
}
