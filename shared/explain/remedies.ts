/** The smallest edits that get a record written exactly once. Each is tried on the model before it is offered. */
import { analyse, type AnalysisOptions, type ConfigurationFile } from '../analysis/analyse';
import { diagnose } from '../analysis/diagnose';
import { setComponentKey, setLoggerKey } from '../logging/edits';
import { configuredLoggers, handlerLabel, route } from '../logging/hierarchy';
import type { LogRecord } from '../logging/record';
import { removeLines } from '../properties/edits';
import { unsafeFix, type Fix } from '../rules/rule';
import { loggerPhrase } from '../rules/wording';
import { editsBetween } from '../text/difference';
import { applyEdits, type Edit } from '../text/span';
import { sideEffects } from './side-effects';
import { trace, type Step, type Trace } from './trace';
import { turnOn } from './turn-on';

export interface Remedy {
  readonly title: string;
  readonly edits: readonly Edit[];
  /** Sentences about the other records that it lets through or holds back. */
  readonly sideEffects: readonly string[];
}

const MOST_REMEDIES = 3;
const MOST_CHANGES = 4;
/** Each try analyses the whole file again, so a large file gets fewer, and a huge one none. */
const MOST_TRIES = 80;
const MOST_WEIGHT_TRIED = 3_000_000;

const ATTACHING_RULES = ['no-handlers', 'unattached-handler'];

interface Attempt {
  readonly file: ConfigurationFile;
  readonly journey: Trace;
  readonly titles: readonly string[];
}

export function remediesFor(original: ConfigurationFile, record: LogRecord, options: AnalysisOptions): Remedy[] {
  const journey = trace(original, record);
  if (isMended(journey)) return [];
  const seen = new Set([original.document.text]);
  const mostTries = Math.min(MOST_TRIES, MOST_WEIGHT_TRIED / weightOf(original));
  const hasTriesLeft = (): boolean => seen.size < Math.floor(mostTries);

  let attempts: Attempt[] = [{ file: original, journey, titles: [] }];
  for (let changes = 0; changes < MOST_CHANGES && attempts.length > 0; changes++) {
    attempts = attempts.flatMap((attempt) =>
      (hasTriesLeft() ? candidatesFor(attempt, record) : []).flatMap(({ title, edits }): Attempt[] => {
        const text = applyEdits(attempt.file.document.text, edits);
        if (!hasTriesLeft() || seen.has(text)) return [];
        seen.add(text);
        const file = analyse({ ...original.document.source, text }, { ...options, treatAs: original.runtime.id });
        return file.kind === 'configuration'
          ? [{ file, journey: trace(file, record), titles: [...attempt.titles, title] }]
          : [];
      }),
    );
    const mended = attempts.filter((attempt) => isMended(attempt.journey));
    if (mended.length > 0)
      return mended
        .slice(0, MOST_REMEDIES)
        .map((attempt) => remedyOf(original, attempt, record))
        .sort((a, b) => a.sideEffects.length - b.sideEffects.length);
  }
  return [];
}

/** The work of analysing a file: its characters, and each handler once for each logger that reaches it. */
function weightOf({ configuration, document }: ConfigurationFile): number {
  let weight = document.text.length;
  for (const { name } of configuredLoggers(configuration)) {
    for (const { attachments } of route(configuration, name)) weight += attachments.length;
  }
  return weight;
}

/** As far as the file goes: what somebody's class then does is beyond it. */
function isMended({ outcome }: Trace): boolean {
  return outcome === 'written' || outcome === 'unknown';
}

function remedyOf(original: ConfigurationFile, { file, titles }: Attempt, record: LogRecord): Remedy {
  const [first = '', ...rest] = titles;
  return {
    title: [first, ...rest.map((title) => title.charAt(0).toLowerCase() + title.slice(1))].join(', and '),
    edits: editsBetween(original.document.text, file.document.text),
    sideEffects: sideEffects(original, file, record),
  };
}

/** The file's own mistakes come first: mending a misspelt level is better than adding another. */
function candidatesFor({ file, journey }: Attempt, record: LogRecord): Fix[] {
  const lacksHandler = journey.steps.some(({ cause }) => cause?.is === 'no-handler');
  const cures = diagnose(file)
    .filter(
      ({ severity, rule }) =>
        severity === 'error' || severity === 'warning' || (lacksHandler && ATTACHING_RULES.includes(rule)),
    )
    .slice(0, 10)
    .flatMap(({ fixes, rule }) => fixes?.().slice(0, rule === 'duplicate-output' ? 2 : 1) ?? [])
    .filter(({ saveAs, creates }) => !saveAs && !creates);
  if (journey.outcome === 'doubled') return cures;
  return [
    ...cures,
    ...turnOn(file, record.logger, record.level),
    ...journey.steps.flatMap((step) => undoing(file, step, record)),
  ];
}

function undoing(
  { configuration, runtime }: ConfigurationFile,
  { cause, entry, effect }: Step,
  record: LogRecord,
): Fix[] {
  const { document } = configuration;
  switch (cause?.is) {
    case 'filter':
      return entry && effect === 'stops'
        ? [unsafeFix(`Remove the filter on line ${document.lineNumber(entry)}`, removeLines(document, entry))]
        : [];
    case 'cut-off': {
      const owner = entry && configuration.meaningOf(entry.key.text)?.owner;
      if (owner?.kind !== 'logger') return [];
      return [
        unsafeFix(
          `Let ${loggerPhrase(owner.name)} use its parent’s handlers`,
          setLoggerKey(configuration, owner.name, 'useParentHandlers', 'true'),
        ),
      ];
    }
    case 'buffer': {
      const [property, value] = cause.release;
      return [
        unsafeFix(
          `Set ${property} of ${handlerLabel(cause.handler)} to ${value}`,
          setComponentKey(configuration, cause.handler.id, property, value),
        ),
      ];
    }
    case 'silence':
      return configuration.settingOf(cause.handler.id, 'enabled')
        ? [
            unsafeFix(
              `Enable ${handlerLabel(cause.handler)}`,
              setComponentKey(configuration, cause.handler.id, 'enabled', 'true'),
            ),
          ]
        : [];
    // With no handler in reach `turnOn` offers nothing, but the logger must be lowered all the same.
    case 'logger-level':
      return effect === 'stops'
        ? [
            unsafeFix(
              `Set ${loggerPhrase(record.logger)} to ${record.level.name}`,
              ...runtime.setLevel(configuration, record.logger, record.level.name),
            ),
          ]
        : [];
    default:
      return [];
  }
}
