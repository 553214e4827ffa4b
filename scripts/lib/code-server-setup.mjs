// Installs code-server, the VS Code workbench for the browser, from npm alone: its own install scripts download.
import {
  existsSync,
  mkdirSync,
  mkdtempSync,
  realpathSync,
  renameSync,
  rmSync,
  symlinkSync,
  writeFileSync,
} from 'node:fs';
import { createRequire } from 'node:module';
import { tmpdir } from 'node:os';
import path from 'node:path';
import { COMPILER, ensureTools } from './prerequisites.mjs';
import { announce, cache, node, npm, run, SetupError } from './shell.mjs';

/** Each release runs on one major version of Node. */
const RELEASES = new Map([
  [20, '4.100.3'],
  [22, '4.117.0'],
  [24, '4.139.1'],
]);
const NATIVE_MODULES = ['@vscode/spdlog', 'native-watchdog', '@vscode/native-watchdog', 'node-pty'];
const INSTALL = ['install', '--ignore-scripts', '--omit=dev', '--no-audit', '--no-fund', '--loglevel=error'];

/** Installs code-server into .cache/ unless it is there, and returns its release and its entry script. */
export function ensureCodeServer() {
  const release = RELEASES.get(Number.parseInt(process.versions.node));
  if (release === undefined || process.platform === 'win32') {
    const majors = [...RELEASES.keys()].join(', ');
    throw new SetupError(
      `code-server needs Linux or macOS and one of Node ${majors}; this is Node ${process.versions.node} on ${process.platform}. ` +
        'Switch to one of those, or install desktop VS Code and put `code` on PATH.',
    );
  }
  const home = path.join(cache, `code-server-${release}`);
  if (!existsSync(home)) {
    ensureTools(COMPILER);
    announce(`Setting up code-server ${release} in .cache/ (once)`);
    createAtomically(home, (folder) => install(release, folder));
  }
  return { release, entry: path.join(home, 'node_modules/code-server/out/node/entry.js') };
}

/**
 * The folder appears only when it is complete, so an interrupted or a parallel set-up does no harm.
 * It is filled in the temporary folder, because native modules do not compile under a path with spaces.
 */
function createAtomically(folder, fill) {
  const workshop = mkdtempSync(path.join(tmpdir(), 'logwright-setup-'));
  const draft = `${folder}.${process.pid}.tmp`;
  try {
    fill(workshop);
    mkdirSync(path.dirname(folder), { recursive: true });
    run('mv', [workshop, draft]); // Unlike a rename, this crosses file systems.
    if (!existsSync(folder)) renameSync(draft, folder);
  } finally {
    for (const leftover of [workshop, draft]) rmSync(leftover, { recursive: true, force: true });
  }
}

function install(release, folder) {
  const vscode = path.join(folder, 'node_modules/code-server/lib/vscode');
  const manifest = path.join(folder, 'package.json');
  writeFileSync(manifest, '{ "private": true }\n');
  npm([...INSTALL, `code-server@${release}`, 'node-gyp@11', '@vscode/ripgrep@1.18.0'], { cwd: folder });
  npm(INSTALL, { cwd: vscode });
  npm(INSTALL, { cwd: path.join(vscode, 'extensions') });

  link(path.join(vscode, 'node_modules.asar'), path.join(vscode, 'node_modules'));
  link(path.join(vscode, 'node_modules/@vscode/ripgrep/bin/rg'), createRequire(manifest)('@vscode/ripgrep').rgPath);

  // Node's own headers spare node-gyp a download.
  const prefix = path.resolve(realpathSync(process.execPath), '../..');
  const headers = existsSync(path.join(prefix, 'include/node')) ? { npm_config_nodedir: prefix } : {};
  const env = { ...process.env, ...headers, npm_config_build_from_source: 'true', JOBS: 'max' };
  const gyp = path.join(folder, 'node_modules/node-gyp/bin/node-gyp.js');
  for (const cwd of NATIVE_MODULES.map((name) => path.join(vscode, 'node_modules', name)).filter(existsSync)) {
    node([gyp, 'rebuild', '--loglevel=error'], { cwd, env, stdio: ['ignore', 'ignore', 'inherit'] });
  }
  npm(['rebuild', 'argon2', '--ignore-scripts=false'], { cwd: folder, env });
}

/** Links are relative, so that they survive the folder's move. */
function link(from, to) {
  mkdirSync(path.dirname(from), { recursive: true });
  rmSync(from, { force: true });
  symlinkSync(path.relative(realpathSync(path.dirname(from)), realpathSync(to)), from);
}
