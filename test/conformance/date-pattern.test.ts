import { describe, it } from 'vitest';
import { datePatternFault, parseDatePattern } from '../../shared/formats/date-pattern';
import { findJdks } from '../support/jdks';
import { ask } from '../support/probe';
import { expectAgreement, sample, textOf } from './support/cases';

const ASCII = Array.from({ length: 128 }, (_, code) => String.fromCharCode(code));

describe.each(findJdks())('SimpleDateFormat on JDK $version', (jdk) => {
  const format = (patterns: string[]) =>
    ask<string | null>(
      jdk,
      { main: 'DatePatternProbe' },
      patterns.map((pattern) => [pattern]),
    );

  it('refuses exactly the patterns with a fault', async () => {
    const runs = ASCII.flatMap((char) => [1, 3, 4, 300].map((count) => char.repeat(count)));
    const patterns = [...runs, ...sample(textOf(["'", "''", 'X', 'XX', 'yyyy', 'T', 'S', '-', ' ', 'é'], 8), 3000)];
    const refused = (await format(patterns)).map((text) => text === null);
    expectAgreement(patterns, refused, (pattern) => datePatternFault(pattern) !== undefined);
  });

  it('prints the literals and fields that the parser finds', async () => {
    const patterns = sample(textOf(["'", "''", 'm', 's', '-', 'é'], 10), 3000);
    expectAgreement(patterns, await format(patterns), (pattern) =>
      datePatternFault(pattern)
        ? null
        : parseDatePattern(pattern)
            .map((part) => (part.kind === 'literal' ? part.text : '0'.repeat(part.count)))
            .join(''),
    );
  });
});
