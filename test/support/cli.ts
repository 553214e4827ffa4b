import { spawnSync } from 'node:child_process';
import { mkdirSync, mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { dirname, join, resolve } from 'node:path';
import { onTestFinished } from 'vitest';

export const CLI = resolve('dist/cli.js');

/** A folder with these files, which lasts for one test, and the built command line to run in it. */
export function scratchProject(files: Record<string, string | Uint8Array>) {
  const folder = mkdtempSync(join(tmpdir(), 'logwright-'));
  onTestFinished(() => rmSync(folder, { recursive: true, force: true }));
  for (const [name, content] of Object.entries(files)) {
    mkdirSync(dirname(join(folder, name)), { recursive: true });
    writeFileSync(join(folder, name), content);
  }
  const logwright = (...args: string[]) =>
    spawnSync(process.execPath, [CLI, ...args], { cwd: folder, encoding: 'utf8', maxBuffer: 2 ** 28 });
  return { folder, logwright, json: (...args: string[]) => JSON.parse(logwright(...args, '--format', 'json').stdout) };
}
