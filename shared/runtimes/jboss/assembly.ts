/** How one component is put together: its constructor, then its setters, then its methods. */
import type { Token } from '../../properties/token';
import type { Span } from '../../text/span';
import type { Bean } from './beans';
import { beanOf, isAlwaysRead, type Component, type Definitions, type Reading } from './definitions';

/** A listed property that has a value. */
export interface Assignment {
  readonly item: Token;
  readonly key: string;
  readonly bean: Bean | undefined;
  readonly reading: Reading | undefined;
}

/** What makes the runtime throw, apart from a value of the wrong type. */
export type Flaw =
  | { readonly is: 'no-setter' | 'no-argument' | 'throws'; readonly assignment: Assignment }
  | { readonly is: 'no-constructor' | 'no-nesting'; readonly span: Span }
  | { readonly is: 'no-method'; readonly item: Token };

export interface Assembly {
  readonly constructorArguments: readonly Assignment[];
  readonly setters: readonly Assignment[];
  /** Every setting that the runtime reads for it. */
  readonly readings: readonly Reading[];
  readonly flaws: readonly Flaw[];
}

const OWN_KEYS = ['filter', 'level', 'formatter', 'encoding', 'errorManager', 'handlers'];
const PLAIN_METHOD = /^((get|is|has)[A-Z]\w*|toString|hashCode)$/;
const HANDLER_METHODS = ['flush', 'close', 'clearHandlers'];

export function assemble(definitions: Definitions, component: Component): Assembly {
  const { document, version } = definitions;
  const prefix = definitions.propertyPrefix(component);
  const listed = (list: string): Assignment[] =>
    definitions.items(`${prefix}.${list}`).map((item) => {
      const key = `${prefix}.${item.text}`;
      return { item, key, bean: beanOf(component, item.text), reading: definitions.read(key) };
    });
  const hasValue = ({ key }: Assignment): boolean => !!document.get(key);

  const setters = listed('properties').filter(hasValue);
  const wanted = listed('constructorProperties');
  const constructorArguments =
    version === 2 ? wanted : [...new Map(wanted.filter(hasValue).map((one) => [one.key, one])).values()];
  const ownKeys = OWN_KEYS.filter((name) => isAlwaysRead(component, name)).map((name) => `${component.key}.${name}`);
  const keys = new Set([component.key, ...ownKeys, ...[...constructorArguments, ...setters].map(({ key }) => key)]);
  const readings = [...keys].flatMap((key) => definitions.read(key) ?? []);
  const assembly = { constructorArguments, setters, readings };
  return { ...assembly, flaws: [...flawsOf(definitions, component, assembly)] };
}

/** The assignment that gives a property its final value. */
export function assignmentOf({ constructorArguments, setters }: Assembly, name: string): Assignment | undefined {
  return [...constructorArguments, ...setters].findLast(({ bean, item }) => (bean?.name ?? item.text) === name);
}

/** Version 2 reports an exception from a setter and goes on. */
export function isFatal(flaw: Flaw, { constructorArguments }: Assembly, { version }: Definitions): boolean {
  return flaw.is !== 'throws' || version === 3 || constructorArguments.some(({ key }) => key === flaw.assignment.key);
}

function* flawsOf(
  definitions: Definitions,
  component: Component,
  { constructorArguments, setters }: Omit<Assembly, 'flaws'>,
): Iterable<Flaw> {
  const { document, version } = definitions;
  const { info, key, kind } = component;
  const setterKeys = new Set(setters.map((setter) => setter.key));
  const argumentKeys = new Set(constructorArguments.map((argument) => argument.key));
  for (const assignment of constructorArguments) {
    if (version === 2 && !setterKeys.has(assignment.key)) yield { is: 'no-argument', assignment };
  }
  const list = document.get(`${definitions.propertyPrefix(component)}.constructorProperties`);
  // The types of a custom class's properties may come from getters, so only their number is certain.
  if (component.custom?.source.constructors?.every(({ length }) => length !== constructorArguments.length))
    yield { is: 'no-constructor', span: list?.value.text ? list.value : component.entry.value };
  if (!info) return;

  const types = constructorArguments.map(({ bean }) => bean?.javaType ?? '?');
  // Version 2 calls constructors before any formatter exists.
  const fits = info.constructors.includes(types.join()) && !(version === 2 && types.includes('Formatter'));
  if (list && !fits) yield { is: 'no-constructor', span: list.value };

  for (const assignment of setters) {
    const { bean } = assignment;
    const isSettable = bean && (bean.isReadOnly ? version === 2 && argumentKeys.has(assignment.key) : true);
    if (!isSettable || (version === 2 && bean.name === 'handlers')) yield { is: 'no-setter', assignment };
  }
  for (const assignment of [...constructorArguments, ...setters.filter((setter) => !argumentKeys.has(setter.key))]) {
    const value = assignment.reading?.value;
    if (value && assignment.bean?.throwsAt?.(value.text, version)) yield { is: 'throws', assignment };
  }

  const nested = document.get(`${key}.handlers`);
  const children = definitions
    .items(`${key}.handlers`)
    .filter(({ text }) => version === 3 || definitions.find('handler', text));
  if (kind === 'handler' && nested && children.length > 0 && !beanOf(component, 'handlers'))
    yield { is: 'no-nesting', span: nested.key };

  for (const item of definitions.items(`${key}.postConfiguration`)) {
    const exists = PLAIN_METHOD.test(item.text) || (kind === 'handler' && HANDLER_METHODS.includes(item.text));
    if (!exists) yield { is: 'no-method', item };
  }
}
