/** What real log managers make of a project's classes, and of the loader that a fix writes. */
import { spawnSync } from 'node:child_process';
import { mkdirSync, mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { delimiter, dirname, join } from 'node:path';
import { afterAll, beforeAll, expect, test } from 'vitest';
import { analyse } from '../../shared/analysis/analyse';
import { sourceOf } from '../../shared/properties/source';
import { diagnosticsOf } from '../support/fixtures';
import { jarsOf } from '../support/jars';
import { findJdks } from '../support/jdks';
import { projectOf } from '../support/project';

const jdk = findJdks().at(-1);
const scratch = mkdtempSync(join(tmpdir(), 'logwright-classes-'));
const classes = join(scratch, 'classes');

const CONSOLE = 'java.util.logging.ConsoleHandler';
const CREATED = '{ System.out.println("created"); }';
const MAIN = `package shop;
import java.util.logging.*;
public class Main {
  public static class Good extends ConsoleHandler { public Good() ${CREATED} }
  static class Hidden extends ConsoleHandler { public Hidden() ${CREATED} }
  public static class Shy extends ConsoleHandler { Shy() ${CREATED} }
  public static class Needy extends ConsoleHandler { public Needy(int size) ${CREATED} }
  public static void main(String[] args) {
    for (Handler handler : Logger.getLogger("").getHandlers()) System.out.println(handler.getLevel());
  }
}`;
const project = projectOf(
  {
    classes: [
      { name: 'shop.Main' },
      { name: 'shop.Main$Good', superclass: CONSOLE },
      { name: 'shop.Main$Hidden', superclass: CONSOLE, isPublic: false },
      { name: 'shop.Main$Shy', superclass: CONSOLE, constructors: [] },
      { name: 'shop.Main$Needy', superclass: CONSOLE, constructors: [['int']] },
    ],
  },
  { sourceRoot: () => join(scratch, 'src') },
);

function write(path: string, text: string) {
  mkdirSync(dirname(path), { recursive: true });
  writeFileSync(path, text);
  return path;
}

function java(options: string[], jars: string[] = []) {
  const args = ['-XX:TieredStopAtLevel=1', ...options, '-cp', [classes, ...jars].join(delimiter), 'shop.Main'];
  return spawnSync(jdk.java, args, { cwd: scratch, encoding: 'utf8' }).stdout.trim().split(/\s+/);
}

function run(text: string, treatAs: string, profile?: string) {
  const path = write(join(scratch, 'logging.properties'), text);
  const file = analyse(sourceOf(text), { path, treatAs });
  if (file.kind !== 'configuration') throw new Error('The fixture is no configuration.');
  return java(file.runtime.launcher(file.configuration).options(path), profile ? jarsOf(profile) : []);
}

beforeAll(() => {
  const { path, text } = diagnosticsOf(`handlers=${CONSOLE}`, {
    project,
    path: '/app/src/main/resources/journal/logging.properties',
    treatAs: 'jul',
  })
    .find(({ rule }) => rule === 'file-not-loaded')
    .fixes()[0].creates;
  const sources = [write(path, text), write(join(scratch, 'src/shop/Main.java'), MAIN)];
  expect(spawnSync(jdk.javac, ['-Xlint:all', '-Werror', '-d', classes, ...sources], { encoding: 'utf8' }).stderr).toBe(
    '',
  );
});
afterAll(() => rmSync(scratch, { recursive: true, force: true }));

test.each([
  ['jul', undefined],
  ['juli', 'juli-11'],
  ['glassfish', 'glassfish-7'],
  ['jboss', 'jboss-2'],
  ['jboss', 'jboss-3'],
])('%s (%s) creates exactly the classes that get no error', (treatAs, profile) => {
  for (const name of ['$Good', '.Good', '$Hidden', '$Shy', '$Needy'].map((end) => `shop.Main${end}`)) {
    const text = treatAs === 'jboss' ? `logger.handlers=H\nhandler.H=${name}` : `handlers=${name}`;
    const isAccepted = diagnosticsOf(text, { project, treatAs }).every(({ severity }) => severity !== 'error');
    expect.soft(run(text, treatAs, profile).includes('created'), name).toBe(isAccepted);
  }
});

test('a subclass has its parent’s default, and does not see its parent’s key', () => {
  expect(run(`handlers=shop.Main$Good\n${CONSOLE}.level=FINE`, 'jul')).toEqual(['created', 'INFO']);
});

test('the generated loader makes the JDK read a resource that it otherwise ignores', () => {
  write(join(classes, 'journal/logging.properties'), `handlers=${CONSOLE}\n${CONSOLE}.level=FINER`);
  expect(java([])).toEqual(['INFO']);
  expect(java(['-Djava.util.logging.config.class=shop.LoggingLoader'])).toEqual(['FINER']);
});
