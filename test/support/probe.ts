/** Puts questions to a real JVM. The other half is test/conformance/probes/Probe.java. */
import { execFile } from 'node:child_process';
import { createHash } from 'node:crypto';
import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { mkdir, mkdtemp, readFile, realpath, rename, rm, writeFile } from 'node:fs/promises';
import { tmpdir } from 'node:os';
import { delimiter, join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { promisify } from 'node:util';
import { OLDEST_JDK, type Jdk } from './jdks';

export interface Probe {
  /** A class in test/conformance/probes whose `main` calls `Probe.serve`. */
  readonly main: string;
  /** Further classes there that are only loaded by name: "fixtures.PlainHandler". */
  readonly fixtures?: readonly string[];
  readonly classPath?: readonly string[];
  readonly compilerFlags?: readonly string[];
  readonly jvmFlags?: readonly string[];
}

/** Bytes arrive as a string with one character for each. */
export type Question = readonly (string | Uint8Array)[];

const SOURCES = fileURLToPath(new URL('../conformance/probes', import.meta.url));
const CACHE = fileURLToPath(new URL('../../.cache/probes', import.meta.url));
const SHORT_LIVED = ['-XX:TieredStopAtLevel=1', '-XX:+UseSerialGC', '-XX:-UsePerfData'];
const GIVE_UP_AFTER_MS = 120_000;

const execute = promisify(execFile);
const compilations = new Map<string, Promise<string>>();

/** Asks all the questions in one JVM, whose working, home and temporary folders are thrown away afterwards. */
export async function ask<Answer>(jdk: Jdk, probe: Probe, questions: readonly Question[]): Promise<Answer[]> {
  const classes = await compiled(jdk, probe);
  const scratch = await realpath(await mkdtemp(join(tmpdir(), 'logwright-probe-')));
  try {
    const [cwd, home, temporary] = ['work', 'home', 'tmp'].map((name) => join(scratch, name));
    await Promise.all([cwd, home, temporary].map((folder) => mkdir(folder)));
    const [input, output] = [join(scratch, 'questions'), join(scratch, 'answers')];
    await writeFile(input, questions.map((question) => `${question.map(toHex).join(' ')}\n`).join(''));
    const flags = [
      ...SHORT_LIVED,
      `-Duser.home=${home}`,
      `-Djava.io.tmpdir=${temporary}`,
      '-Duser.language=en',
      '-Duser.country=US',
      ...(probe.jvmFlags ?? []),
      '-cp',
      [classes, ...(probe.classPath ?? [])].join(delimiter),
    ];
    await execute(jdk.java, [...flags, probe.main, input, output], { cwd, timeout: GIVE_UP_AFTER_MS });
    const answers = JSON.parse(await readFile(output, 'utf8')) as Answer[];
    if (answers.length !== questions.length) throw new Error(`${probe.main} left questions unanswered.`);
    return answers;
  } finally {
    await rm(scratch, { recursive: true, force: true });
  }
}

/** UTF-16 units in hexadecimal, so that even lone surrogates arrive. */
function toHex(field: string | Uint8Array): string {
  const text = typeof field === 'string' ? field : Buffer.from(field).toString('latin1');
  return Buffer.from(text, 'utf16le').swap16().toString('hex');
}

function compiled(jdk: Jdk, { main, fixtures = [], classPath = [], compilerFlags = [] }: Probe): Promise<string> {
  const args = [
    ...['--release', String(OLDEST_JDK), '-Xlint:all', '-Werror', '-proc:none', '-encoding', 'UTF-8'],
    // Saves each JVM the cost of starting the usual machinery for joining strings.
    '-XDstringConcat=inline',
    ...compilerFlags,
    ...['-sourcepath', SOURCES, '-cp', [SOURCES, ...classPath].join(delimiter)],
    ...[main, ...fixtures].map((name) => `${join(SOURCES, ...name.split('.'))}.java`),
  ];
  const key = JSON.stringify([jdk.javac, args]);
  const compilation = compilations.get(key) ?? compile(jdk, args, join(CACHE, `${main}-${fingerprint(key)}`));
  compilations.set(key, compilation);
  return compilation;
}

function fingerprint(key: string): string {
  const hash = createHash('sha256').update(key);
  for (const file of readdirSync(SOURCES, { recursive: true, encoding: 'utf8' }).sort()) {
    if (file.endsWith('.java')) hash.update(file).update(readFileSync(join(SOURCES, file)));
  }
  return hash.digest('hex').slice(0, 16);
}

/** Test files run side by side, so the classes appear all at once or not at all. */
async function compile(jdk: Jdk, args: readonly string[], target: string): Promise<string> {
  if (existsSync(target)) return target;
  await mkdir(CACHE, { recursive: true });
  const draft = await mkdtemp(`${target}-`);
  try {
    await execute(jdk.javac, [...SHORT_LIVED.map((flag) => `-J${flag}`), '-d', draft, ...args]);
    await rename(draft, target);
  } catch (error) {
    await rm(draft, { recursive: true, force: true });
    if (!existsSync(target)) throw error;
  }
  return target;
}
