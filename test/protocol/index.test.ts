import { mkdirSync, rmSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { expect, test } from 'vitest';
import { scratchProject } from '../support/cli';
import { startClient } from './client';

const handler = (name, modifiers = 'public') =>
  `package shop;\n${modifiers} class ${name} extends java.util.logging.ConsoleHandler {}\n`;
const pom = (artifact, ...dependencies) =>
  `<project><groupId>com.example</groupId><artifactId>${artifact}</artifactId><version>1</version><dependencies>${dependencies
    .map(
      (name) =>
        `<dependency><groupId>${name.split(':')[0]}</groupId><artifactId>${name.split(':')[1]}</artifactId><version>1</version></dependency>`,
    )
    .join('')}</dependencies></project>`;
const errorsIn = (files) =>
  scratchProject(files)
    .json('check', '.')
    .files.flatMap(({ path, diagnostics }) =>
      diagnostics.filter(({ severity }) => severity === 'error').map(({ rule }) => `${dirname(path)} ${rule}`),
    );

test('the editor follows the disk, and unsaved text wins over it', async () => {
  const client = await startClient();
  const path = join(client.folder, 'src', 'shop', 'Audit.java');
  const uri = pathToFileURL(path).href;
  mkdirSync(dirname(path), { recursive: true });
  writeFileSync(join(dirname(path), 'Shop.java'), 'package shop; class Shop {}');
  const file = await client.open('handlers=shop.Audit');
  const changed = (type) => client.notify('workspace/didChangeWatchedFiles', { changes: [{ uri, type }] });
  await expect.poll(file.rules, { timeout: 30_000 }).toEqual(['unknown-class']);

  writeFileSync(path, handler('Audit'));
  await changed(1);
  await expect.poll(file.rules, { timeout: 30_000 }).toEqual([]);

  const text = handler('Audit', 'public abstract');
  await client.notify('textDocument/didOpen', { textDocument: { uri, languageId: 'java', version: 1, text } });
  await expect.poll(file.rules, { timeout: 30_000 }).toEqual(['unusable-class']);

  await client.notify('textDocument/didClose', { textDocument: { uri } });
  await expect.poll(file.rules, { timeout: 30_000 }).toEqual([]);

  rmSync(path);
  await changed(3);
  await expect.poll(file.rules, { timeout: 30_000 }).toEqual(['unknown-class']);
});

test('a module sees what it depends on, and no other module', () => {
  expect(
    errorsIn({
      'core/pom.xml': pom('core'),
      'core/src/main/java/shop/Audit.java': handler('Audit', 'public abstract'),
      'app/pom.xml': pom('app', 'com.example:core'),
      'app/logging.properties': 'handlers=shop.Audit',
      'other/pom.xml': pom('other'),
      'other/logging.properties': 'handlers=shop.Audit',
    }),
  ).toEqual(['app unusable-class']);
});

test.each([
  ['a dependency that is not in the cache', { 'pom.xml': pom('app', 'shop:audit') }],
  ['a Kotlin source', { 'src/shop/Audit.kt': 'package shop' }],
])('a class is not called missing when %s may hold it', (_, more) => {
  const files = { 'src/shop/Shop.java': 'package shop; class Shop {}', 'logging.properties': 'handlers=shop.Audit' };
  expect(errorsIn(files)).toEqual(['. unknown-class']);
  expect(errorsIn({ ...files, ...more })).toEqual([]);
});

test('a corrupt jar and a broken source are named and skipped', () => {
  const { status, stderr } = scratchProject({
    'lib/broken.jar': 'no zip',
    'src/shop/Audit.java': `${handler('Audit')} }}} (`,
    'logging.properties': 'handlers=shop.Audit, other.Handler',
  }).logwright('check', '.');
  expect(status).toBe(0);
  expect(stderr).toMatch(/Skipped .*broken\.jar/);
  expect(stderr).toMatch(/Skipped .*Audit\.java/);
});
