import { stripVTControlCharacters } from 'node:util';
import type { ConfigurationFile } from '../../../shared/analysis/analyse';
import type { Remedy } from '../../../shared/explain/remedies';
import type { Delivery, Step, Trace } from '../../../shared/explain/trace';
import { describeFiles, OUTCOMES } from '../../../shared/explain/wording';
import { handlerLabel } from '../../../shared/logging/hierarchy';
import type { LogRecord } from '../../../shared/logging/record';
import type { PropertiesDocument } from '../../../shared/properties/document';
import { applyEdits } from '../../../shared/text/span';
import { coloursFor, printable, type Colours } from '../output';
import { placeOf } from './report';

export interface Explanation {
  readonly file: ConfigurationFile;
  readonly record: LogRecord;
  readonly journey: Trace;
  readonly remedies: readonly Remedy[];
}

const MARKS = {
  passes: ['✓', 'green'],
  stops: ['✗', 'red'],
  holds: ['…', 'yellow'],
  unknown: ['?', 'yellow'],
  none: ['·', 'dim'],
} as const satisfies Record<Step['effect'], readonly [string, keyof Colours]>;

export function explanationJson({ file, record, journey, remedies }: Explanation): object {
  const { document, runtime, configuration } = file;
  return {
    outcome: journey.outcome,
    deliveries: journey.deliveries.map(({ handler, text, dependsOn }) => ({
      id: handler.id,
      class: handler.className,
      text: text ?? null,
      dependsOn,
      files: runtime.publishing.files(configuration, handler, record),
    })),
    steps: journey.steps.map(({ message, entry, effect }) => ({
      message,
      line: entry ? document.lineNumber(entry) : null,
      effect,
    })),
    remedies: remedies.map(({ title, edits, sideEffects }) => ({
      title,
      sideEffects,
      edits: edits.map((edit) => ({ ...placeOf(document.lines, edit), text: edit.text })),
    })),
  };
}

export function explanationText(path: string, explanation: Explanation): string[] {
  const { file, journey, remedies } = explanation;
  const colours = coloursFor(process.stdout);
  const steps = journey.steps.map(({ message, entry, effect, depth }) => {
    const [mark, colour] = MARKS[effect];
    const place = entry ? `  ${colours.dim(`${printable(path)}:${file.document.lineNumber(entry)}`)}` : '';
    return `${'  '.repeat(depth)}${colours[colour](mark)} ${printable(message)}${place}`;
  });
  return [
    colours.bold(OUTCOMES[journey.outcome]),
    '',
    ...steps,
    ...journey.deliveries.flatMap((delivery) => describeDelivery(explanation, delivery, colours)),
    ...remedies.flatMap((remedy) => describeRemedy(file.document, remedy, colours)),
  ];
}

function describeDelivery(
  { file, record }: Explanation,
  { handler, text, dependsOn }: Delivery,
  colours: Colours,
): string[] {
  const files = file.runtime.publishing.files(file.configuration, handler, record);
  const doubt = dependsOn === undefined ? '' : ` (depends on ${printable(dependsOn)})`;
  return [
    '',
    colours.bold(printable(handlerLabel(handler))) + doubt,
    ...(text?.replace(/\n$/, '').split('\n') ?? []).map(
      (line) => `  ${colours.dim('|')} ${printable(stripVTControlCharacters(line))}`,
    ),
    ...(files ? [colours.dim(`  ${printable(describeFiles(files))}`)] : []),
  ];
}

function describeRemedy(
  document: PropertiesDocument,
  { title, edits, sideEffects }: Remedy,
  colours: Colours,
): string[] {
  const linesOf = (text: string): string[] => text.split(/\r\n?|\n/).filter(Boolean);
  const [before, after] = [linesOf(document.text), linesOf(applyEdits(document.text, edits))];
  const only = (lines: readonly string[], others: ReadonlySet<string>): string[] =>
    lines.filter((line) => !others.has(line));
  return [
    '',
    `${colours.bold('To mend it:')} ${printable(title)}.`,
    ...only(before, new Set(after)).map((line) => colours.red(`  - ${printable(line)}`)),
    ...only(after, new Set(before)).map((line) => colours.green(`  + ${printable(line)}`)),
    ...sideEffects.map((effect) => `  ${printable(effect)}`),
  ];
}
