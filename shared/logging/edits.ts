import { removeKey, setEntry } from '../properties/edits';
import type { Edit } from '../text/span';
import type { Configuration, LoggerProperty } from './model';

export function setLoggerKey(
  { document, dialect }: Configuration,
  logger: string,
  property: LoggerProperty,
  value: string,
): Edit {
  return setEntry(document, dialect.loggerKey(logger, property), value);
}

export function setComponentKey(
  { document, dialect }: Configuration,
  id: string,
  property: string,
  value: string,
): Edit {
  return setEntry(document, dialect.componentKey(id, property), value);
}

/** Gives a logger a level, or takes it away. */
export function setLevel(configuration: Configuration, logger: string, level: string | undefined): Edit[] {
  if (level !== undefined) return [setLoggerKey(configuration, logger, 'level', level)];
  return removeKey(configuration.document, configuration.dialect.loggerKey(logger, 'level'));
}
