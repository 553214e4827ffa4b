/** Carries one record from its logger to the text that is written, and notes each decision on the way. */
import { admits, effectiveLevel, handlerLabel, parentName, ROOT, route } from '../logging/hierarchy';
import type { Configuration, Handler, Logger } from '../logging/model';
import type { Publishing, Screening } from '../logging/publishing';
import type { LogRecord } from '../logging/record';
import type { Entry } from '../properties/parse';
import { loggerPhrase } from '../rules/wording';
import { capitalise, excerpt, quote } from '../text/prose';
import { isLevelUnknown } from './unknown-level';

export interface Step {
  /** A sentence of plain text. */
  readonly message: string;
  /** The line that decided it, unless a default did. */
  readonly entry: Entry | undefined;
  readonly effect: 'passes' | 'stops' | 'holds' | 'unknown' | 'none';
  /** 0 for a logger's steps, 1 for its handlers', and so on. */
  readonly depth: number;
  /** What decided it, for those who would change that. */
  readonly cause?: Cause;
}

export type Cause =
  | { readonly is: 'logger-level' | 'filter' | 'cut-off' | 'no-handler' }
  | { readonly is: 'silence'; readonly handler: Handler }
  | { readonly is: 'buffer'; readonly handler: Handler; readonly release: readonly [string, string] };

export interface Delivery {
  readonly handler: Handler;
  /** Undefined when only `dependsOn` can tell. */
  readonly text: string | undefined;
  /** What could change the text or keep it from being written, as a noun phrase. */
  readonly dependsOn: string | undefined;
}

export interface Trace {
  readonly steps: readonly Step[];
  readonly deliveries: readonly Delivery[];
  readonly outcome: 'written' | 'doubled' | 'held' | 'dropped' | 'unknown';
}

export interface Traceable {
  readonly configuration: Configuration;
  readonly runtime: { readonly publishing: Publishing };
}

export function trace({ configuration, runtime }: Traceable, record: LogRecord): Trace {
  const { steps, deliveries } = new Journey(configuration, runtime.publishing, record).travel();
  return { steps, deliveries, outcome: outcomeOf(steps, deliveries) };
}

function outcomeOf(steps: readonly Step[], deliveries: readonly Delivery[]): Trace['outcome'] {
  if (new Set(deliveries.map(({ handler }) => handler.id)).size < deliveries.length) return 'doubled';
  if (deliveries.some(({ dependsOn }) => dependsOn === undefined)) return 'written';
  if (deliveries.length > 0) return 'unknown';
  return steps.some(({ effect }) => effect === 'holds') ? 'held' : 'dropped';
}

function doubtIn(screening: Screening | undefined): string | undefined {
  return screening?.is === 'unknown' ? screening.on : undefined;
}

class Journey {
  readonly steps: Step[] = [];
  readonly deliveries: Delivery[] = [];
  /** A filter that may have rewritten the record, for all that comes after it. */
  private rewriter: string | undefined;

  constructor(
    private readonly configuration: Configuration,
    private readonly publishing: Publishing,
    /** All handlers get the same object, so a filter that rewrites it does so for all that come later. */
    private record: LogRecord,
  ) {}

  travel(): this {
    const { configuration, publishing } = this;
    if (configuration.isDropped) {
      this.note(
        'none',
        0,
        undefined,
        `A mistake makes ${configuration.dialect.title} give up on this file, so only what is left of it applies.`,
      );
    }
    const unsetLevel = this.unsetLoggerLevel();
    const levelDoubt = unsetLevel && this.doubtAbout(unsetLevel, loggerPhrase(this.record.logger), 0);
    if (!levelDoubt && !this.passesLogger()) return this;

    const screening = publishing.screenOnLogger?.(configuration, this.record);
    if (!this.passesFilter(screening, loggerPhrase(this.record.logger), 0)) return this;
    this.localise();
    const loggers = route(configuration, this.record.logger);
    for (const logger of loggers) this.visit(logger, levelDoubt ?? doubtIn(screening));
    if (loggers.every(({ attachments }) => attachments.length === 0)) {
      const list = configuration.document.get(
        configuration.dialect.loggerKey(loggers.at(-1)?.name ?? ROOT, 'handlers'),
      );
      this.note('stops', 0, list, 'There is no handler on its way, so nothing is written.', { is: 'no-handler' });
    }
    return this;
  }

  /** A level line that would decide, but whose value needs a variable that is not set. */
  private unsetLoggerLevel(): Entry | undefined {
    const { configuration, record } = this;
    const { from } = effectiveLevel(configuration, record.logger);
    for (let name = record.logger; ; name = parentName(name)) {
      const entry = configuration.document.get(configuration.dialect.loggerKey(name, 'level'));
      const isUnset =
        entry &&
        !configuration.environment.isComplete &&
        configuration.variablesIn?.(entry).some(({ value }) => value === undefined);
      if (isUnset) return entry;
      if (name === from || name === ROOT) return undefined;
    }
  }

  private doubtAbout(level: Entry, owner: string, depth: number): string {
    const doubt = `the value of ${excerpt(level.value.text)}`;
    this.note('unknown', depth, level, `The level of ${owner} depends on ${doubt}.`);
    return doubt;
  }

  private passesLogger(): boolean {
    const { logger, level } = this.record;
    const { value, entry, from } = effectiveLevel(this.configuration, logger);
    const origin = entry ? (from === logger ? '' : `, inherited from ${loggerPhrase(from)}`) : ' by default';
    const passes = admits(value, level);
    const verdict = `${passes ? 'accepts' : 'drops'} ${level.name}`;
    this.note(
      passes ? 'passes' : 'stops',
      0,
      entry,
      `${logger === ROOT ? 'The root logger' : `The logger ${excerpt(logger)}`} is at ${value.name}${origin}, so it ${verdict}.`,
      { is: 'logger-level' },
    );
    return passes;
  }

