/** The names that a file makes up: where they stand, and which fit where. */
import type { Choice, Mention } from '../../logging/model';
import type { Token } from '../../properties/token';
import { splitKey } from '../../rules/keys/rename';
import { simpleName } from '../../text/java';
import { HANDLER, SUB_HANDLERS } from './beans';
import { isAlwaysRead, type Definitions } from './definitions';
import { KINDS, LISTS, loggerKey, PREFIXES, STRUCTURE } from './keys';
import { parseFilter } from './languages/filter';
import type { Load } from './load';
import { FILTER, isBareName } from './values';

export function mentionsIn(load: Load): Mention[] {
  const { definitions } = load;
  const mentions: Mention[] = [];
  // Entries that later ones replace count too, or a rename would bring them back to life.
  for (const entry of definitions.document.entries) {
    const { key } = entry;
    const meaning = definitions.meaningOf(key.text);
    const kind = KINDS.find((candidate) => key.text.startsWith(`${PREFIXES[candidate]}.`));
    if (kind) {
      const rest = key.slice(PREFIXES[kind].length + 1);
      const isDefinition = !!definitions.find(kind, rest.text);
      const name = isDefinition ? rest : rest.slice(0, splitKey(rest.text).prefix.length);
      const isFilters =
        kind === 'error manager' && !definitions.find(kind, name.text) && definitions.find('filter', name.text);
      if (name.text) mentions.push({ kind: isFilters ? 'filter' : kind, name, isDefinition });
    }
    if (!meaning) continue;

    const value = literalPart(entry.value.trim());
    const references = load.referencesIn({ ...meaning, entry, value, isMalformed: false });
    for (const { kind: of, name } of references) {
      if (name.text && !name.text.includes('${')) mentions.push({ kind: of, name, isDefinition: false });
    }
    if (meaning.property.type !== FILTER || references.length > 0) continue;
    // Only version 2 has names inside expressions.
    for (const { from, to } of parseFilter(value.text, 2, isBareName).names) {
      mentions.push({ kind: 'filter', name: value.slice(from, to), isDefinition: false });
    }
  }
  return mentions;
}

/** The default of a value that is one variable, or else the value. */
function literalPart(value: Token): Token {
  const opening = /^\$\{[^:}]*:(?=[^}]*\}$)/.exec(value.text)?.[0];
  return opening ? value.slice(opening.length, value.text.length - 1) : value;
}

export function choicesFor(definitions: Definitions, key: string): Choice[] {
  const meaning = definitions.meaningOf(key);
  if (meaning?.property.type.kind !== 'reference') return [];
  const { of } = meaning.property.type;
  const self = meaning.owner.kind === 'component' ? definitions.withId(meaning.owner.id) : undefined;
  const owners = (): ReturnType<Definitions['read']>[] =>
    definitions.document.entriesInForce.map((entry) => definitions.read(entry.key.text));

  if (of === 'logger') {
    const names = owners().flatMap((reading) => (reading?.owner.kind === 'logger' && reading.owner.name) || []);
    const inCode = definitions.environment.project?.packages() ?? [];
    return [...new Set([...names, ...inCode].filter(Boolean))].map((name) => ({ name }));
  }
  if (of !== 'property') {
    return definitions.components
      .filter((component) => component.kind === of && component !== self)
      .map(({ name, className, info }) => ({ name, detail: simpleName(className), summary: info?.summary }));
  }
  if (!self) return [];
  const written = (): NonNullable<ReturnType<Definitions['read']>>['property'][] =>
    owners().flatMap((reading) => (reading?.entry.key.text.startsWith(`${self.key}.`) ? reading.property : []));
  return (self.beans ?? written())
    .filter(({ name }) => !isAlwaysRead(self, name) && !STRUCTURE.some((property) => property.name === name))
    .map(({ name, summary }) => ({ name, summary }));
}

export function knownKeys({ components }: Definitions): string[] {
  const ofComponents = components.flatMap(({ key, kind, beans: known }) => {
    const beans = known ?? (kind === 'handler' ? [...HANDLER, SUB_HANDLERS] : []);
    return [...beans, ...STRUCTURE].map(({ name }) => `${key}.${name}`);
  });
  const ofRoot = ['level', 'handlers', 'filter'].map((name) => loggerKey('', name));
  return [...ofRoot, ...LISTS.map(({ name }) => name), ...ofComponents];
}
