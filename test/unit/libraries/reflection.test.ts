import { readFileSync } from 'node:fs';
import { unzipSync } from 'fflate';
import { expect, test } from 'vitest';
import { openLibrary } from '../../../server/libraries/library';
import { jarsOf } from '../../support/jars';
import { findJdks } from '../../support/jdks';
import { ask } from '../../support/probe';
import { nothingSkipped } from './scratch';

const sorted = (items) => items.map((item) => JSON.stringify(item)).sort();
const comparable = ({ name, superclass, interfaces, kind, isPublic, isAbstract, constructors, setters }) => ({
  ...{ name, superclass: superclass ?? null, interfaces, kind, isPublic, isAbstract },
  ...{ constructors: sorted(constructors), setters: sorted(setters) },
});

function classNamesIn(jar: string) {
  const entries = [];
  unzipSync(readFileSync(jar), { filter: ({ name }) => entries.push(name) < 0 });
  return entries.filter((name) => /^[^-]+\.class$/.test(name)).map((name) => name.slice(0, -6).replaceAll('/', '.'));
}

test.each(['tomcat-11', 'jboss-2', 'jboss-3', 'glassfish-7'])(
  'the classes of %s are as reflection shows them',
  async (profile) => {
    const classPath = jarsOf(profile);
    const library = openLibrary(classPath[0], nothingSkipped);
    const questions = classNamesIn(library.path).map((name) => [name]);
    const answers = await ask(findJdks().at(-1), { main: 'ReflectionProbe', classPath }, questions);
    const loaded = answers.filter(Boolean);
    expect(loaded.length).toBeGreaterThan(questions.length * 0.9);

    const logging = loaded.filter(({ isLogging }) => isLogging).map(({ name }) => name);
    expect(logging.length).toBeGreaterThan(3);
    expect(library.loggingClasses().map(({ name }) => name)).toEqual(expect.arrayContaining(logging));
    expect(library.loggingClasses().length).toBeLessThan(logging.length + 10);
    expect(loaded.map(({ name }) => comparable(library.classNamed(name)))).toEqual(loaded.map(comparable));
  },
  120_000,
);

test("finds the keys of Tomcat's handler, and not its default values", () => {
  const library = openLibrary(jarsOf('juli-11')[0], nothingSkipped);
  expect(library.classNamed('org.apache.juli.FileHandler').keys.toSorted().join(' ')).toBe(
    'bufferSize directory encoding filter formatter level maxDays prefix rotatable suffix',
  );
}, 120_000);
