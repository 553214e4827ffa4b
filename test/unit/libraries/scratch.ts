import { mkdirSync, mkdtempSync, realpathSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { dirname, join } from 'node:path';
import { afterAll } from 'vitest';

/** Gives a function that writes files into a new folder and returns it. The folders go when the test file ends. */
export function scratchFolders() {
  const root = realpathSync(mkdtempSync(join(tmpdir(), 'logwright-')));
  afterAll(() => rmSync(root, { recursive: true, force: true }));
  return (files: Record<string, string | Uint8Array> = {}) => {
    const folder = mkdtempSync(join(root, 'case-'));
    for (const [name, content] of Object.entries(files)) {
      mkdirSync(dirname(join(folder, name)), { recursive: true });
      writeFileSync(join(folder, name), content);
    }
    return folder;
  };
}

export function nothingSkipped(path: string, reason: string) {
  throw new Error(`Skipped ${path}: ${reason}`);
}
