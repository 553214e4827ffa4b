/** Finds a library's handlers, formatters, filters and error managers without reading all of its classes. */
import type { JavaClass } from '../../shared/project/facts';
import { packageOf, simpleName } from '../../shared/text/java';

const JDK_BASE = /^java\.util\.logging\.(\w*Handler|\w*Formatter|Filter|ErrorManager)$/;
const TELLING_NAME = /Handler|Formatter|Filter|ErrorManager|Jul|JUL/;
const LOGGING_PACKAGE = /(^|\.)(logs?|logging|logger|logmanager|juli?)$/;
const ABOUT_LOGGING = /(^|\.)(log|jul)|Log|Jul|JUL/;
/** A library with no more classes than this is read whole. */
const FEW_CLASSES = 100;
const DEEPEST_HIERARCHY = 100;

/** `perhaps`: its ancestry leaves the library at a class that is named like a logging class. */
type Verdict = 'yes' | 'perhaps' | 'no';
type Lookup = (name: string) => JavaClass | undefined;

/** Starts from names that tell, and then reads the whole package of each class that it finds. */
export function findLoggingClasses(packages: ReadonlyMap<string, readonly string[]>, lookUp: Lookup): JavaClass[] {
  const names = [...packages.values()].flat();
  const pending = new Set(names.length <= FEW_CLASSES ? names : names.filter(isPromising));
  const judge = judgeWith(lookUp);
  const searched = new Set<string>();
  const found: JavaClass[] = [];
  for (const name of pending) {
    const type = lookUp(name);
    if (!type || judge(name) === 'no') continue;
    found.push(type);
    for (const parent of supertypesOf(type)) pending.add(parent);
    const home = packageOf(name);
    if (searched.has(home) || (judge(name) === 'perhaps' && !ABOUT_LOGGING.test(name))) continue;
    searched.add(home);
    for (const neighbour of packages.get(home) ?? []) pending.add(neighbour);
  }
  return found;
}

function isPromising(name: string): boolean {
  // A configuration cannot name an anonymous class.
  return !/\$\d/.test(name) && (TELLING_NAME.test(simpleName(name)) || LOGGING_PACKAGE.test(packageOf(name)));
}

function judgeWith(lookUp: Lookup): (name: string) => Verdict {
  const verdicts = new Map<string, Verdict>();
  return function judge(name: string, depth = 0): Verdict {
    if (JDK_BASE.test(name)) return 'yes';
    if (/^(javax?|jakarta)\./.test(name) || depth > DEEPEST_HIERARCHY) return 'no';
    const known = verdicts.get(name);
    if (known) return known;
    const type = lookUp(name);
    if (!type) return TELLING_NAME.test(simpleName(name)) ? 'perhaps' : 'no';

    // Ends the search if damaged classes extend each other.
    verdicts.set(name, 'no');
    const inherited = supertypesOf(type).map((parent) => judge(parent, depth + 1));
    const verdict = (['yes', 'perhaps'] as const).find((best) => inherited.includes(best)) ?? 'no';
    verdicts.set(name, verdict);
    return verdict;
  };
}

function supertypesOf({ superclass, interfaces }: JavaClass): readonly string[] {
  return superclass ? [superclass, ...interfaces] : interfaces;
}
