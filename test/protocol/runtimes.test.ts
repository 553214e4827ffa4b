import { spawnSync } from 'node:child_process';
import { writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { describe, expect, test } from 'vitest';
import { expand } from '../support/fixtures';
import { jarsOf } from '../support/jars';
import { startClient } from './client';

const JBOSS = `loggers=shop
logger.shop.level=\${shop.level:DEBUG}
logger.handlers=OUT
handler.OUT=org.jboss.logmanager.handlers.ConsoleHandler
handler.OUT.formatter=P
formatter.P=org.jboss.logmanager.formatters.PatternFormatter
formatter.P.properties=pattern
formatter.P.pattern=<%p %m>%n
`;

async function openJBoss(settings = {}) {
  const file = await (await startClient({ settings: () => settings })).open(JBOSS);
  const at = (method: string, text: string, more = {}) =>
    file.ask(`textDocument/${method}`, { position: file.shown.positionAt(JBOSS.indexOf(text) + text.length), ...more });
  return { file, at };
}

describe('JBoss’s names', () => {
  test('are completed, and lead to their definition and their uses', async () => {
    const { at } = await openJBoss();
    expect((await at('completion', 'formatter=')).items.map(({ label }) => label)).toEqual(['P']);
    expect((await at('definition', 'handlers=O')).map(({ targetRange }) => targetRange.start)).toEqual([
      { line: 3, character: 8 },
    ]);
    const uses = await at('references', 'handlers=O', { context: { includeDeclaration: false } });
    expect(uses.map(({ range }) => range.start.line).sort()).toEqual([2, 4]);
    expect((await at('hover', 'handlers=O')).contents.value).toContain('ConsoleHandler` (line 4)');
  });

  test('are renamed in keys and values, but not to what would break the file', async () => {
    const { file, at } = await openJBoss();
    expect(file.after({ edit: await at('rename', 'handlers=O', { newName: 'CONSOLE' }) })).toBe(
      JBOSS.replaceAll('OUT', 'CONSOLE'),
    );
    await expect(at('rename', 'handlers=O', { newName: 'a,b' })).rejects.toThrow('cannot name a handler');
  });
});

test('hover shows what a variable resolves to', async () => {
  const hover = async (settings) => (await (await openJBoss(settings)).at('hover', '${shop')).contents.value;
  expect(await hover({})).toContain('is `DEBUG`, unless `shop.level` is set');
  expect(await hover({ systemProperties: { 'shop.level': 'TRACE' } })).toContain('is `TRACE`.');
});

test('a second Tomcat log file is on offer on a logger’s line', async () => {
  const file = await (await startClient()).open(expand('handlers=1a.CH ¶ shop.level=INFO'));
  const position = { line: 1, character: 2 };
  const [action] = await file.ask('textDocument/codeAction', {
    range: { start: position, end: position },
    context: { diagnostics: [], only: ['quickfix'] },
  });
  expect(file.after(action)).toMatch(/shop\.handlers ?= ?\dshop\.org\.apache\.juli/);
});

test('a server’s well-known loggers are completed and explained', async () => {
  const text = 'handlers=org.glassfish.main.jul.handler.SimpleLogHandler\njakarta.enterprise.system.core.sec';
  const file = await (await startClient()).open(text);
  const { items } = await file.ask('textDocument/completion', { position: file.shown.positionAt(text.length) });
  expect(
    items.find(({ label }) => label === 'jakarta.enterprise.system.core.security.level').documentation.value,
  ).toContain('Realms, logins');
});

test.each([
  ['juli-11', expand('handlers=1a.CH ¶ 1a.CH.level=ALL ¶ shop.level=${shop.level} ¶ SF.format=<%4$s %5$s>%n')],
  ['jboss-2', JBOSS],
  ['jboss-3', JBOSS],
  [
    'glassfish-7',
    expand(
      'handlers=org.glassfish.main.jul.handler.SimpleLogHandler ¶ shop.level=FINE ¶ org.glassfish.main.jul.handler.SimpleLogHandler.level=ALL',
    ),
  ],
])('a program runs under %s with the file and the system properties', async (profile, text) => {
  const settings = { classPath: jarsOf(profile), systemProperties: { 'shop.level': 'FINE' } };
  const file = await (await startClient({ settings: () => settings })).open(text, { name: 'a b%/logging.properties' });
  const path = join(dirname(file.path), 'Shop.java');
  writeFileSync(
    path,
    'class Shop { public static void main(String[] a) { java.util.logging.Logger.getLogger("shop").fine("saved"); } }',
  );
  const { command, args } = await file.ask('logwright/launch', { target: { kind: 'source', path } });
  const { stdout, stderr } = spawnSync(command, args, { encoding: 'utf8' });
  expect(stdout + stderr).toMatch(/FINE.*saved/);
});
