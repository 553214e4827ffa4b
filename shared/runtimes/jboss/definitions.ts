/** What a file defines and what its keys mean to one version, whether or not that version gets to read them. */
import type { Catalogue, CustomClass } from '../../logging/catalogue';
import { MANAGER, type ClassKind, type Meaning, type Owner, type Property, type Setting } from '../../logging/keys';
import type { Environment } from '../../logging/model';
import { withProject } from '../../logging/project-catalogue';
import type { PropertiesDocument } from '../../properties/document';
import type { Entry } from '../../properties/parse';
import type { Token } from '../../properties/token';
import { splitKey } from '../../rules/keys/rename';
import { HANDLER, SUB_HANDLERS, type Bean } from './beans';
import { CATALOGUES, type BeanClass } from './catalogue';
import { customBeans } from './custom-beans';
import { KINDS, LISTS, LOGGER_PROPERTIES, nounFor, PREFIXES, STRUCTURE } from './keys';
import { expand } from './languages/expression';
import { fatality, itemsOf, LEVEL_NAME, TEXT, type Version } from './values';

/** A handler, formatter, filter, error manager or POJO. */
export interface Component {
  readonly kind: ClassKind;
  readonly name: string;
  /** A handler's name, or the key of anything else, since each kind has names of its own. */
  readonly id: string;
  readonly key: string;
  readonly entry: Entry;
  readonly className: string;
  /** Undefined for a class that the catalogue lacks or that cannot be created. */
  readonly info: BeanClass | undefined;
  /** The project's class, unless a module supplies one of that name. */
  readonly custom: CustomClass<BeanClass> | undefined;
  /** The properties that its class is known to have. */
  readonly beans: readonly Bean[] | undefined;
}

export interface Reading extends Setting {
  /** Filling in its variables throws. */
  readonly isMalformed: boolean;
}

const ANY_HANDLER = [...HANDLER, SUB_HANDLERS];
const QUALIFIED_CLASS = /^\s*[\w$.]+\.[A-Z][\w$]*\s*$/;

export function isAlwaysRead({ kind }: Component, property: string): boolean {
  return kind === 'handler' && ANY_HANDLER.some(({ name }) => name === property);
}

/** A setter's name does not show whether the property starts with a capital. */
export function beanOf({ beans, kind }: Component, name: string): Bean | undefined {
  const wanted = name.charAt(0).toLowerCase() + name.slice(1);
  return (beans ?? (kind === 'handler' ? ANY_HANDLER : [])).find((bean) => bean.name === wanted);
}

export class Definitions {
  readonly catalogue: Catalogue<BeanClass>;
  /** The version for messages to speak of, if it is known. */
  readonly stated: Version | undefined;
  private readonly byKey = new Map<string, Component>();
  private readonly readings = new Map<Entry, Reading>();
  private readonly loggerProperties: ReadonlyMap<string, Property>;
  private readonly nameSets = new Map<string, Set<string>>();

  constructor(
    readonly document: PropertiesDocument,
    readonly environment: Environment,
    readonly version: Version,
  ) {
    this.catalogue = withProject(CATALOGUES[version], environment.project, () => 'with arguments');
    this.stated = environment.version === undefined ? undefined : version;
    this.loggerProperties = new Map(
      LOGGER_PROPERTIES[version].map((property) => [property.name, this.withConsequence(property)]),
    );
    for (const entry of document.entriesInForce) {
      const key = entry.key.text;
      const kind = KINDS.find((candidate) => key.startsWith(`${PREFIXES[candidate]}.`));
      const name = key.slice(key.indexOf('.') + 1);
      if (!kind || !name || (name.includes('.') && !this.definesDottedName(entry))) continue;
      const className = entry.value.trim().text;
      const known = this.catalogue.get(className);
      const info = known?.kind === kind && !known.obstacle ? known : undefined;
      const found = document.get(`${key}.module`) ? undefined : this.catalogue.custom?.(className);
      const custom = found && !found.obstacle && (kind === 'object' || found.kinds.includes(kind)) ? found : undefined;
      const beans = info?.properties ?? (custom && customBeans(custom));
      const id = kind === 'handler' ? name : key;
      this.byKey.set(key, { kind, name, id, key, entry, className, info, custom, beans });
    }
  }

  get components(): Component[] {
    return [...this.byKey.values()];
  }

  find(kind: ClassKind, name: string): Component | undefined {
    return this.byKey.get(`${PREFIXES[kind]}.${name}`);
  }

  withId(id: string): Component | undefined {
    return this.find('handler', id) ?? this.byKey.get(id);
  }

  items(key: string): Token[] {
    return itemsOf(this.document.get(key)?.value);
  }

  lists(key: string, name: string): boolean {
    const names = this.nameSets.get(key) ?? new Set(this.items(key).map(({ text }) => text));
    this.nameSets.set(key, names);
    return names.has(name);
  }

  /** Where a component's properties are looked up. Version 3 looks for a filter's among the error managers. */
  propertyPrefix({ kind, name, key }: Component): string {
    return kind === 'filter' && this.version === 3 ? `errorManager.${name}` : key;
  }

