// Starts and stops one code-server on loopback.
import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { mkdirSync, writeFileSync } from 'node:fs';
import { constants } from 'node:os';
import path from 'node:path';
import { ensureCodeServer } from './code-server-setup.mjs';
import { node, SetupError } from './shell.mjs';

const STOP_SIGNALS = ['SIGINT', 'SIGTERM', 'SIGHUP'];

/** Left alone, a signal would end this process without its `exit` listeners, and code-server would live on. */
const exitOnSignal = (signal) => process.exit(128 + constants.signals[signal]);

/**
 * @param {object} options
 * @param {string} options.profile The folder for its configuration, user data and extensions.
 * @param {string} [options.vsix] An extension to install first.
 * @param {string} [options.password] Without one, it asks for none.
 * @param {number} [options.port] A free one by default.
 * @param {string[]} [options.args] More arguments for code-server.
 * @param {Record<string, string>} [options.env] More variables for it, its extensions and its terminals.
 */
export async function startCodeServer({ profile, vsix, password, port = 0, args = [], env = {} }) {
  const { release, entry } = ensureCodeServer();
  const config = path.join(profile, 'config.yaml');
  const authentication = password === undefined ? { auth: 'none' } : { auth: 'password', password };
  mkdirSync(profile, { recursive: true });
  writeFileSync(config, JSON.stringify(authentication), { mode: 0o600 });

  const command = [
    entry,
    `--config=${config}`,
    `--user-data-dir=${profile}`,
    `--extensions-dir=${path.join(profile, 'extensions')}`,
  ];
  const options = { env: { ...inheritedEnvironment(), EXTENSIONS_GALLERY: '{}', ...env } };
  if (vsix)
    node([...command, '--install-extension', vsix, '--force'], { ...options, stdio: ['ignore', 'ignore', 'inherit'] });

  const serving = [`--bind-addr=127.0.0.1:${port}`, '--disable-telemetry', '--disable-update-check', '--disable-proxy'];
  // In a process group of its own, its extension hosts and terminals can be ended with it.
  const child = spawn(process.execPath, [...command, ...serving, ...args], {
    ...options,
    detached: true,
    stdio: ['ignore', 'pipe', 'pipe'],
  });
  const exited = once(child, 'exit');
  const kill = () => killGroup(child.pid);
  process.once('exit', kill);
  for (const signal of STOP_SIGNALS) process.once(signal, exitOnSignal);

  return {
    release,
    url: await listeningAddress(child),
    exited,
    async stop() {
      process.off('exit', kill);
      for (const signal of STOP_SIGNALS) process.off(signal, exitOnSignal);
      kill();
      await exited;
    },
  };
}

/** Leaves out what would override the address or the password, or hand the request to a surrounding editor. */
function inheritedEnvironment() {
  const overriding = /^(PORT|PASSWORD|HASHED_PASSWORD|CODE_SERVER_.*|VSCODE_.*)$/;
  return Object.fromEntries(Object.entries(process.env).filter(([name]) => !overriding.test(name)));
}

function listeningAddress(child) {
  return new Promise((resolve, reject) => {
    let output = '';
    const read = (chunk) => {
      output = (output + chunk).slice(-10_000);
      const address = /HTTP server listening on (http:\/\/127\.0\.0\.1:\d+)\//.exec(output)?.[1];
      if (address) resolve(address);
    };
    child.stdout.on('data', read);
    child.stderr.on('data', read);
    child.once('close', () => reject(new SetupError(`code-server did not start:\n${output}`)));
  });
}

function killGroup(pid) {
  try {
    process.kill(-pid, 'SIGKILL');
  } catch (error) {
    if (error.code !== 'ESRCH') throw error;
  }
}
