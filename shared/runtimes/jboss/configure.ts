/** What JBoss LogManager makes of a file. */
import type { Setting } from '../../logging/keys';
import type { Configuration, Environment } from '../../logging/model';
import { PLATFORM_LOGGERS } from '../../logging/platform-loggers';
import type { PropertiesDocument } from '../../properties/document';
import type { Entry } from '../../properties/parse';
import { Definitions, type Reading } from './definitions';
import { loggerKey } from './keys';
import { JBOSS_LEVELS } from './languages/levels';
import { isRefused, Load } from './load';
import { createLoggers } from './loggers';
import { choicesFor, knownKeys, mentionsIn } from './names';
import type { Version } from './values';

export interface JBossConfiguration extends Configuration {
  readonly definitions: Definitions;
  readonly load: Load;
  readonly otherVersion?: JBossConfiguration | undefined;
}

export function configure(document: PropertiesDocument, environment: Environment): JBossConfiguration {
  const { version } = environment;
  if (version !== undefined) return configureAs(document, environment, version < 3 ? 2 : 3);
  return configureAs(document, environment, 3, configureAs(document, environment, 2));
}

function configureAs(
  document: PropertiesDocument,
  environment: Environment,
  version: Version,
  otherVersion?: JBossConfiguration,
): JBossConfiguration {
  const definitions = new Definitions(document, environment, version);
  const load = new Load(definitions);
  const componentKey = (id: string, property: string): string =>
    `${definitions.withId(id)?.key ?? `handler.${id}`}.${property}`;

  /** A value can be blamed only if it is read, and refused whichever version reads it. */
  const isJudged = (reading: Reading): boolean => {
    if (!load.used.has(reading.entry)) return !isDubious(reading);
    const other = otherVersion?.definitions.read(reading.entry.key.text);
    return !otherVersion || !isRefused(definitions, reading) || (!!other && isRefused(otherVersion.definitions, other));
  };
  /** Whether a rule about values might blame it for a harm that an unread line cannot do. */
  const isDubious = (reading: Reading): boolean => {
    const { type } = reading.property;
    if (type.kind === 'text') return !!type.isPath;
    return type.kind === 'boolean'
      ? type.parse(reading.value?.text ?? '') === undefined
      : isRefused(definitions, reading);
  };

  const settings: Setting[] = [];
  const strays: Entry[] = [];
  for (const entry of document.entriesInForce) {
    const reading = definitions.read(entry.key.text);
    if (reading) settings.push(isJudged(reading) ? reading : { ...reading, value: undefined });
    else strays.push(entry);
  }

  return {
    document,
    environment,
    definitions,
    load,
    otherVersion,
    settings,
    strays,
    dialect: {
      title: 'JBoss LogManager',
      levels: JBOSS_LEVELS,
      catalogue: definitions.catalogue,
      knownLoggers: PLATFORM_LOGGERS,
      searchesClassPath: true,
      loggerKey,
      componentKey,
    },
    loggers: createLoggers(load),
    isDropped: load.isDropped,
    meaningOf: (key) => definitions.meaningOf(key),
    settingOf(id, property) {
      const reading = definitions.read(componentKey(id, property));
      return reading && load.used.has(reading.entry) ? reading : undefined;
    },
    knownKeys: () => knownKeys(definitions),
    choicesFor: (key) => choicesFor(definitions, key),
    mentions: () => mentionsIn(load),
    variablesIn(entry) {
      const meaning = definitions.meaningOf(entry.key.text);
      return (meaning && definitions.expansionOf(entry, meaning)?.variables) ?? [];
    },
  };
}
