/** Holds a runtime's model to the real thing. A new runtime brings a probe and cases, and shares the rest. */
import { expect } from 'vitest';
import { analyse } from '../../../shared/analysis/analyse';
import type { Catalogue } from '../../../shared/logging/catalogue';
import type { Configuration } from '../../../shared/logging/model';
import { decode } from '../../../shared/properties/source';
import type { Jdk } from '../../support/jdks';
import { ask, type Probe } from '../../support/probe';
import { expectAgreement } from './cases';
import { describeLogger, maskUnknown } from './describe';

/** One logger in an application that creates no other. A text is saved as UTF-8. */
export interface LoggerCase {
  readonly file: string | Uint8Array;
  readonly logger: string;
}

export interface RuntimeUnderTest {
  /** The runtime's id in the model. */
  readonly id: string;
  readonly version?: number;
  /** Takes a file and a logger's name, and answers with `Describer.logger`. */
  readonly probe: Probe;
  /** Given to both the JVM and the model. */
  readonly systemProperties?: Readonly<Record<string, string>>;
}

/** What `Fields` and `StartUp` need in order to reach into the JDK's logging and start it afresh. */
export const REFLECTION_FLAGS = [
  '--add-opens=java.logging/java.util.logging=ALL-UNNAMED',
  '--add-exports=java.base/jdk.internal.misc=ALL-UNNAMED',
  '-XX:CompileCommand=exclude,java.util.logging.*::*',
];

export function describeInJava(jdk: Jdk, runtime: RuntimeUnderTest, cases: readonly LoggerCase[]): Promise<unknown[]> {
  const { probe, systemProperties = {} } = runtime;
  const definitions = Object.entries(systemProperties).map(([name, value]) => `-D${name}=${value}`);
  return ask(
    jdk,
    { ...probe, jvmFlags: [...(probe.jvmFlags ?? []), ...definitions] },
    cases.map(({ file, logger }) => [Buffer.from(file), logger]),
  );
}

export async function expectModelToAgree(jdk: Jdk, runtime: RuntimeUnderTest, cases: readonly LoggerCase[]) {
  const java = await describeInJava(jdk, runtime, cases);
  const model = cases.map(({ file, logger }) => describeLogger(configure(runtime, file), logger));
  expectAgreement(
    cases.map(({ file, logger }) => ({ logger, file: Buffer.from(file).toString() })),
    java.map((description, index) => maskUnknown(description, model[index])),
    (_, index) => model[index],
  );
}

/** Each class exists, is of its kind, and can be created unless the catalogue names an obstacle. */
export async function expectClassesToAgree(jdk: Jdk, { classes }: Catalogue, classPath: readonly string[] = []) {
  const questions = classes.map(({ name }) => ['class', name]);
  expect(classes.map(({ name, kind, obstacle }) => ({ name, kind, creatable: !obstacle }))).toEqual(
    await ask(jdk, { main: 'CatalogueProbe', classPath }, questions),
  );
}

function configure({ id, version, systemProperties }: RuntimeUnderTest, file: LoggerCase['file']): Configuration {
  const options = {
    path: 'logging.properties',
    treatAs: id,
    version,
    isComplete: true,
    settings: { systemProperties },
  };
  const analysis = analyse(decode(Buffer.from(file)), options);
  if (analysis.kind !== 'configuration') throw new Error(`The model has no runtime called ${id}.`);
  return analysis.configuration;
}
