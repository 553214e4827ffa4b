/** Holds `trace` and `remediesFor` to what the JDK's and JULI's handlers really write. */
import { expect } from 'vitest';
import { analyse, type ConfigurationFile } from '../../../shared/analysis/analyse';
import { remediesFor } from '../../../shared/explain/remedies';
import { trace } from '../../../shared/explain/trace';
import { zoned } from '../../../shared/formats/time';
import { isoInstant } from '../../../shared/formats/time-text';
import type { LogRecord } from '../../../shared/logging/record';
import { sourceOf } from '../../../shared/properties/source';
import { applyEdits } from '../../../shared/text/span';
import type { Jdk } from '../../support/jdks';
import { ask } from '../../support/probe';
import { expectAgreement } from './cases';
import { REFLECTION_FLAGS } from './runtime';

export interface OutputCase {
  readonly file: string;
  readonly record: LogRecord;
  /** How often the application starts, and how often it logs the record each time. */
  readonly starts?: number;
  readonly repeats?: number;
}

interface Written {
  readonly console: string;
  readonly files: Record<string, string>;
  readonly now: string;
  readonly thread: string;
}

const SYSTEM_PROPERTIES = { 'user.home': 'home', 'java.io.tmpdir': 'tmp', base: 'out' };
const XML_FRAME = /<\?xml.*\n<!DOCTYPE.*\n<log>\n|<\/log>\n/g;

export class OutputJudge {
  readonly probe;
  private readonly options;

  constructor(
    private readonly jdk: Jdk,
    juli?: { readonly version: number; readonly jars: string[] },
  ) {
    const flags = [...REFLECTION_FLAGS, '-Dbase=out', '-Dfile.encoding=UTF-8', '-Dline.separator=\n'];
    if (juli) flags.push('-Dprobe.manager=org.apache.juli.ClassLoaderLogManager');
    this.probe = {
      main: 'JdkOutputProbe',
      classPath: juli?.jars,
      jvmFlags: flags,
      compilerFlags: ['-Xlint:-classfile'],
    };
    this.options = {
      path: '/conf/logging.properties',
      treatAs: juli ? 'juli' : 'jul',
      version: juli?.version,
      isComplete: true,
      settings: { systemProperties: SYSTEM_PROPERTIES, runtimeVersions: { jul: jdk.version } },
    };
  }

  model(file: string) {
    return analyse(sourceOf(file), this.options) as ConfigurationFile;
  }

  run(cases: readonly OutputCase[]) {
    const questions = cases.map(({ file, record, starts = 1, repeats = 1 }) => {
      const { time, logger, level, message, source, bundle, thrown, parameters } = record;
      const optional = [
        source?.className,
        source?.method,
        bundle?.name,
        bundle?.text,
        thrown?.className,
        thrown?.message,
      ];
      const fields = [time.zone, isoInstant(zoned(time)), logger, level.name, message];
      return [
        'log',
        file,
        `${starts}`,
        `${repeats}`,
        ...fields,
        ...optional.map((field) => field ?? '<none>'),
        ...parameters,
      ];
    });
    return ask<Written>(this.jdk, this.probe, questions);
  }

  /** The console's text and each file's name and bytes are those of the model. Returns how many cases wrote any. */
  async expectSameOutput(cases: readonly OutputCase[]) {
    const written = await this.run(cases);
    const predicted = cases.map((one, index) => this.predict(one, written[index]));
    const observed = written.map(({ console, files }, index) => {
      const texts = Object.entries(files).map(([name, text]) => [name, text.replace(XML_FRAME, '')]);
      return outline(console.replace(XML_FRAME, ''), texts, predicted[index].isExact);
    });
    expectAgreement(cases, observed, (_, index) => predicted[index]);
    return observed.filter(({ console, files }) => console || files.length > 0).length;
  }

  async expectRemediesToWork(cases: readonly OutputCase[]) {
    const ailing = cases.filter(({ file, record }) => trace(this.model(file), record).outcome !== 'written');
    const mended = ailing.map(({ file, record }) =>
      remediesFor(this.model(file), record, this.options).map(({ edits }) => ({
        file: applyEdits(file, edits),
        record,
      })),
    );
    for (const { file, record } of mended.flat()) {
      const ids = trace(this.model(file), record).deliveries.map(({ handler }) => handler.id);
      expect(ids, file).toEqual([...new Set(ids)]);
    }
    expect(await this.expectSameOutput(mended.flat())).toBe(mended.flat().length);
    expect(mended.filter((remedies) => remedies.length > 0).length / ailing.length).toBeGreaterThan(0.7);
  }

  private predict({ file, record }: OutputCase, { now, thread }: Written) {
    const model = this.model(file);
    const { configuration, runtime } = model;
    // JULI names a file after the clock, whatever the time of the record.
    const today = { ...record, time: { ...record.time, millis: Number(now) } };
    const files = new Map<unknown, [string, string]>();
    let console = '';
    let isExact = true;
    for (const { handler, text } of trace(model, { ...record, thread: { id: Number(thread), name: 'main' } })
      .deliveries) {
      const isLatin1 = configuration.settingOf(handler.id, 'encoding')?.value.text === 'ISO-8859-1';
      const bytes = Buffer.from(text, isLatin1 ? 'latin1' : 'utf8').toString('latin1');
      const target = runtime.publishing.files(configuration, handler, today);
      if (target) files.set(handler, [target.current, (files.get(handler)?.[1] ?? '') + bytes]);
      else console += bytes;
      isExact &&= target?.isExact ?? true;
    }
    return outline(console, [...files.values()], isExact);
  }
}

function outline(console: string, files: string[][], isExact: boolean) {
  const named = files.filter(([, text]) => text).map(([name, text]) => (isExact ? `${name}: ${text}` : text));
  return { console, files: named.sort(), isExact };
}
