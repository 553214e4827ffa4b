// Sets up what the suites need, then runs every check. Arguments go to vitest.
import { CHROMIUM, ensureDependencies, ensureTools, JDK, MAVEN } from './lib/prerequisites.mjs';
import { ensureCodeServer } from './lib/code-server-setup.mjs';
import { chooseEditor } from './lib/editors.mjs';
import { announce, main, node, npm } from './lib/shell.mjs';

await main(() => {
  const inBrowser = chooseEditor() === 'code-server';
  ensureTools(JDK, MAVEN, ...(inBrowser ? [CHROMIUM] : []));
  ensureDependencies();
  if (inBrowser) ensureCodeServer();

  for (const script of ['lint', 'typecheck', 'build']) npm(['run', script]);
  announce('Running the suites');
  node(['node_modules/vitest/vitest.mjs', 'run', ...process.argv.slice(2)]);
});