  private localise(): void {
    const { bundle, message } = this.record;
    if (!bundle) return;
    const found =
      bundle.text === undefined ? 'is not a key, so it is used as it is,' : `stands for ${quote(bundle.text)}`;
    this.note('none', 0, undefined, `${quote(message)} ${found} in the bundle ${excerpt(bundle.name)}.`);
  }

  private visit({ name, attachments, useParentHandlers }: Logger, doubt: string | undefined): void {
    for (const { handler, entry } of attachments) {
      this.note('none', 0, entry, `It is offered to ${excerpt(handlerLabel(handler))} on ${loggerPhrase(name)}.`);
      this.offer(handler, 1, doubt);
    }
    if (useParentHandlers.value || name === ROOT) return;
    const message = `It goes no further up, because ${loggerPhrase(name)} does not use its parent’s handlers.`;
    this.note('none', 0, useParentHandlers.entry ?? attachments[0]?.entry, message, { is: 'cut-off' });
  }

  /** `doubt` is what an earlier step left open. */
  private offer(handler: Handler, depth: number, doubt: string | undefined): void {
    const { configuration, publishing } = this;
    const label = excerpt(handlerLabel(handler));
    const level = configuration.settingOf(handler.id, 'level');
    const levelDoubt = level && !level.value ? this.doubtAbout(level.entry, label, depth) : undefined;
    if (!levelDoubt && !this.passesHandler(handler, label, depth)) return;
    const screening = publishing.screen(configuration, handler, this.record);
    if (!this.passesFilter(screening, label, depth)) return;

    const buffering = publishing.buffer?.(configuration, handler, this.record);
    const open = doubt ?? levelDoubt ?? doubtIn(screening) ?? buffering?.dependsOn ?? this.rewriter;
    if (buffering) {
      const { isPassedOn, entry, account, release } = buffering;
      this.note(
        buffering.dependsOn ? 'unknown' : isPassedOn ? 'passes' : 'holds',
        depth,
        entry,
        `${label} ${account}.`,
        release && { is: 'buffer', handler, release },
      );
      if (!isPassedOn && !buffering.dependsOn) return;
    }
    if (handler.silence) {
      const entry =
        configuration.settingOf(handler.id, 'enabled')?.entry ??
        configuration.document.entryAt(handler.definition.start);
      this.note('stops', depth, entry, `${label} ${handler.silence}, so it writes nothing.`, {
        is: 'silence',
        handler,
      });
      return;
    }
    for (const child of handler.children) this.offer(child, depth + 1, open);
    if (handler.children.length === 0) this.write(handler, label, depth, open);
  }

  private passesHandler(handler: Handler, label: string, depth: number): boolean {
    const { value, entry } = handler.level;
    if (isLevelUnknown(handler)) {
      this.note('unknown', depth, undefined, `The level of ${label} depends on class ${excerpt(handler.className)}.`);
      return true;
    }
    const passes = admits(value, this.record.level);
    const verdict = `${passes ? 'accepts' : 'drops'} ${this.record.level.name}`;
    this.note(
      passes ? 'passes' : 'stops',
      depth,
      entry,
      `${label} is at ${value.name}${entry ? '' : ' by default'}, so it ${verdict}.`,
    );
    return passes;
  }

  private passesFilter(screening: Screening | undefined, owner: string, depth: number): boolean {
    if (!screening) return true;
    if (screening.is === 'unknown') {
      if (screening.mayRewrite) this.rewriter ??= screening.on;
      this.note(
        'unknown',
        depth,
        screening.entry,
        `Whether the filter of ${owner} accepts it depends on ${screening.on}.`,
      );
      return true;
    }
    const [before, after] = [this.record, screening.record];
    const changes = [
      after.level.name !== before.level.name && `its level to ${after.level.name}`,
      after.message !== before.message && `its message to ${quote(after.message)}`,
    ].filter(Boolean);
    const rewriting = changes.length > 0 ? `, and changes ${changes.join(' and ')}` : '';
    const passes = screening.is === 'accepted';
    this.record = after;
    this.note(
      passes ? 'passes' : 'stops',
      depth,
      screening.entry,
      `The filter of ${owner} ${passes ? 'accepts' : 'rejects'} it${rewriting}${screening.because ? `, because ${screening.because}` : ''}.`,
      { is: 'filter' },
    );
    return passes;
  }

  private write(handler: Handler, label: string, depth: number, doubt: string | undefined): void {
    const output = this.publishing.write(this.configuration, handler, this.record);
    const entry = handler.formatter?.entry;
    if (output.is === 'lost') {
      this.note('stops', depth, output.entry ?? entry, `${label} writes nothing, because ${output.because}.`);
    } else if (output.is === 'unknown') {
      this.note('unknown', depth, entry, `What ${label} writes depends on ${output.on}.`);
      this.deliveries.push({ handler, text: undefined, dependsOn: output.on });
    } else {
      this.note(
        'passes',
        depth,
        entry,
        capitalise(doubt ? `if it gets this far, ${label} writes it.` : `it is written by ${label}.`),
      );
      this.deliveries.push({ handler, text: output.text, dependsOn: doubt });
    }
  }

  private note(effect: Step['effect'], depth: number, entry: Entry | undefined, message: string, cause?: Cause): void {
    this.steps.push({ message, entry, effect, depth, ...(cause && { cause }) });
  }
}
