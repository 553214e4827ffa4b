import { spawnSync } from 'node:child_process';
import { existsSync, mkdirSync, readFileSync, renameSync } from 'node:fs';
import { createHash } from 'node:crypto';
import { delimiter, join } from 'node:path';
import { fileURLToPath } from 'node:url';

const POM = fileURLToPath(new URL('pom.xml', import.meta.url));
const CACHE = fileURLToPath(new URL('../../.cache/jars', import.meta.url));
const GOAL = 'org.apache.maven.plugins:maven-dependency-plugin:3.6.1:build-classpath';

/** The jars of a profile in pom.xml, which Maven resolves the first time. */
export function jarsOf(profile: string): string[] {
  const definition = readFileSync(POM, 'utf8')
    .split('<profile>')
    .find((part) => part.includes(`<id>${profile}</id>`));
  if (!definition) throw new Error(`${POM} has no profile ${profile}.`);
  const list = join(CACHE, `${profile}-${createHash('sha256').update(definition).digest('hex').slice(0, 12)}`);
  const listed = () => readFileSync(list, 'utf8').trim().split(delimiter);
  if (existsSync(list) && listed().every((jar) => existsSync(jar))) return listed();

  mkdirSync(CACHE, { recursive: true });
  // Test files run side by side, so the list appears all at once or not at all.
  const draft = `${list}.${process.pid}`;
  const args = ['--batch-mode', '--quiet', '--file', POM, `-P${profile}`, GOAL, `-Dmdep.outputFile=${draft}`];
  const [command, ...lead] = process.platform === 'win32' ? ['cmd', '/c', 'mvn'] : ['mvn'];
  const maven = spawnSync(command, [...lead, ...args], { encoding: 'utf8' });
  if (maven.status !== 0) throw new Error(`Maven could not resolve ${profile}: ${maven.error ?? maven.stdout}`);
  renameSync(draft, list);
  return listed();
}
