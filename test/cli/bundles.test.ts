import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { scratchProject } from '../support/cli';

const summaryOf = ({ files }) =>
  files.map(({ path, kind, diagnostics }) => [
    path.replaceAll('\\', '/'),
    kind,
    ...diagnostics.map(({ rule }) => rule),
  ]);
const javaAsking = (name: string, key: string) =>
  `package shop;\nclass ${name} { String text = java.util.ResourceBundle.getBundle("texts").getString("${key}"); }`;

test('one file is checked against its siblings', () => {
  const { json, logwright } = scratchProject({
    'messages.properties': 'k={0} to {1}',
    'messages_de.properties': 'k={0}',
  });
  expect(summaryOf(json('check', 'messages_de.properties'))).toEqual([
    ['messages_de.properties', 'bundle', 'placeholder-mismatch'],
  ]);
  expect(logwright('check', 'messages_de.properties', '--fail-on', 'warning').status).toBe(1);
});

test('a project lists its bundles and the Java sources that have findings or are named', () => {
  const { json } = scratchProject({
    'pom.xml': '<project><groupId>shop</groupId><artifactId>cart</artifactId><version>1</version></project>',
    'src/main/java/shop/Good.java': javaAsking('Good', 'saved'),
    'src/main/java/shop/Bad.java': javaAsking('Bad', 'lost'),
    'src/main/resources/texts.properties': 'saved=It was saved',
    'src/main/resources/application_de.properties': 'title=Mein Laden\ntitle=Unser Laden',
  });
  expect(summaryOf(json('check', 'src/..'))).toEqual([
    ['src/main/java/shop/Bad.java', 'java', 'missing-key'],
    ['src/main/resources/texts.properties', 'bundle'],
  ]);
  expect(summaryOf(json('check', 'src/main/java/shop/Good.java'))).toEqual([['src/main/java/shop/Good.java', 'java']]);
});

test('--fix keeps the bytes of an ISO-8859-1 file', () => {
  const { folder, logwright } = scratchProject({
    'messages.properties': Buffer.from('k=Gr\xfc\xdfe\r\nj=v\r\nj=v\r\n', 'latin1'),
  });
  expect(logwright('check', '.', '--fix').status).toBe(0);
  expect(readFileSync(join(folder, 'messages.properties'), 'latin1')).toBe('k=Gr\xfc\xdfe\r\nj=v\r\n');
});

test('--bundle and --bundle-encoding', () => {
  const { json } = scratchProject({ 'words.properties': 'k=café' });
  expect(summaryOf(json('check', '.', '--bundle', 'words*', '--bundle-encoding', 'iso-8859-1'))).toEqual([
    ['words.properties', 'bundle', 'misread-characters'],
  ]);
});
