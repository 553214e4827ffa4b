/** Installs the VSIX, and opens a folder that is not trusted and at first has nothing for Logwright. */
import { existsSync, mkdirSync, mkdtempSync, readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { execFileSync } from 'node:child_process';
import { tmpdir } from 'node:os';
import path from 'node:path';
import { expect, onTestFinished, test } from 'vitest';
import { node } from '../../scripts/lib/shell.mjs';
import { openWorkbench } from './host/workbench.mjs';

const PATIENTLY = { timeout: 60_000, interval: 250 };

/** What the extension hosts have logged, which names each activation and its cause. */
function hostLogs(profile) {
  const folder = path.join(profile, 'logs');
  return readdirSync(folder, { recursive: true })
    .filter((file) => file.endsWith('remoteexthost.log'))
    .map((file) => readFileSync(path.join(folder, file), 'utf8'))
    .join('\n');
}

function serverRuns(profile) {
  const processes = execFileSync('ps', ['-A', '-ww', '-o', 'args='], { encoding: 'utf8' }).split('\n');
  return processes.some((line) => line.includes(profile) && line.includes('dist/server.js'));
}

test('the installed extension starts only when needed, and runs nothing in Restricted Mode', async () => {
  const scratch = mkdtempSync(path.join(tmpdir(), 'logwright-installed-'));
  onTestFinished(() => rmSync(scratch, { recursive: true, force: true }));
  const folder = path.join(scratch, 'shop');
  const write = (name, text, options?) => {
    mkdirSync(path.dirname(path.join(folder, name)), { recursive: true });
    writeFileSync(path.join(folder, name), text, options);
  };
  const trace = path.join(scratch, 'java-was-run');
  write('jdk/bin/java', `#!/bin/sh\ntouch '${trace}'\n`, { mode: 0o755 });
  write('.vscode/settings.json', JSON.stringify({ 'logwright.java.home': path.join(folder, 'jdk') }));
  write('gradle.properties', 'org.gradle.caching=true\n');
  write('application.properties', 'logging.level.root=DEBUG\n');
  const vsix = path.join(scratch, 'logwright.vsix');
  node(['scripts/build.mjs']);
  node(['scripts/package.mjs', vsix], { stdio: ['ignore', 'ignore', 'inherit'] });
  const { page, profile, openFile, runCommand, close } = await openWorkbench({
    folder,
    vsix,
    trusted: false,
  });
  onTestFinished(close);
  const activations = () => hostLogs(profile).match(/_doActivateExtension logwright.*/g) ?? [];

  await expect.poll(() => hostLogs(profile), PATIENTLY).toContain('Eager extensions activated');
  expect(activations()).toEqual([]);

  write('src/texts_de.properties', 'hello = Hallo\n');
  await page.reload();
  await expect.poll(activations, PATIENTLY).toEqual([expect.stringContaining('workspaceContains')]);

  write('trace.properties', 'handlers = java.util.logging.ConsoleHandler\nshop.level = DEBUG\n');
  await openFile('application.properties');
  await openFile('gradle.properties');
  expect(serverRuns(profile)).toBe(false);

  await openFile('trace.properties');
  await page.locator('.squiggly-error').first().waitFor();
  expect(serverRuns(profile)).toBe(true);
  await runCommand('Logwright: Run with Logging');
  await page.locator('.notification-toast', { hasText: 'needs a workspace that you trust' }).waitFor();
  expect(existsSync(trace)).toBe(false);
});
