import { analyse } from '../../../shared/analysis/analyse';
import { sourceOf } from '../../../shared/properties/source';

export const CH = 'java.util.logging.ConsoleHandler';
export const FH = 'java.util.logging.FileHandler';
export const MH = 'java.util.logging.MemoryHandler';
export const SF = 'java.util.logging.SimpleFormatter';

/** Analyses lines in which `|` marks the cursor. */
export function fixture(...lines: string[]) {
  const marked = lines.join('\n');
  const text = marked.replace('|', '');
  const file = analyse(sourceOf(text), { path: '/app/logging.properties', treatAs: 'jul' });
  if (file.kind !== 'configuration') throw new Error('The fixture is no configuration.');
  return { file, text, offset: marked.indexOf('|'), configuration: file.configuration, document: file.document };
}
