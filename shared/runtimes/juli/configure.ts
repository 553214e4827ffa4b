/** What Tomcat's ClassLoaderLogManager makes of its own file or of a web application's. */
import type { Setting } from '../../logging/keys';
import { JDK_LEVELS } from '../../logging/levels';
import type { Dialect, Environment, Mention } from '../../logging/model';
import { sortEntries } from '../../logging/settings';
import { PLATFORM_LOGGERS } from '../../logging/platform-loggers';
import { withProject } from '../../logging/project-catalogue';
import type { PropertiesDocument } from '../../properties/document';
import type { Entry } from '../../properties/parse';
import type { Token } from '../../properties/token';
import { simpleName } from '../../text/java';
import type { HandlerContext } from '../jul/handlers';
import { KEY_SPELLING } from '../jul/keys';
import { JULI_CATALOGUE } from './catalogue';
import { borrow, declare } from './handlers';
import { DECLARATIONS, PrefixedKeys } from './keys';
import { createLoggers, type HandlerLookup } from './loggers';
import type { Declaration, JuliConfiguration } from './model';
import { listItems, prefixOf } from './names';
import { fillIn, isWebAppPath, variablesIn } from './variables';
import { inVersion, isTomcat11 } from './versions';

const DIALECT: Omit<Dialect, 'catalogue'> = {
  title: 'Tomcat JULI',
  levels: JDK_LEVELS,
  knownLoggers: PLATFORM_LOGGERS,
  searchesClassPath: true,
  ...KEY_SPELLING,
};

export function configure(document: PropertiesDocument, environment: Environment): JuliConfiguration {
  const loaded = document.loaded();
  const catalogue = withProject(JULI_CATALOGUE, environment.project);
  const keys = new PrefixedKeys(loaded.entriesInForce, catalogue);
  const settingFor = (entry: Entry, leakedPrefix?: string): Setting | undefined => {
    const meaning = inVersion(keys.meaningOf(entry.key.text, leakedPrefix), environment);
    return meaning && { owner: meaning.owner, property: meaning.property, entry, value: fillIn(entry, environment) };
  };
  const context: HandlerContext = {
    dialect: { ...DIALECT, catalogue },
    settingOf(id, property) {
      const key = DIALECT.componentKey(id, property);
      const entry = loaded.get(key) ?? loaded.get(key.slice(prefixOf(id).length));
      return entry && settingFor(entry);
    },
  };

  // A file that fails to load declares nothing, although the keys before the fault still reach loggers.
  const list = loaded === document ? loaded.get('handlers') : undefined;
  const declarations = list ? listItems(list.value).map((name) => declare(context, name)) : [];
  const leakedPrefix = isTomcat11(environment) ? '' : leakedPrefixOf(declarations);
  const isWebApp = isWebAppPath(environment.path);

  const { settings, strays } = sortEntries(loaded.entriesInForce, (entry) => settingFor(entry, leakedPrefix));

  return {
    ...context,
    document,
    environment,
    settings,
    strays,
    isWebApp,
    declarations,
    loggers: createLoggers(settings, declarations, handlerLookup(context, declarations, isWebApp), environment),
    meaningOf: (key) => inVersion(keys.meaningOf(key, leakedPrefix), environment),
    knownKeys: () =>
      keys.all(
        declarations.flatMap(({ name: { text }, handler }) =>
          handler?.formatter ? [text, prefixOf(text) + handler.formatter.value] : [text],
        ),
      ),
    choicesFor: () =>
      declarations.map(({ name, className }) => ({
        name: name.text,
        detail: simpleName(className),
        summary: JULI_CATALOGUE.get(className)?.summary,
      })),
    mentions: () => settings.flatMap(prefixesIn),
    variablesIn: (entry) => variablesIn(entry, environment),
  };
}

/** Tomcat 9 and 10 forget a prefix only once its handler is created. After a last one that fails, it stays. */
function leakedPrefixOf(declarations: readonly Declaration[]): string {
  const last = declarations.at(-1);
  return last && !last.handler ? prefixOf(last.name.text) : '';
}

function handlerLookup(
  context: HandlerContext,
  declarations: readonly Declaration[],
  isWebApp: boolean,
): HandlerLookup {
  const declared = new Map(declarations.map(({ name, handler }) => [name.text, handler]));
  return (name) => (isWebApp && !declared.has(name.text) ? borrow(context, name) : declared.get(name.text));
}

/** The prefix is the part of a handler's name that the file makes up. */
function prefixesIn({ owner, property, entry }: Setting): Mention[] {
  const isList = owner.kind === 'logger' && property.name === 'handlers';
  const names: Token[] = isList ? listItems(entry.value) : owner.kind === 'component' ? [entry.key] : [];
  return names
    .filter(({ text }) => prefixOf(text))
    .map((name) => ({
      kind: 'handler',
      name: name.slice(0, prefixOf(name.text).length - 1),
      isDefinition: property === DECLARATIONS,
    }));
}
