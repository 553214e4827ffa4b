/**
 * Follows names from the loggers as the runtime does. Version 2 applies everything or nothing; version 3 applies each
 * step as it goes and stops at the first exception. The walk goes on past a failure, so that every mistake is found.
 */
import { mayLoad } from '../../logging/catalogue';
import { ROOT } from '../../logging/hierarchy';
import type { ClassKind } from '../../logging/keys';
import type { Entry } from '../../properties/parse';
import type { Token } from '../../properties/token';
import { assemble, isFatal, type Assembly } from './assembly';
import type { Component, Definitions, Reading } from './definitions';
import { KINDS, loggerKey, PREFIXES } from './keys';
import { parseFilter } from './languages/filter';
import { FILTER, isBareName } from './values';

export interface Reference {
  readonly kind: ClassKind;
  readonly name: Token;
  readonly reading: Reading;
  readonly target: Component | undefined;
}

export interface Dangling extends Reference {
  readonly isFatal: boolean;
}

/** One thing done to a logger. For `handlers`, it attaches one. */
export interface Step {
  readonly logger: string;
  readonly reading: Reading;
  readonly reference?: Reference;
}

/** A logger that is listed a great many times must not multiply the work. */
const MOST_REPEATS = 8;

export class Load {
  /** The components that the runtime creates, each after those that it needs. */
  readonly created = new Map<Component, Assembly>();
  /** The entries whose values it uses. */
  readonly used = new Set<Entry>();
  readonly dangling: Dangling[] = [];
  /** The references that lead back to a component that they came from. */
  readonly cycles: Reference[] = [];
  readonly loggerNames: readonly string[];
  private readonly applied: Step[] = [];
  private readonly expressions: { reading: Reading; value: Token }[] = [];
  private failed: boolean;

  constructor(readonly definitions: Definitions) {
    const { document, version } = definitions;
    this.failed = document.malformedEscapes.length > 0;
    const names = [ROOT, ...definitions.items('loggers').map(({ text }) => text)];
    this.loggerNames = version === 2 ? [...new Set(names)] : names;
    const times = new Map<string, number>();
    for (const name of this.loggerNames) {
      times.set(name, (times.get(name) ?? 0) + 1);
      if ((times.get(name) ?? 0) <= MOST_REPEATS) this.configureLogger(name);
    }
    for (const kind of KINDS) this.declare(definitions.read(`${PREFIXES[kind]}s`));
    for (const { reading, value } of this.expressions) this.resolveExpression(reading, value);
  }

  get isDropped(): boolean {
    return this.failed;
  }

  /** What is done to loggers and stays done. */
  get steps(): readonly Step[] {
    return this.failed && this.definitions.version === 2 ? [] : this.applied;
  }

  referencesIn(reading: Reading | undefined): Reference[] {
    const { definitions } = this;
    if (!reading?.value) return [];
    const { value, owner, property } = reading;
    const { type } = property;
    const pojo = (name: string): Component | undefined =>
      definitions.lists('pojos', name) ? definitions.find('object', name) : undefined;
    if (type.kind !== 'reference') {
      // The type of an unknown class's property is unknown too, so a value that names a POJO may well stand for it.
      const isOpen = owner.kind === 'component' && property.name !== 'class' && !definitions.withId(owner.id)?.info;
      const target = isOpen && type.kind === 'text' ? pojo(value.trim().text) : undefined;
      return target ? [{ kind: 'object', name: value.trim(), reading, target }] : [];
    }
    const kind = type.of;
    if (kind === 'logger' || kind === 'property') return [];
    const names = type === FILTER && definitions.find(kind, value.text) ? [value] : type.names(value);
    return names.map((name) => ({
      kind,
      name,
      reading,
      target: kind === 'object' ? pojo(name.text) : definitions.find(kind, name.text),
    }));
  }

