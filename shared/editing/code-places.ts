/** From names in a configuration to the Java code that they stand for. */
import { isAtOrBelow, loggerNamesIn } from '../logging/logger-names';
import type { Configuration } from '../logging/model';
import type { Place } from '../project/facts';
import type { Entry } from '../properties/parse';
import type { Token } from '../properties/token';
import { touches, type Span } from '../text/span';

export interface CodeDefinitions {
  readonly origin: Span;
  readonly places: readonly Place[];
}

/** A class's declaration. For a logger, the calls that ask for it, or else the package or class of its name. */
export function codeDefinitionsAt(configuration: Configuration, offset: number): CodeDefinitions | undefined {
  const { project } = configuration.environment;
  const entry = configuration.document.entryAt(offset);
  if (!project || !entry) return undefined;

  const logger = loggerNameAt(configuration, offset);
  const origin = logger ?? classNamesIn(configuration, entry).find((name) => touches(name, offset));
  if (!origin) return undefined;
  const calls = logger ? project.loggers().filter(({ name }) => name === logger.text) : [];
  if (calls.length > 0) return { origin, places: calls.map(({ place }) => place) };
  const place = project.classNamed(origin.text)?.place ?? (logger && project.placeOf(logger.text));
  return place && { origin, places: [place] };
}

/** The calls that ask for the logger under the cursor, or for one below it. */
export function codeReferencesAt(configuration: Configuration, offset: number): Place[] {
  const logger = loggerNameAt(configuration, offset);
  if (!logger) return [];
  const loggers = configuration.environment.project?.loggers() ?? [];
  return loggers.filter(({ name }) => isAtOrBelow(name, logger.text)).map(({ place }) => place);
}

function loggerNameAt(configuration: Configuration, offset: number): Token | undefined {
  const entry = configuration.document.entryAt(offset);
  return entry && loggerNamesIn(configuration, entry).find((name) => touches(name, offset));
}

function classNamesIn(configuration: Configuration, { key, value }: Entry): Token[] {
  const meaning = configuration.meaningOf(key.text);
  if (!meaning) return [];
  const { owner, property } = meaning;
  const className = owner.kind === 'component' ? owner.className : '';
  const from = className ? key.text.indexOf(className) : -1;
  const inKey = from < 0 ? [] : [key.slice(from, from + className.length)];
  if (property.type.kind === 'class') return inKey.concat(property.type.names(value));
  // Where a module may supply the class, its name is only text to the checks.
  return value.trim().text === className ? [...inKey, value.trim()] : inKey;
}
