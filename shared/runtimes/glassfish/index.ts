import { setLevel } from '../../logging/edits';
import { KEY_RULES, PROJECT_RULES, ROUTING_RULES, SYNTAX_RULES, VALUE_RULES } from '../../rules';
import { unusedKey } from '../../rules/keys/unused-key';
import { JDK_LAUNCHER, launcherWith } from '../jul';
import { CLASS_KEY_RULES, JDK_CLASS_RULES } from '../jul/rules';
import { misplacedKey } from '../jul/rules/misplaced-key';
import type { Runtime } from '../runtime';
import { configure, generationOf } from './configure';
import { generationOfEntry } from './generation';
import { LOG_MANAGER } from './modern';
import { ignoredByGlassFish } from './rules/ignored-by-glassfish';
import { invalidRecordTime } from './rules/invalid-record-time';
import { mixedGlassFishGenerations } from './rules/mixed-glassfish-generations';
import { notAHandlerService } from './rules/not-a-handler-service';
import { serverLogWithoutFile } from './rules/server-log-without-file';
import { serverLogWithoutLevel } from './rules/server-log-without-level';
import { switchedOffHandler } from './rules/switched-off-handler';
import { unknownExcludedField } from './rules/unknown-excluded-field';
import { vendorLeftover } from './rules/vendor-leftover';
import { PUBLISHING } from './publishing';
import { SNIPPETS } from './snippets';

const claims = (key: string, value: string): boolean =>
  generationOfEntry(key, value) !== undefined || value.includes('${ENV=');

const LAUNCHER = launcherWith({
  managerClass: LOG_MANAGER,
  group: 'org.glassfish.main',
  artifact: 'glassfish-jul-extension',
});

export const glassfish: Runtime = {
  id: 'glassfish',
  title: 'GlassFish and Payara',
  charset: 'iso-8859-1',
  rules: [
    ...SYNTAX_RULES,
    vendorLeftover,
    mixedGlassFishGenerations,
    ignoredByGlassFish,
    ...VALUE_RULES,
    invalidRecordTime,
    unknownExcludedField,
    notAHandlerService,
    ...CLASS_KEY_RULES,
    ...KEY_RULES,
    misplacedKey,
    unusedKey,
    switchedOffHandler,
    serverLogWithoutFile,
    serverLogWithoutLevel,
    ...ROUTING_RULES,
    ...JDK_CLASS_RULES,
    ...PROJECT_RULES,
  ],
  publishing: PUBLISHING,
  snippets: SNIPPETS,
  isTypical: (key, value) => generationOfEntry(key, value) !== undefined,
  claims,
  readsJdkKeys: true,
  isAtHome: (path) =>
    /(^|\/)(domains\/[^/]+\/config(\/[^/]+)?|MICRO-INF\/domain)\/(default-)?logging\.properties$/.test(path),
  configure,
  setLevel,
  // The older servers run on the JDK's own manager.
  launcher: (configuration) => (generationOf(configuration) === 'classic' ? JDK_LAUNCHER : LAUNCHER),
};
