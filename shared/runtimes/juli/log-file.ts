import type { Configuration } from '../../logging/model';
import { valueOf } from '../../logging/settings';
import { DAILY_FILE } from './catalogue';

/** Where one of JULI's file handlers writes. A part that is unknown is given as it is written. */
export interface LogFile {
  readonly directory: string;
  readonly prefix: string;
  readonly suffix: string;
  readonly rotatable: boolean;
}

export function logFileOf(configuration: Configuration, id: string): LogFile {
  const part = (name: 'directory' | 'prefix' | 'suffix'): string => {
    const setting = configuration.settingOf(id, name);
    return (setting?.value ?? setting?.entry.value)?.trim().text ?? DAILY_FILE[name].default;
  };
  const [prefix, suffix] = [part('prefix'), part('suffix')];
  const rotatable = valueOf(configuration, id, DAILY_FILE.rotatable)?.value ?? true;
  // With no date between them, a character that ends the one and starts the other is written once.
  const overlaps = !rotatable && prefix !== '' && suffix.startsWith(prefix.slice(-1));
  return { directory: part('directory'), prefix, suffix: overlaps ? suffix.slice(1) : suffix, rotatable };
}
