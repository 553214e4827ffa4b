/** What a GlassFish or Payara server makes of its `logging.properties`. */
import type { Meaning } from '../../logging/keys';
import { JDK_LEVELS } from '../../logging/levels';
import type { Configuration, Dialect, Environment } from '../../logging/model';
import { sortEntries } from '../../logging/settings';
import { PLATFORM_LOGGERS } from '../../logging/platform-loggers';
import { withProject } from '../../logging/project-catalogue';
import type { PropertiesDocument } from '../../properties/document';
import type { HandlerContext } from '../jul/handlers';
import { CUSTOM_HANDLER, KEY_SPELLING, Keys, LOGGER } from '../jul/keys';
import { CLASSIC, HANDLER_SERVICES } from './classic';
import { generationOfFile, type Generation } from './generation';
import { CLASSIC_LOGGERS, MODERN_LOGGERS } from './known-loggers';
import { createLoggers } from './loggers';
import { KEYS_READ_TOO_EARLY, MODERN } from './modern';
import { fillIn, variablesIn } from './variables';

const COMMON = { levels: JDK_LEVELS, ...KEY_SPELLING };
const EDITIONS = { modern: MODERN, classic: CLASSIC };
const DIALECTS: Record<Generation, Dialect> = {
  modern: {
    ...COMMON,
    title: MODERN.title,
    catalogue: MODERN.catalogue,
    knownLoggers: [...MODERN_LOGGERS, ...PLATFORM_LOGGERS],
  },
  classic: {
    ...COMMON,
    title: CLASSIC.title,
    catalogue: CLASSIC.catalogue,
    knownLoggers: [...CLASSIC_LOGGERS, ...PLATFORM_LOGGERS],
  },
};

export function generationOf({ dialect }: Configuration): Generation {
  return dialect.title === CLASSIC.title ? 'classic' : 'modern';
}

export function configure(document: PropertiesDocument, environment: Environment): Configuration {
  const loaded = document.loaded();
  const entries = loaded.entriesInForce;
  const generation = generationOfFile(entries, environment.version);
  const services = loaded.get(HANDLER_SERVICES.name)?.value.text.split(/[,\s]+/) ?? [];
  const catalogue = withProject(DIALECTS[generation].catalogue, environment.project, (name) =>
    services.includes(name) ? 'by injection' : 'without arguments',
  );
  const dialect = { ...DIALECTS[generation], catalogue };
  const keys = new Keys({
    ...EDITIONS[generation],
    catalogue,
    loggerProperties: Object.values(LOGGER),
    customHandlerProperties: Object.values(CUSTOM_HANDLER),
  });
  keys.discover(entries);
  const meaningOf = (key: string): Meaning | undefined =>
    generation === 'modern' && KEYS_READ_TOO_EARLY.has(key) ? undefined : keys.meaningOf(key);

  const { settings, strays } = sortEntries(entries, (entry) => {
    const meaning = meaningOf(entry.key.text);
    return meaning && { ...meaning, entry, value: fillIn(entry, generation, environment) };
  });
  const byKey = new Map(settings.map((setting) => [setting.entry.key.text, setting]));
  const context: HandlerContext = {
    dialect,
    settingOf: (id, property) => byKey.get(dialect.componentKey(id, property)),
  };
  // GlassFishLogManager keeps nothing of a file that it cannot load to the end.
  const isDropped = generation === 'modern' && loaded !== document;
  const loggers = createLoggers(context, isDropped ? [] : settings, generation);
  const inUse = (): string[] =>
    [...loggers.values()].flatMap(({ attachments }) => attachments.map(({ handler }) => handler.id));
  return {
    ...context,
    document,
    environment,
    settings,
    strays,
    loggers,
    isDropped,
    meaningOf,
    knownKeys: () => [...new Set(keys.all(inUse()))],
    variablesIn: (entry) => variablesIn(entry, generation, environment),
  };
}
