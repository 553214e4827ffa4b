/** A record's message as JBoss's own filters and formatters get it, which is not as the JDK's do. */
import { parseMessage } from '../../../formats/message/parse';
import { NEWER_JDK } from '../../../formats/message/types';
import type { LogRecord } from '../../../logging/record';
import type { JBossConfiguration } from '../configure';

export interface JBossRecord extends LogRecord {
  /** The record before any filter replaced its message. JBoss fills no parameters into a replaced one. */
  readonly original?: LogRecord;
}

export const BAD_MESSAGE = 'MessageFormat fails on the braces in the message';

/** What filters see. Undefined when formatting it throws. */
export function localisedMessage(configuration: JBossConfiguration, record: JBossRecord): string | undefined {
  return filled(configuration, record.bundle?.text ?? record.message, record);
}

/** What `%s` prints. Version 3 looks the key up in the bundle, and then formats the key all the same. */
export function printedMessage(configuration: JBossConfiguration, record: JBossRecord): string | undefined {
  if (configuration.definitions.version === 2) return localisedMessage(configuration, record);
  return filled(configuration, record.message, record);
}

export function withMessage(record: JBossRecord, message: string): JBossRecord {
  const { bundle, original = record } = record;
  const text = message === original.message ? original.bundle?.text : undefined;
  return { ...record, message, bundle: bundle && { name: bundle.name, text }, original };
}

function filled({ environment }: JBossConfiguration, text: string, record: JBossRecord): string | undefined {
  const { parameters, original, bundle, message } = record;
  if (original || parameters.length === 0 || !(bundle?.text ?? message).includes('{')) return text;
  let result = '';
  for (const part of parseMessage(text, (environment.jdkVersion ?? Infinity) < NEWER_JDK ? 17 : 25).parts) {
    if (part.kind === 'broken') return undefined;
    if (part.kind === 'placeholder') {
      const parameter = parameters[part.index];
      // No format type takes a String.
      if (part.type && parameter !== undefined) return undefined;
      result += parameter ?? `{${part.index}}`;
    } else if (part.kind !== 'dropped') result += part.text;
  }
  return result;
}
