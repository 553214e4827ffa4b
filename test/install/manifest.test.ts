import picomatch from 'picomatch';
import { expect, test } from 'vitest';
import manifest from '../../package.json';

const settings = Object.entries(manifest.contributes.configuration.properties);

test.each(settings)('%s is described', (_name, setting) => {
  expect(setting.markdownDescription ?? setting.description).toMatch(/\w.*\.$/);
});

test('a workspace that is not trusted gives only settings that cannot name an executable', () => {
  const { restrictedConfigurations } = manifest.capabilities.untrustedWorkspaces;
  const unrestricted = settings.filter(([name]) => !restrictedConfigurations.includes(name));
  const withFreeText = unrestricted.filter(([, setting]) => setting.type !== 'boolean' && !setting.enum);
  // Add a setting here only if editing merely reads what it names.
  expect(withFreeText.map(([name]) => name).sort()).toEqual([
    'logwright.activeConfigurations',
    'logwright.bundleWrappers',
    'logwright.classPath',
    'logwright.files',
    'logwright.rules',
    'logwright.runtimeVersions',
    'logwright.systemProperties',
  ]);
});

const activates = picomatch(manifest.activationEvents.flatMap((event) => event.split('workspaceContains:').slice(1)));

test.each(['logging', 'dev-logging', 'app-log', 'jul', 'messages', 'LocalStrings', 'texts_de', 'texts_pt_BR'])(
  'a workspace with %s.properties starts the extension',
  (name) => expect(activates(`src/${name}.properties`)).toBe(true),
);

test.each(['gradle', 'gradle-wrapper', 'application', 'application-dev', 'log4j2', 'catalog', 'database'])(
  'a workspace with only %s.properties does not',
  (name) => expect(activates(`src/${name}.properties`)).toBe(false),
);
