import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, it } from 'vitest';
import { JDK_CATALOGUE } from '../../shared/runtimes/jul/catalogue';
import { findJdks } from '../support/jdks';
import { ask } from '../support/probe';
import { sample } from './support/cases';
import { generatedCases, writtenCases } from './support/jul-cases';
import { listenOnLoopback } from './support/listener';
import { describeInJava, expectClassesToAgree, expectModelToAgree, REFLECTION_FLAGS } from './support/runtime';

const JUL = {
  id: 'jul',
  probe: {
    main: 'JulProbe',
    fixtures: ['fixtures.PlainHandler', 'fixtures.PlainFormatter', 'fixtures.PlainFilter'],
    jvmFlags: REFLECTION_FLAGS,
  },
};

const port = await listenOnLoopback();
const written = writtenCases(port);

describe.each(findJdks())('LogManager on JDK $version', (jdk) => {
  it('agrees with the model on written files', () => expectModelToAgree(jdk, JUL, written));

  it('agrees with the model on generated files', () =>
    expectModelToAgree(jdk, JUL, sample(generatedCases(port), 1000)));

  it('agrees with the model on its own stock file', () => {
    const file = readFileSync(join(jdk.home, 'conf', 'logging.properties'));
    return expectModelToAgree(jdk, JUL, [{ file, logger: 'app' }]);
  });

  it('behaves in a fresh JVM as it does when the probe restarts it', async () => {
    const untouched = { ...JUL, systemProperties: { 'probe.untouched': 'true' } };
    const fresh = [];
    for (const one of written) fresh.push(...(await describeInJava(jdk, untouched, [one])));
    expect(await describeInJava(jdk, JUL, written)).toEqual(fresh);
  });

  it("has the catalogue's classes", () => expectClassesToAgree(jdk, JDK_CATALOGUE));

  it('has no logging class that the catalogue lacks', async () => {
    const [classes] = await ask<{ name: string }[]>(jdk, { main: 'CatalogueProbe' }, [['module', 'java.logging']]);
    expect(JDK_CATALOGUE.classes.map(({ name }) => name).sort()).toEqual(classes.map(({ name }) => name).sort());
  });
});
