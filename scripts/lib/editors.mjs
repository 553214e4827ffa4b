// Which editor hosts the `vscode`-API suite.
import { realpathSync } from 'node:fs';
import path from 'node:path';
import { isExecutable, SetupError, which } from './shell.mjs';

/** LOGWRIGHT_EDITOR chooses `desktop` or `code-server`. By default, desktop VS Code is preferred where it can run. */
export function chooseEditor() {
  const choice = process.env.LOGWRIGHT_EDITOR || (desktopIsAtHand() ? 'desktop' : 'code-server');
  if (choice === 'desktop' || choice === 'code-server') return choice;
  throw new SetupError(`LOGWRIGHT_EDITOR is "${choice}". Use "desktop" or "code-server".`);
}

function desktopIsAtHand() {
  if (process.platform !== 'linux') return true;
  return Boolean(process.env.DISPLAY || process.env.WAYLAND_DISPLAY) && installedDesktop() !== undefined;
}

/** `code` on PATH is a launcher that returns at once. The application itself lies near it. */
export function installedDesktop() {
  const launcher = which('code');
  if (launcher === undefined) return undefined;
  return ['../../code', '../../Code.exe', '../../../../MacOS/Code', '../../../../MacOS/Electron']
    .map((relative) => path.resolve(realpathSync(launcher), relative))
    .find(isExecutable);
}
