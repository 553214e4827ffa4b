import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { jarsOf } from '../support/jars';
import { findJdks } from '../support/jdks';
import { sample } from './support/cases';
import { OutputJudge } from './support/jdk-output';
import { juliFiles, records } from './support/jdk-output-cases';

const jdks = findJdks();

describe.each([
  [9, jdks[0]],
  [10, jdks[0]],
  [11, jdks.at(-1)],
])('the handlers of JULI %i', (version, jdk) => {
  const judge = new OutputJudge(jdk, { version, jars: jarsOf(`juli-${version}`) });
  const cases = sample(fc.record({ file: juliFiles, record: records }), 300);

  it('write what the trace says, where it says', async () => {
    expect(await judge.expectSameOutput(cases)).toBeGreaterThan(cases.length / 3);
  });

  it('write a record once after any remedy', () => judge.expectRemediesToWork(cases.slice(0, 50)));
});
