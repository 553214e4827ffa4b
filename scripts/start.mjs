// Builds the extension and opens examples/ with it, in a profile of its own under .cache/.
import { randomBytes } from 'node:crypto';
import path from 'node:path';
import { startCodeServer } from './lib/code-server.mjs';
import { ensureDependencies } from './lib/prerequisites.mjs';
import { announce, cache, main, node, root, run, SetupError, vsix, which } from './lib/shell.mjs';

const examples = path.join(root, 'examples');

function openOnDesktop() {
  // On Windows `code` is a batch file. Its shell sees only these fixed, relative words.
  const code = (...args) =>
    run('code', ['--user-data-dir=.cache/desktop', '--extensions-dir=.cache/desktop/extensions', ...args], {
      shell: process.platform === 'win32',
    });
  announce('Opening examples/ in VS Code');
  code('--install-extension', path.basename(vsix), '--force');
  code('--new-window', 'examples');
}

async function serveInBrowser(port) {
  const password = randomBytes(12).toString('hex');
  const server = await startCodeServer({ profile: path.join(cache, 'browser'), vsix, password, port });
  console.log(`
Logwright is ready. Press Ctrl+C to stop.

  Address:  ${server.url}/?folder=${encodeURIComponent(examples).replaceAll('%2F', '/')}
  Password: ${password}
`);
  await server.exited;
  throw new SetupError('code-server stopped unexpectedly. Its logs are in .cache/browser/.');
}

function requestedPort() {
  const text = process.env.PORT || '0';
  if (!/^\d+$/.test(text) || Number(text) > 65535) throw new SetupError(`PORT is "${text}", which is no port number.`);
  return Number(text);
}

await main(async () => {
  const port = requestedPort();
  ensureDependencies();
  announce('Building and packaging');
  node(['scripts/build.mjs']);
  node(['scripts/package.mjs']);
  if (which('code')) openOnDesktop();
  else await serveInBrowser(port);
});
