import { spawnSync } from 'node:child_process';
import { chmodSync, copyFileSync, readFileSync, symlinkSync, truncateSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { CLI, scratchProject } from '../support/cli';

const FILE = 'logging.properties';
const HEAD = 'handlers=java.util.logging.ConsoleHandler\n';
const TOO_DEEP = `${HEAD}${'a.'.repeat(200_000)}level=fine\n`;

test.each([['check'], ['check', '--fix'], ['tree'], ['explain', '--logger', 'a', '--level', 'INFO']])(
  '%s refuses a file past a limit, and leaves it as it is',
  (...command) => {
    const { folder, logwright } = scratchProject({ [FILE]: TOO_DEEP });
    expect(logwright(...command, FILE)).toMatchObject({
      status: 2,
      stderr: `logwright: Cannot check ${FILE}: a name has more than 100 segments on line 2.\n`,
    });
    expect(readFileSync(join(folder, FILE), 'utf8')).toBe(TOO_DEEP);
  },
);

test('each file that cannot be read gets one line, and the others are checked', () => {
  const { folder, logwright } = scratchProject({
    [FILE]: HEAD,
    'huge.properties': '',
    'binary/logging.properties': Uint8Array.from({ length: 5000 }, (_, index) => index * 7),
  });
  truncateSync(join(folder, 'huge.properties'), 100 * 2 ** 20);
  const { status, stdout, stderr } = logwright('check', 'huge.properties', `binary/${FILE}`, 'gone.properties', FILE);
  expect(stderr.trimEnd().split('\n')).toEqual([
    'logwright: Cannot read huge.properties: it is larger than 16 MB.',
    `logwright: Cannot check binary/${FILE}: it is binary, not text.`,
    'logwright: Cannot read gone.properties: no such file or directory.',
  ]);
  expect({ status, stdout }).toEqual({ status: 2, stdout: 'Checked 1 file: no problems.\n' });
});

test.skipIf(process.platform === 'win32')('links that loop are passed over in a folder and refused by name', () => {
  const { folder, logwright } = scratchProject({ [FILE]: HEAD });
  symlinkSync('.', join(folder, 'again'));
  symlinkSync('loop.properties', join(folder, 'loop.properties'));
  expect(logwright('check', '.')).toMatchObject({ status: 0, stdout: 'Checked 1 file: no problems.\n' });
  expect(logwright('check', 'loop.properties')).toMatchObject({
    status: 2,
    stderr: expect.stringContaining('symbolic links'),
  });
});

test.runIf(process.platform !== 'win32')('a file without read permission is refused', () => {
  const { folder } = scratchProject({ [FILE]: HEAD, 'cli.js': readFileSync(CLI) });
  chmodSync(folder, 0o755);
  chmodSync(join(folder, FILE), 0);
  // Root may read anything, so it hands over to nobody, and copies the programs to where that user can reach them.
  const isRoot = process.getuid() === 0;
  const node = isRoot ? join(folder, 'node') : process.execPath;
  if (isRoot) copyFileSync(process.execPath, node);
  for (const program of isRoot ? ['node', 'cli.js'] : []) chmodSync(join(folder, program), 0o755);
  const result = spawnSync(node, ['cli.js', 'check', '.'], {
    cwd: folder,
    encoding: 'utf8',
    ...(isRoot && { uid: 65534 }),
  });
  expect(result).toMatchObject({ status: 2, stderr: expect.stringContaining('permission denied') });
});

test('an error behind thousands of hints still gives exit code 1', () => {
  const { logwright } = scratchProject({ [FILE]: `${HEAD}${'a.level=INFO\n'.repeat(3000)}b.level=LOUD\n` });
  const { status, stdout } = logwright('check', FILE);
  expect(status).toBe(1);
  expect(stdout).toContain('2,001 more problems are not listed');
});
