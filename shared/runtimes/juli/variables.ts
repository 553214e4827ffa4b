/** `${name}` in values. JULI knows system properties and three names of a web application's, and has no defaults. */
import type { Environment, Variable } from '../../logging/model';
import type { Entry } from '../../properties/parse';
import type { Token } from '../../properties/token';

const WEB_APP_VARIABLE = /^classloader\.(webapp|host|service)Name$/;

/** Whether the file is a web application's own: in its WEB-INF/classes, or where a build copies that from. */
export function isWebAppPath(path: string): boolean {
  return /(^|\/)(WEB-INF\/classes|src\/main\/resources)\/logging\.properties$/.test(path);
}

export function isWebAppVariable(name: string): boolean {
  return WEB_APP_VARIABLE.test(name);
}

/** Each `${` with the next `}`. */
export function placeholdersIn(token: Token): Token[] {
  const found: Token[] = [];
  for (let from = token.text.indexOf('${'); from >= 0;) {
    const to = token.text.indexOf('}', from) + 1;
    if (to === 0) break;
    found.push(token.slice(from, to));
    from = token.text.indexOf('${', to);
  }
  return found;
}

export function nameIn(placeholder: string): string {
  return placeholder.slice('${'.length, -1);
}

export function variablesIn({ key, value }: Entry, { systemProperties }: Environment): Variable[] {
  if (key.text === 'handlers') return [];
  return placeholdersIn(value).map((token) => {
    const name = nameIn(token.text);
    return { token, names: [name], value: systemProperties.get(name), isDefault: false };
  });
}

/** The value as JULI hands it out, or undefined if that is unknown. What is not set stays as it is written. */
export function fillIn(entry: Entry, environment: Environment): Token | undefined {
  const { value } = entry;
  let text = '';
  let copied = 0;
  for (const { token, value: replacement } of variablesIn(entry, environment)) {
    if (replacement === undefined && mayBeSet(nameIn(token.text), environment)) return undefined;
    const from = value.text.indexOf(token.text, copied);
    text += value.text.slice(copied, from) + (replacement ?? token.text);
    copied = from + token.text.length;
  }
  return value.withText(text + value.text.slice(copied));
}

function mayBeSet(name: string, { isComplete, path }: Environment): boolean {
  return !isComplete || (isWebAppVariable(name) && isWebAppPath(path));
}
