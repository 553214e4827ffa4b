// Finds what the project needs from the machine, and installs it or says how to.
import { existsSync, readFileSync } from 'node:fs';
import path from 'node:path';
import { announce, isExecutable, npm, root, run, SetupError, which } from './shell.mjs';

export function findChromium() {
  return process.env.CHROME_BIN || which('chromium', 'chromium-browser', 'google-chrome', 'google-chrome-stable');
}

function hasJdk() {
  const home = process.env.JAVA_HOME;
  return which('javac') || (home && ['javac', 'javac.exe'].some((name) => isExecutable(path.join(home, 'bin', name))));
}

export const JDK = {
  name: 'a JDK, 17 or later (on PATH or in JAVA_HOME)',
  found: hasJdk,
  apt: ['default-jdk-headless'],
};
export const MAVEN = { name: 'Maven', found: () => which('mvn'), apt: ['maven'] };
export const CHROMIUM = {
  name: 'Chromium or Chrome (on PATH or in CHROME_BIN)',
  found: findChromium,
  apt: ['chromium'],
};
export const COMPILER = {
  name: "a C++ compiler, make and Python 3 (for code-server's native modules)",
  found: () => which('g++', 'clang++') && which('make') && which('python3'),
  apt: ['g++', 'make', 'python3'],
};

/** Installs the missing tools as root on Debian. Anywhere else, fails with a list of them. */
export function ensureTools(...tools) {
  const missing = tools.filter((tool) => !tool.found());
  if (missing.length === 0) return;
  const packages = missing.flatMap((tool) => tool.apt);
  if (process.getuid?.() !== 0 || !existsSync('/etc/debian_version')) {
    const list = missing.map((tool) => `  - ${tool.name}`).join('\n');
    throw new SetupError(`Please install:\n${list}\nOn Debian: sudo apt-get install ${packages.join(' ')}`);
  }
  announce(`Installing ${packages.join(', ')}`);
  const env = { ...process.env, DEBIAN_FRONTEND: 'noninteractive' };
  run('apt-get', ['update'], { env });
  run('apt-get', ['install', '--yes', '--no-install-recommends', ...packages], { env });
}

/** Runs `npm ci` unless node_modules already holds what package-lock.json names. */
export function ensureDependencies() {
  const installed = lockedPackages('node_modules/.package-lock.json');
  const current = [...lockedPackages('package-lock.json')].every(
    ([name, { version, optional }]) =>
      name === '' || (installed.has(name) ? installed.get(name).version === version : optional),
  );
  if (current) return;
  announce('Installing dependencies');
  npm(['ci', '--include=dev', '--no-audit', '--no-fund']);
}

function lockedPackages(lockFile) {
  const file = path.join(root, lockFile);
  return new Map(existsSync(file) ? Object.entries(JSON.parse(readFileSync(file, 'utf8')).packages) : []);
}
