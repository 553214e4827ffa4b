/** The values that the runtime has given to a component once it is loaded. */
import { assignmentOf } from '../assembly';
import type { JBossConfiguration } from '../configure';
import type { Component, Reading } from '../definitions';
import { BOOLEAN } from '../values';

/** Undefined if the property is not set, or its setter throws. */
export function applied({ load }: JBossConfiguration, component: Component, property: string): Reading | undefined {
  const assembly = load.created.get(component);
  const assignment = assembly && assignmentOf(assembly, property);
  const hasFailed = assembly?.flaws.some((flaw) => flaw.is === 'throws' && flaw.assignment.key === assignment?.key);
  return hasFailed ? undefined : assignment?.reading;
}

export function isDisabled(configuration: JBossConfiguration, handler: Component): boolean {
  const value = applied(configuration, handler, 'enabled')?.value;
  return !!value && !!handler.info && !BOOLEAN.parse(value.text);
}

export function formatterOf({ load, definitions }: JBossConfiguration, id: string): Component | undefined {
  return load.referencesIn(definitions.read(`handler.${id}.formatter`))[0]?.target;
}

/** A noun phrase for a setting whose value is not known. */
export function variablesOf({ entry }: Reading): string {
  return `the variables in ${entry.key.text}`;
}
