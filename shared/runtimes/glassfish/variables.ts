/** The `${…}` that the server fills in before its logging sees a value. */
import type { Environment, Variable } from '../../logging/model';
import type { Entry } from '../../properties/parse';
import type { Token } from '../../properties/token';
import { generationOfEntry, type Generation } from './generation';

const ANY_VARIABLE = /\$\{[^${}]+\}/g;
/** Outside a log file's path, Payara knows neither system properties nor defaults. */
const ENVIRONMENT_VARIABLE = /\$\{ENV=[^${}:]+\}/g;

/** An environment variable `NAME` is looked up as the property `env.NAME`. */
export function variablesIn(
  { key, value }: Entry,
  generation: Generation,
  { systemProperties }: Environment,
): Variable[] {
  if (!value.text.includes('${')) return [];
  const isServerPath = key.text.endsWith('.file') && generationOfEntry(key.text, '') === 'classic';
  return value.matches(generation === 'modern' || isServerPath ? ANY_VARIABLE : ENVIRONMENT_VARIABLE).map((token) => {
    const inner = token.text.slice(2, -1);
    const [, variable, fallback] = /^ENV=([^:]*)(?::(.*))?$/s.exec(inner) ?? [];
    const name = variable === undefined ? inner : `env.${variable}`;
    const found = systemProperties.get(name);
    return { token, names: [name], value: found ?? fallback, isDefault: found === undefined && fallback !== undefined };
  });
}

/** A variable that is certainly not set stays as it is written. */
export function fillIn(entry: Entry, generation: Generation, environment: Environment): Token | undefined {
  const variables = variablesIn(entry, generation, environment);
  if (variables.length === 0) return entry.value;
  if (!environment.isComplete && variables.some(({ value }) => value === undefined)) return undefined;
  const values = new Map(variables.map(({ token, value }) => [token.text, value]));
  return entry.value.withText(entry.value.text.replace(ANY_VARIABLE, (written) => values.get(written) ?? written));
}
