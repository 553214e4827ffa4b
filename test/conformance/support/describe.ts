/** Describes the model's loggers and handlers as probes/Describer.java describes live ones, for any runtime. */
import { destinations, effectiveLevel } from '../../../shared/logging/hierarchy';
import type { Property, ValueType } from '../../../shared/logging/keys';
import type { Level } from '../../../shared/logging/levels';
import type { Configuration, Handler } from '../../../shared/logging/model';
import { valueOf } from '../../../shared/logging/settings';

/** Stands for what the model cannot know, such as the inside of somebody else's class. */
export const UNKNOWN = Symbol('unknown');

export function describeLogger(configuration: Configuration, name: string) {
  return {
    level: describeLevel(configuration.loggers.get(name)?.level?.value),
    effectiveLevel: describeLevel(effectiveLevel(configuration, name).value),
    destinations: destinations(configuration, name).map(({ handler }) => describeHandler(configuration, handler, true)),
  };
}

/** Java's description, with `UNKNOWN` wherever the model's has it. */
export function maskUnknown(java: unknown, model: unknown): unknown {
  if (model === UNKNOWN) return UNKNOWN;
  if (!isContainer(java) || !isContainer(model)) return java;
  if (Array.isArray(java)) return java.map((item, index) => maskUnknown(item, model[index]));
  return Object.fromEntries(Object.entries(java).map(([key, value]) => [key, maskUnknown(value, model[key])]));
}

function isContainer(value: unknown): value is Record<string | number, unknown> {
  return typeof value === 'object' && value !== null;
}

function describeHandler(configuration: Configuration, handler: Handler, onLogger: boolean): object {
  const { id, className, info, level, formatter, filter, children } = handler;
  const part = (name: string | undefined) => (name ? describeComponent(configuration, name, name) : null);
  return {
    ...describeComponent(configuration, id, className),
    // Of an unknown class, only a level that the log manager itself sets is certain.
    level: info || (onLogger && level.entry) ? describeLevel(level.value) : UNKNOWN,
    formatter: info ? part(formatter?.value) : UNKNOWN,
    filter: info ? part(filter?.value) : UNKNOWN,
    children: info ? children.map((child) => describeHandler(configuration, child, false)) : UNKNOWN,
  };
}

/** Every key in the catalogue is described, so one that the probe does not report is a difference. */
function describeComponent(configuration: Configuration, id: string, className: string) {
  const settings = configuration.dialect.catalogue
    .get(className)
    ?.properties.filter(({ name, type }) => name !== 'level' && 'parse' in type)
    .map((property) => [property.name, describeSetting(configuration, id, property)]);
  return { class: className, settings: settings ? Object.fromEntries(settings) : UNKNOWN };
}

function describeSetting(configuration: Configuration, id: string, property: Property): unknown {
  const { type } = property;
  const value = valueOf(configuration, id, property as Property<ValueType & { parse(text: string): unknown }>)?.value;
  if (type.kind === 'level') return describeLevel(value as Level | undefined);
  return value ?? null;
}

function describeLevel(level: Level | undefined): string | null {
  return level ? `${/^\p{L}/u.test(level.name) ? level.name : ''}=${level.value}` : null;
}
