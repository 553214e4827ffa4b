/** What the JDK's LogManager makes of a file that `java.util.logging.config.file` names. */
import { ROOT } from '../../logging/hierarchy';
import type { Setting } from '../../logging/keys';
import { INFO, JDK_LEVELS } from '../../logging/levels';
import type { Attachment, Configuration, Dialect, Environment, Logger } from '../../logging/model';
import { PLATFORM_LOGGERS } from '../../logging/platform-loggers';
import { withProject } from '../../logging/project-catalogue';
import { read, sortEntries } from '../../logging/settings';
import type { PropertiesDocument } from '../../properties/document';
import type { Entry } from '../../properties/parse';
import { JDK_CATALOGUE } from './catalogue';
import { createHandler, type HandlerContext } from './handlers';
import { CUSTOM_HANDLER, FIXED_KEYS, KEY_SPELLING, Keys, LOGGER, type Vocabulary } from './keys';

const DIALECT: Omit<Dialect, 'catalogue'> = {
  title: 'java.util.logging',
  levels: JDK_LEVELS,
  knownLoggers: PLATFORM_LOGGERS,
  ...KEY_SPELLING,
};

const VOCABULARY: Omit<Vocabulary, 'catalogue'> = {
  fixed: FIXED_KEYS,
  loggerProperties: Object.values(LOGGER),
  customHandlerProperties: Object.values(CUSTOM_HANDLER),
};

export function configure(document: PropertiesDocument, environment: Environment): Configuration {
  const loaded = document.loaded();
  const entries = loaded.entriesInForce;
  const catalogue = withProject(JDK_CATALOGUE, environment.project);
  const keys = new Keys({ ...VOCABULARY, catalogue });
  keys.discover(entries);

  const settingFor = (entry: Entry): Setting | undefined => {
    const meaning = keys.meaningOf(entry.key.text);
    return meaning && { owner: meaning.owner, property: meaning.property, entry, value: entry.value };
  };
  const { settings, strays } = sortEntries(entries, settingFor);

  const context: HandlerContext = {
    dialect: { ...DIALECT, catalogue },
    settingOf(id, property) {
      const entry = loaded.get(DIALECT.componentKey(id, property));
      return entry && settingFor(entry);
    },
  };
  return {
    ...context,
    document,
    environment,
    settings,
    strays,
    loggers: createLoggers(context, settings, loaded === document),
    meaningOf: (key) => keys.meaningOf(key),
    knownKeys: () =>
      keys.all(
        settings.flatMap(({ property: { type }, entry }) =>
          type.kind === 'class' ? type.names(entry.value).map(({ text }) => text) : [],
        ),
      ),
  };
}

type Draft = { -readonly [Field in keyof Logger]: Logger[Field] } & { entries: Entry[] };

const BY_DEFAULT_TRUE = { value: true };
const NO_ENTRIES: Entry[] = [];
const NONE: readonly Attachment[] = [];

function createLoggers(
  context: HandlerContext,
  settings: readonly Setting[],
  fullyLoaded: boolean,
): Map<string, Logger> {
  const loggers = new Map<string, Draft>();
  const named = (name: string): Draft => {
    let logger = loggers.get(name);
    if (!logger) {
      logger = {
        name,
        level: undefined,
        attachments: NONE,
        useParentHandlers: BY_DEFAULT_TRUE,
        createdByRuntime: predatesFile(name),
        entries: NO_ENTRIES,
      };
      loggers.set(name, logger);
    }
    return logger;
  };
  const root = named(ROOT);

  for (const setting of settings) {
    const { owner, property, entry } = setting;
    // LogManager cannot tell a handler's level from a logger's.
    if (owner.kind === 'component' && property.name === 'level') setLevel(named(owner.id), setting);
    if (owner.kind !== 'logger') continue;

    const logger = named(owner.name);
    // Most loggers have one line, and `push` would reserve room for seventeen.
    if (logger.entries.length === 0) logger.entries = [entry];
    else logger.entries.push(entry);
    if (property === LOGGER.level) {
      if (fullyLoaded || !predatesFile(logger.name)) setLevel(logger, setting);
    } else if (property.name === 'handlers') {
      if (fullyLoaded || entry.key.text !== 'handlers') attachHandlers(context, logger, entry);
    } else if (property === LOGGER.useParentHandlers && !predatesFile(logger.name)) {
      logger.useParentHandlers = read(setting, LOGGER.useParentHandlers) ?? BY_DEFAULT_TRUE;
    }
  }
  root.level ??= { value: INFO };
  return loggers;
}

/**
 * The JDK creates these two before it reads the file. So they miss `useParentHandlers`, which is read when a logger is
 * created, and get their levels only once the whole file has loaded.
 */
function predatesFile(name: string): boolean {
  return name === ROOT || name === 'global';
}

/** LogManager stops splitting a name at an empty segment, so nothing is ever below such a logger. */
function canBeParent(name: string): boolean {
  return !name.startsWith('.') && !name.includes('..');
}

/** Even a refused level makes LogManager create the logger. */
function setLevel(logger: Draft, setting: Setting): void {
  logger.level = read(setting, LOGGER.level);
  logger.createdByRuntime = canBeParent(logger.name);
}

function attachHandlers(context: HandlerContext, logger: Draft, entry: Entry): void {
  const added = LOGGER.handlers.type.names(entry.value).flatMap((item) => {
    const handler = createHandler(context, item);
    return handler ? [{ handler, logger: logger.name, entry, item }] : [];
  });
  // On the root, those of `handlers` come before those of `.handlers`.
  logger.attachments =
    entry.key.text === 'handlers' ? added.concat(logger.attachments) : logger.attachments.concat(added);
  logger.createdByRuntime = canBeParent(logger.name);
}