  private configureLogger(logger: string): void {
    const { definitions } = this;
    const read = (property: string): Reading | undefined => definitions.read(loggerKey(logger, property));
    for (const reading of ['level', 'filter', 'handlers', 'useParentHandlers', 'useParentFilters'].map(read)) {
      if (!reading) continue;
      this.use(reading);
      const { name } = reading.property;
      if (name === 'useParentFilters' && !read('useParentHandlers')) this.failed = true;
      for (const reference of this.referencesIn(reading)) {
        this.follow(reference);
        if (name === 'handlers' && !this.failed) this.applied.push({ logger, reading, reference });
      }
      if (name !== 'handlers' && !this.failed) this.applied.push({ logger, reading });
    }
  }

  /** Version 3 creates nothing until something asks for it. */
  private declare(list: Reading | undefined): void {
    if (list) this.used.add(list.entry);
    for (const reference of this.referencesIn(list)) {
      if (!reference.target) this.dangling.push({ ...reference, isFatal: false });
      else if (this.definitions.version === 2) this.follow(reference);
    }
  }

  /** Depth first, with a stack of its own, since a chain of handlers can be as long as the file. */
  private follow(first: Reference): void {
    const open = new Set<Component>();
    const path: { component: Component; assembly: Assembly; pending: Reference[] }[] = [];
    const enter = (reference: Reference, isListed: boolean): void => {
      const { target: component, kind } = reference;
      if (!component) {
        const isFatal = isListed || kind === 'filter' || kind === 'object';
        this.dangling.push({ ...reference, isFatal });
        this.failed ||= isFatal;
      } else if (open.has(component)) {
        if (kind !== 'handler') return;
        this.cycles.push(reference);
        this.failed ||= this.definitions.version === 3;
      } else if (!this.created.has(component)) {
        const assembly = assemble(this.definitions, component);
        for (const reading of assembly.readings) this.use(reading);
        this.failed ||= assembly.flaws.some((flaw) => isFatal(flaw, assembly, this.definitions));
        open.add(component);
        path.push({
          component,
          assembly,
          pending: assembly.readings.flatMap((reading) => this.referencesIn(reading)).reverse(),
        });
      }
    };
    enter(first, false);
    for (let top = path.at(-1); top; top = path.at(-1)) {
      const next = top.pending.pop();
      if (next) {
        enter(next, next.kind !== 'handler' && this.definitions.isListed(top.component, next.reading.property.name));
        continue;
      }
      path.pop();
      open.delete(top.component);
      this.created.set(top.component, top.assembly);
    }
  }

  private use(reading: Reading): void {
    this.used.add(reading.entry);
    const { value, property } = reading;
    if (reading.isMalformed || isRefused(this.definitions, reading)) this.failed = true;
    if (!value || property.type !== FILTER || isBareName(value.text) || this.definitions.find('filter', value.text))
      return;
    this.expressions.push({ reading, value });
    if (this.definitions.version === 3 && isRefusedFilter(value.text, 3, () => false)) this.failed = true;
  }

  /** Version 2 reads expressions last, and knows only the filters that it has created. Version 3 knows none. */
  private resolveExpression(reading: Reading, value: Token): void {
    const { definitions } = this;
    const isKnown = (name: string): boolean => {
      const filter = definitions.find('filter', name);
      return definitions.version === 2 && !!filter && this.created.has(filter);
    };
    if (isRefusedFilter(value.text, definitions.version, isKnown)) this.failed = true;
    // To the author of a file for version 3, such a name is a syntax error.
    if (definitions.stated === 3) return;
    for (const { from, to } of parseFilter(value.text, 2, isBareName).names) {
      const name = value.slice(from, to);
      if (!definitions.find('filter', name.text) || isKnown(name.text)) continue;
      this.dangling.push({ kind: 'filter', name, reading, target: undefined, isFatal: true });
    }
  }
}

function isRefusedFilter(...args: Parameters<typeof parseFilter>): boolean {
  const { fault } = parseFilter(...args);
  return !!fault && !fault.isLimit;
}

/** Whether the runtime throws at a value for its type. It takes anything for a boolean. */
export function isRefused({ catalogue }: Definitions, { value, property: { type } }: Reading): boolean {
  if (!value || type.kind === 'reference' || type.kind === 'boolean') return false;
  if (type.kind === 'class') return !mayLoad(catalogue.judge(value.trim().text, type.of));
  return type.parse(value.text) === undefined;
}
