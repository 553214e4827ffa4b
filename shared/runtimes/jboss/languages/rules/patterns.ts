import type { Setting } from '../../../../logging/keys';
import type { Finding } from '../../../../rules/rule';
import type { JBossConfiguration } from '../../configure';
import { parsePattern, PATTERN, type Conversion, type PatternPart } from '../pattern';
import { findInValue, type Reading } from './readings';

export interface PatternReading extends Reading {
  readonly setting: Setting;
  readonly parts: readonly PatternPart[];
}

/** What `find` says of each of the file's patterns. */
export function findInPatterns(
  configuration: JBossConfiguration,
  find: (pattern: PatternReading) => Finding[],
): Finding[] {
  return configuration.settings
    .filter(({ property: { type } }) => type.kind === 'text' && type.template === PATTERN)
    .flatMap((setting) =>
      findInValue(configuration, setting, (reading) =>
        find({ ...reading, setting, parts: parsePattern(reading.value.text, reading.version) }),
      ),
    );
}

export function conversionsOf(parts: readonly PatternPart[], letters: string): Conversion[] {
  return parts.filter((part): part is Conversion => part.kind === 'conversion' && letters.includes(part.letter));
}

/** A file for the rules' examples, with further lines. */
export function withPattern(pattern: string, ...lines: string[]): string {
  return [
    'logger.handlers=CONSOLE',
    'handler.CONSOLE=org.jboss.logmanager.handlers.ConsoleHandler',
    'handler.CONSOLE.formatter=PATTERN',
    ...lines,
    'formatter.PATTERN=org.jboss.logmanager.formatters.PatternFormatter',
    'formatter.PATTERN.properties=pattern',
    `formatter.PATTERN.pattern=${pattern}`,
  ].join('\n');
}

/** A file for the rules' examples, with one more key on its handler. */
export function withHandlerKey(key: string, value: string): string {
  return withPattern('%m%n', `handler.CONSOLE.${key}=${value}`);
}
