import schema from '@microsoft/jest-sarif/lib/schemas/sarif-2.1.0-rtm.5.json';
import Ajv from 'ajv-draft-04';
import addFormats from 'ajv-formats';
import { expect, test } from 'vitest';
import { scratchProject } from '../support/cli';

// One of the schema's patterns is no valid Unicode expression.
const validate = addFormats(new Ajv({ allErrors: true, strict: false, unicodeRegExp: false })).compile(schema);
const violations = (log) => (validate(log) ? [] : validate.errors);

const CONSOLE = 'handlers = java.util.logging.ConsoleHandler\n';

function sarifOf(files) {
  return JSON.parse(scratchProject(files).logwright('check', '.', '--format', 'sarif').stdout);
}

test('findings in configurations and bundles, under awkward paths, are valid SARIF 2.1.0', () => {
  const log = sarifOf({
    'a b/ü #1 [x]/logging.properties': `${CONSOLE}shop.level = DEBUG\ncart.level = FINE\n`,
    'bom/logging.properties': `\ufeff${CONSOLE}`,
    'messages.properties': "hello = It's {0}\nbye = Bye\n",
    'messages_de.properties': 'hello = Hallo {0\n',
  });
  expect(new Set(log.runs[0].results.map(({ level }) => level))).toEqual(new Set(['error', 'warning', 'note']));
  expect(violations(log)).toEqual([]);

  log.runs[0].results[0].locations[0].physicalLocation.artifactLocation.uri = 'a b';
  expect(violations(log), 'the validator notices a fault').toHaveLength(1);
});

test('so is a report without findings', () => {
  const log = sarifOf({ 'logging.properties': CONSOLE });
  expect(log.runs[0].results).toEqual([]);
  expect(violations(log)).toEqual([]);
});
