// The two hosts of the `vscode`-API suite. Each runs it, and rejects if it fails.
import path from 'node:path';
import { runTests } from '@vscode/test-electron';
import { chooseEditor, installedDesktop } from '../../../scripts/lib/editors.mjs';
import { openWorkbench, writeUserSettings } from './workbench.mjs';

export function chooseHost() {
  return chooseEditor() === 'desktop'
    ? { name: 'desktop VS Code', run: runOnDesktop }
    : { name: 'code-server', run: runInCodeServer };
}

/** Where none is installed, @vscode/test-electron downloads one. */
async function runOnDesktop({ scratch, folder, extensionDevelopmentPath, extensionTestsPath, env }) {
  const profile = path.join(scratch, 'profile');
  writeUserSettings(profile, {});
  await runTests({
    vscodeExecutablePath: installedDesktop(),
    extensionDevelopmentPath,
    extensionTestsPath,
    extensionTestsEnv: env,
    launchArgs: [folder, `--user-data-dir=${profile}`, `--extensions-dir=${path.join(profile, 'extensions')}`],
  });
}

async function runInCodeServer({ folder, extensionDevelopmentPath, extensionTestsPath, env }) {
  let finish;
  const finished = new Promise((resolve) => (finish = resolve));
  const workbench = await openWorkbench({
    folder,
    extensionDevelopmentPath,
    extensionTestsPath,
    env,
    async beforeLoad(page) {
      page.on('crash', () => finish('a crash of the page'));
      await page.exposeFunction('codeAutomationExit', finish);
      await page.exposeFunction('codeAutomationLog', (type, args) => type === 'error' && console.error(...args));
    },
  });
  const watchdog = setTimeout(finish, 10 * 60_000, 'no result in ten minutes');
  const result = await finished;
  clearTimeout(watchdog);
  await workbench.close();
  if (result !== 0)
    throw new Error(`The suite ended with ${typeof result === 'number' ? `exit code ${result}` : result}.`);
}
