import type { JavaClass } from '../../shared/project/facts';
import { Cursor, parseClassFile, type ClassFile, type Member } from './class-file';
import { keysReadBy } from './property-keys';

const [PUBLIC, PROTECTED, STATIC, INTERFACE, ABSTRACT, SYNTHETIC, ANNOTATION, ENUM] = [
  0x1, 0x4, 0x8, 0x200, 0x400, 0x1000, 0x2000, 0x4000,
];
const PRIMITIVES: Readonly<Record<string, string>> = {
  B: 'byte',
  C: 'char',
  D: 'double',
  F: 'float',
  I: 'int',
  J: 'long',
  S: 'short',
  Z: 'boolean',
};

/** Throws at damaged bytes. */
export function readClass(bytes: Buffer, library: string): JavaClass {
  const file = parseClassFile(bytes);
  const flags = declaredFlags(file);
  const callable = file.methods.filter((method) => (method.flags & (PUBLIC | STATIC | SYNTHETIC)) === PUBLIC);
  return {
    name: file.name,
    superclass: flags & INTERFACE ? undefined : file.superclass,
    interfaces: file.interfaces,
    kind: kindOf(flags, file.superclass),
    // To the JVM a protected class is public, and the log manager can create it.
    isPublic: (flags & (PUBLIC | PROTECTED)) !== 0,
    isAbstract: (flags & ABSTRACT) !== 0,
    constructors: callable.filter(({ name }) => name === '<init>').map(parametersOf),
    setters: callable.flatMap(asSetter),
    keys: keysReadBy(file),
    library,
  };
}

function declaredFlags({ attributes, pool, name, flags }: ClassFile): number {
  const table = attributes.get('InnerClasses');
  if (!table) return flags;
  const cursor = new Cursor(table);
  const rows = cursor.list(() => [cursor.short(), cursor.short(), cursor.short(), cursor.short()] as const);
  return rows.find(([inner]) => pool.className(inner) === name)?.[3] ?? flags;
}

function kindOf(flags: number, superclass: string | undefined): JavaClass['kind'] {
  if (flags & ANNOTATION) return 'annotation';
  if (flags & INTERFACE) return 'interface';
  if (flags & ENUM && superclass === 'java.lang.Enum') return 'enum';
  return superclass === 'java.lang.Record' ? 'record' : 'class';
}

function asSetter(method: Member): JavaClass['setters'] {
  const property = /^set(\P{Ll}.*)/u.exec(method.name)?.[1];
  if (!property) return [];
  const [type, second] = parametersOf(method);
  return type && !second ? [{ name: beanName(property), type }] : [];
}

/** As JavaBeans has it: `setColour` sets `colour`, and `setURL` sets `URL`. */
function beanName(property: string): string {
  return /^\p{Lu}{2}/u.test(property) ? property : property.charAt(0).toLowerCase() + property.slice(1);
}

function parametersOf({ descriptor }: Member): string[] {
  const types = descriptor.slice(1, descriptor.indexOf(')')).matchAll(/(\[*)(?:L([^;]*);|([A-Z]))/gy);
  return Array.from(types, ([, dimensions = '', name, letter = '']) => {
    return (name?.replaceAll('/', '.') ?? PRIMITIVES[letter] ?? letter) + '[]'.repeat(dimensions.length);
  });
}
