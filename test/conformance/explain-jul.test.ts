import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { formatPrintf } from '../../shared/formats/printf-output';
import { zoned } from '../../shared/formats/time';
import { isoInstant } from '../../shared/formats/time-text';
import { destinations } from '../../shared/logging/hierarchy';
import { INFO } from '../../shared/logging/levels';
import { sampleRecord } from '../../shared/logging/record';
import { expand } from '../support/fixtures';
import { findJdks } from '../support/jdks';
import { ask } from '../support/probe';
import { expectAgreement, sample } from './support/cases';
import { OutputJudge } from './support/jdk-output';
import { julFiles, moments, printfFormats, records, texts } from './support/jdk-output-cases';

describe.each(findJdks())('the handlers of JDK $version', (jdk) => {
  const judge = new OutputJudge(jdk);
  const cases = sample(fc.record({ file: julFiles, record: records }), 400);

  it('format as the model does', async () => {
    const formats = sample(fc.tuple(printfFormats, moments, texts), 1500);
    const questions = formats.map(([format, time, text]) => [
      'format',
      format,
      isoInstant(zoned(time)),
      time.zone,
      text,
    ]);
    const java = await ask(jdk, judge.probe, questions);
    expectAgreement(formats, java, ([format, time, text]) => formatPrintf(format, [zoned(time), text]) ?? null);
  });

  it('write what the trace says, where it says', async () => {
    expect(await judge.expectSameOutput(cases)).toBeGreaterThan(cases.length / 3);
  });

  it('write a record once after any remedy', () => judge.expectRemediesToWork(cases.slice(0, 80)));

  it('rotate, wipe and append as the rules and the model say', async () => {
    const record = sampleRecord({ logger: 'app', level: INFO, message: '123456789' });
    const run = (keys: string, starts: number, repeats: number) => ({
      file: expand(`handlers=FH ¶ FH.pattern=a ¶ FH.formatter=SF ¶ SF.format=%5$s%n ¶ ${keys}`),
      record,
      starts,
      repeats,
    });
    const rotating = [
      run('FH.limit=30 ¶ FH.count=3', 1, 20),
      run('FH.limit=30 ¶ FH.count=5 ¶ FH.pattern=%h/a%g-%u.log ¶ FH.append=true', 2, 20),
      run('FH.count=3', 5, 1),
      run('FH.count=3 ¶ FH.append=true', 5, 1),
    ];
    const [wiped, erased, appended, xml, ...rotated] = await judge.run([
      run('FH.limit=30 ¶ FH.append=true', 1, 4),
      run('', 2, 1),
      run('FH.append=true', 2, 1),
      run('FH.append=true ¶ FH.formatter=java.util.logging.XMLFormatter', 2, 1),
      ...rotating,
    ]);
    expect(wiped.files).toEqual({ a: '123456789\n' });
    expect(erased.files).toEqual({ a: '123456789\n' });
    expect(appended.files).toEqual({ a: '123456789\n123456789\n' });
    expect(xml.files['a'].match(/<\?xml/g)).toHaveLength(2);

    const predicted = rotating.map(({ file }) => {
      const { configuration, runtime } = judge.model(file);
      return runtime.publishing.files(configuration, destinations(configuration, '')[0].handler, record);
    });
    expect(predicted.map(({ current, older }) => [current, ...older])).toEqual(
      rotated.map(({ files }) => Object.keys(files).sort()),
    );
    expect(predicted.map(({ mostBytes }) => mostBytes)).toEqual([90, 150, undefined, undefined]);
    expect(rotated.slice(0, 2).map(({ files }) => Object.values(files).join('').length)).toEqual([80, 130]);
  });
});
