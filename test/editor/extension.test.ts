import path from 'node:path';
import { expect, test } from 'vitest';
import { runSuite } from './host/launcher.mjs';

test('the packaged extension passes its suite in a real VS Code', async () => {
  const { host, output, failure } = await runSuite({
    entry: path.join(import.meta.dirname, 'suite/index.ts'),
    workspace: path.join(import.meta.dirname, 'workspace'),
  });
  // Written past the reporter, which may hide what a passing test logs.
  process.stdout.write(`\nEditor host: ${host}\n${output}\n`);

  expect(failure).toBeUndefined();
  expect(output, 'the suite ran to its end, and was not empty').toMatch(/^([1-9]\d*) of \1 passed$/m);
});
