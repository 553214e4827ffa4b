import { existsSync, readdirSync, readFileSync, realpathSync } from 'node:fs';
import { homedir } from 'node:os';
import { delimiter, dirname, join } from 'node:path';

export interface Jdk {
  readonly home: string;
  /** The major version. */
  readonly version: number;
  readonly java: string;
  readonly javac: string;
}

/** The probes are written in this version of the language. */
export const OLDEST_JDK = 17;

const EXE = process.platform === 'win32' ? '.exe' : '';

/** One JDK of each major version on this computer, oldest first. Throws if there is none. */
export function findJdks(homes: readonly string[] = likelyHomes()): Jdk[] {
  const byVersion = new Map<number, Jdk>();
  for (const jdk of homes.map(jdkAt)) {
    if (jdk && jdk.version >= OLDEST_JDK && !byVersion.has(jdk.version)) byVersion.set(jdk.version, jdk);
  }
  if (byVersion.size === 0) {
    throw new Error(
      `These tests need a JDK, version ${OLDEST_JDK} or later, and found none. ` +
        'Install one (on Debian: apt-get install default-jdk-headless), or set JAVA_HOME to its folder.',
    );
  }
  return [...byVersion.values()].sort((a, b) => a.version - b.version);
}

function likelyHomes(): string[] {
  const { JAVA_HOME, PATH = '', ProgramFiles = 'C:\\Program Files' } = process.env;
  const onPath = PATH.split(delimiter)
    .map((folder) => join(folder, `javac${EXE}`))
    .filter((javac) => existsSync(javac))
    .map((javac) => dirname(dirname(realpathSync(javac))));
  const installed = [
    '/usr/lib/jvm',
    '/usr/java',
    '/Library/Java/JavaVirtualMachines',
    ...['Library/Java/JavaVirtualMachines', '.sdkman/candidates/java', '.jdks'].map((path) => join(homedir(), path)),
    ...['Java', 'Eclipse Adoptium', 'Microsoft', 'Amazon Corretto', 'Zulu'].map((vendor) => join(ProgramFiles, vendor)),
  ]
    .flatMap((folder) => (existsSync(folder) ? readdirSync(folder).map((name) => join(folder, name)) : []))
    .flatMap((home) => [home, join(home, 'Contents', 'Home')]);
  return [...(JAVA_HOME ? [JAVA_HOME] : []), ...onPath, ...installed];
}

function jdkAt(home: string): Jdk | undefined {
  const java = join(home, 'bin', `java${EXE}`);
  const javac = join(home, 'bin', `javac${EXE}`);
  const release = join(home, 'release');
  if (![java, javac, release].every((file) => existsSync(file))) return undefined;
  const version = /^JAVA_VERSION="(?:1\.)?(\d+)/m.exec(readFileSync(release, 'utf8'))?.[1];
  return version ? { home, version: Number(version), java, javac } : undefined;
}
