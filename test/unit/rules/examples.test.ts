import { readFileSync } from 'node:fs';
import { describe, expect, test } from 'vitest';
import { ruleReference } from '../../../scripts/rule-reference/page';
import { allRules } from '../../../shared/analysis/rule-index';
import { sourceOf } from '../../../shared/properties/source';
import { RUNTIMES } from '../../../shared/runtimes';
import { diagnosticsOf } from '../../support/fixtures';
import { projectOf } from '../../support/project';

describe.each(allRules().map((rule) => [rule.name, rule] as const))('%s', (name, rule) => {
  const { bad, good, savedAs, settings, path = '/app/logging.properties' } = rule.example;
  const project = rule.example.project && projectOf(rule.example.project);
  const runtime = RUNTIMES.find(({ rules }) => rules.some((candidate) => candidate === rule))?.id;
  const reported = (source) =>
    diagnosticsOf(source, { path, settings, project, treatAs: runtime }).map((found) => found.rule);

  test('reports its bad example', () => expect(reported({ ...sourceOf(bad), ...savedAs })).toContain(name));
  test('accepts its good example', () => expect(reported(good)).not.toContain(name));
});

test('no two rules share a name', () => {
  const names = allRules().map(({ name }) => name);
  expect(names).toEqual([...new Set(names)]);
});

test('docs/rules.md is current (npm run docs writes it)', () => {
  expect(readFileSync('docs/rules.md', 'utf8').replaceAll('\r\n', '\n')).toBe(ruleReference());
});