  isListed(component: Component, property: string): boolean {
    const prefix = this.propertyPrefix(component);
    return this.lists(`${prefix}.properties`, property) || this.lists(`${prefix}.constructorProperties`, property);
  }

  meaningOf(key: string): Meaning | undefined {
    const list = LISTS.find(({ name }) => name === key);
    if (list) return { owner: MANAGER, property: list };

    const { prefix, ending } = splitKey(key);
    if (key.startsWith('logger.')) {
      const property = this.loggerProperties.get(ending);
      const owner = { kind: 'logger', name: prefix.slice('logger.'.length) } as const;
      return property && prefix !== 'logger.' ? { owner, property } : undefined;
    }

    const defined = this.byKey.get(key);
    if (defined) return { owner: ownerOf(defined), property: this.classProperty(defined.kind, key) };
    const component = this.byKey.get(prefix);
    if (component) {
      const property = this.propertyOf(component, ending);
      return property && { owner: ownerOf(component), property: this.withConsequence(property) };
    }
    // A definition that is still to be written.
    const kind = ending ? KINDS.find((candidate) => PREFIXES[candidate] === prefix) : undefined;
    return kind && { owner: { kind: 'component', id: ending, className: '' }, property: this.classProperty(kind, key) };
  }

  /** The setting of a key, with its variables filled in where the runtime does that. */
  read(key: string): Reading | undefined {
    const entry = this.document.get(key);
    const known = entry && this.readings.get(entry);
    const meaning = entry && !known ? this.meaningOf(key) : undefined;
    if (!entry || !meaning) return known;
    const { value, isMalformed } = this.valueOf(entry, meaning);
    const reading = { owner: meaning.owner, property: meaning.property, entry, value, isMalformed };
    this.readings.set(entry, reading);
    return reading;
  }

  expansionOf({ value }: Entry, { owner, property }: Meaning): ReturnType<typeof expand> | undefined {
    const { name, type } = property;
    const isLiteral = name === 'class' || name === 'postConfiguration' || (name === 'module' && this.version === 2);
    if (isLiteral || (type.kind === 'reference' && type.isList)) return undefined;
    const component = owner.kind === 'component' ? this.withId(owner.id) : undefined;
    const isTrimmed = this.version === 3 || !component || isAlwaysRead(component, name);
    return expand(isTrimmed ? value.trim() : value, this.version, this.environment.systemProperties);
  }

  private valueOf(entry: Entry, meaning: Meaning): Pick<Reading, 'value' | 'isMalformed'> {
    const expansion = this.expansionOf(entry, meaning);
    if (!expansion) return { value: entry.value, isMalformed: false };
    const { text, isResolved, fault } = expansion;
    if (!isResolved && !this.environment.isComplete) return { value: undefined, isMalformed: false };
    if (fault) return { value: undefined, isMalformed: true };
    const trimmed = entry.value.trim();
    return { value: text === trimmed.text ? trimmed : entry.value.withText(text), isMalformed: false };
  }

  private propertyOf(component: Component, name: string): Property | undefined {
    const property = STRUCTURE.find((candidate) => candidate.name === name) ?? beanOf(component, name);
    if (property?.name === 'level' && this.version === 2) return { ...property, type: LEVEL_NAME };
    if (property || !name) return property;
    if (isAlwaysRead(component, name)) return SUB_HANDLERS;
    const summary = 'A property of a class that Logwright does not know. Only that class decides what it means.';
    return component.info ? undefined : { name, type: TEXT, summary };
  }

  private classProperty(kind: ClassKind, key: string): Property {
    const summary = `The class of this ${nounFor(kind)}.`;
    const className = this.document.get(key)?.value.trim().text ?? '';
    // A module can have any class, in any package.
    if (this.document.get(`${key}.module`) && !this.catalogue.get(className))
      return { name: 'class', type: TEXT, summary };
    const names = (value: Token): Token[] => [value.trim()];
    return this.withConsequence({ name: 'class', type: { kind: 'class', of: kind, isList: false, names }, summary });
  }

  private withConsequence(property: Property): Property {
    const { name, type } = property;
    if (type.kind === 'text') return property;
    if (type.kind !== 'boolean') return { ...property, isVital: true, ifRefused: fatality(this.stated) };
    const unsure = 'version 2 takes it for false and 3 for true';
    const differs = name === 'useParentHandlers' && this.stated !== 2;
    const ifRefused = differs ? (this.stated ? 'it counts as true' : unsure) : 'it counts as false';
    return { ...property, ifRefused, isVital: property.default === 'true' };
  }

  /** `handler.a.b` is either the handler `a.b` or a property of `a`. */
  private definesDottedName({ key, value }: Entry): boolean {
    if (!QUALIFIED_CLASS.test(value.text)) return false;
    const { prefix, ending } = splitKey(key.text);
    const isReserved = [...ANY_HANDLER, ...STRUCTURE].some(({ name }) => name === ending);
    if (isReserved || this.lists(`${prefix}.properties`, ending)) return false;
    return !this.lists(`${prefix}.constructorProperties`, ending);
  }
}

function ownerOf({ id, className }: Component): Owner {
  return { kind: 'component', id, className };
}
