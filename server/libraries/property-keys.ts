/** Finds the keys that a compiled class asks the log manager for. */
import { constantUses } from './bytecode';
import { Cursor, type ClassFile, type Member } from './class-file';
import type { MethodReference } from './constant-pool';

/** Stands for a computed part in the recipe of a string concatenation. */
const COMPUTED = '\u0001';
const KEY = /^[\p{L}_][\p{L}\d_.-]*(?<!\.)$/u;
const JOINS = /^java\.lang\.(StringBuilder\.append|StringBuffer\.append|String\.concat)$/;

interface Body {
  readonly signature: string;
  readonly calls: readonly MethodReference[];
  /** Its strings. One that is appended to something starts with `COMPUTED`. */
  readonly strings: readonly string[];
}

/** The `colour` of `name + ".colour"`, in the methods that call `LogManager.getProperty`, however indirectly. */
export function keysReadBy(file: ClassFile): string[] {
  if (!file.pool.mentions('getProperty')) return [];
  const recipes = recipesOf(file);
  const bodies = file.methods.map((method) => bodyOf(method, file, recipes));
  const readers = withCallers(
    bodies.filter(({ calls }) => calls.some(isGetProperty)),
    bodies,
    file.name,
  );
  if (readers.size === 0) return [];

  const prefixes = [`${COMPUTED}.`, `${file.name}.`];
  const keys = bodies
    // Keys are also kept in constants, which the static initialiser puts together.
    .filter((body) => readers.has(body) || body.signature === '<clinit>()V')
    .flatMap(({ strings }) => strings)
    .flatMap((text) => prefixes.filter((prefix) => text.startsWith(prefix)).map(({ length }) => text.slice(length)));
  return [...new Set(keys)].filter((key) => KEY.test(key));
}

function isGetProperty({ owner, name }: MethodReference): boolean {
  return name === 'getProperty' && owner.endsWith('LogManager');
}

function withCallers(called: readonly Body[], bodies: readonly Body[], className: string): Set<Body> {
  const callers = new Map(bodies.map(({ signature }) => [signature, [] as Body[]]));
  for (const body of bodies) {
    for (const { owner, name, descriptor } of body.calls) {
      if (owner === className) callers.get(name + descriptor)?.push(body);
    }
  }
  const found = new Set(called);
  for (const { signature } of found) callers.get(signature)?.forEach((caller) => found.add(caller));
  return found;
}

function bodyOf(method: Member, { pool }: ClassFile, recipes: readonly (string | undefined)[]): Body {
  const calls: MethodReference[] = [];
  const strings: (string | undefined)[] = [];
  const code = method.attributes.get('Code');
  let loaded: string | undefined;
  for (const { by, index } of code ? constantUses(new Cursor(code, 4).block()) : []) {
    if (by === 'call') {
      const call = pool.method(index);
      calls.push(call);
      if (loaded && JOINS.test(`${call.owner}.${call.name}`)) strings.push(COMPUTED + loaded);
    }
    loaded = by === 'load' ? pool.string(index) : undefined;
    strings.push(by === 'dynamic-call' ? recipes[pool.bootstrap(index)] : loaded);
  }
  return { signature: method.name + method.descriptor, calls, strings: strings.filter((text) => text !== undefined) };
}

/** Since Java 9, `+` is compiled to a bootstrap method whose first argument is a recipe. */
function recipesOf({ attributes, pool }: ClassFile): (string | undefined)[] {
  const table = attributes.get('BootstrapMethods');
  if (!table) return [];
  const cursor = new Cursor(table);
  return cursor.list(() => {
    cursor.short();
    const [first] = cursor.list(() => cursor.short());
    return first === undefined ? undefined : pool.string(first);
  });
}
