/** Where a file spells the names of loggers. */
import type { Entry } from '../properties/parse';
import type { Token } from '../properties/token';
import { ROOT } from './hierarchy';
import type { Configuration, Dialect } from './model';

/** What a dialect puts before a logger's name in a key. */
export function loggerPrefix(dialect: Dialect): string {
  return dialect.loggerKey('\0', 'level').split('\0')[0] ?? '';
}

/** The one in an entry's key, or those that its value lists. The root has no name. */
export function loggerNamesIn(configuration: Configuration, { key, value }: Entry): readonly Token[] {
  const meaning = configuration.meaningOf(key.text);
  if (!meaning) return [];
  const { owner, property } = meaning;
  if (property.type.kind === 'reference' && property.type.of === 'logger') return property.type.names(value);
  if (owner.kind !== 'logger' || owner.name === ROOT) return [];
  const from = key.text.indexOf(owner.name, loggerPrefix(configuration.dialect).length);
  return from < 0 ? [] : [key.slice(from, from + owner.name.length)];
}

export function isAtOrBelow(name: string, ancestor: string): boolean {
  return name === ancestor || name.startsWith(`${ancestor}.`);
}
