import { readFileSync, statSync } from 'node:fs';
import { basename } from 'node:path';
import type { JavaSource, SourceFields } from '../java/parser';

/** Java's compiler cannot take a class much larger than this, so only generated data is. */
const LARGEST_SOURCE_MB = 4;

/** What a cheap look at the bytes tells, and so whether parsing the file is worth its cost. */
const MARKS = {
  logs: /java\.util\.logging|System\.(?:getL|L)ogger|PlatformLogger|org\.apache\.juli|org\.jboss\.log|lombok\.extern|glassfish\.main\.jul/,
  makesLoggers: /get(?:Message)?Log(?:ger)?\s*\(|getGlobal|Logger\.global|@(?:[\w.]+\.)?(?:JBoss)?Log\b/,
  loadsConfiguration: /(?:read|update)Configuration\s*\(|java\.util\.logging\.config\./,
  diverts: /SLF4JBridgeHandler\s*\.\s*install|Log4jBridgeHandler\s*\.\s*install|"java\.util\.logging\.manager"/,
};
export type Mark = keyof typeof MARKS;

const ANY_MARK = new RegExp([MARKS.logs, /Bridge|Configuration\s*\(/].map(({ source }) => source).join('|'));
const NO_MARKS: readonly Mark[] = [];
const COMMENT_OR_PACKAGE =
  /\/\*[^]*?(?:\*\/|$)|\/\/.*|\bpackage\s+([^;{]{1,1000});|\b(?:import|class|interface|enum)\b/g;

export interface PackageClause {
  readonly name: string;
  readonly line: number;
}

/** Names joined by spaces, because a part of a string would keep the whole file alive. */
interface Outline {
  readonly declared: string;
  readonly supertypes: string;
}

/** A Java source, read only when asked about and never kept in memory unless it is open in the editor. */
export class SourceFile {
  /** Those whose facts were worked out with the help of this one's. */
  readonly dependents = new Set<SourceFile>();
  facts: JavaSource | undefined;
  /** Read by themselves when another file needs them before its facts are needed. */
  fields: SourceFields | undefined;
  private unsaved: string | undefined;
  private marks: readonly Mark[] | undefined;
  private outline: Outline | undefined;
  private clause: PackageClause | undefined;

  constructor(
    readonly path: string,
    private readonly onSkipped: (path: string, reason: string) => void,
  ) {}

  /** The name of the top-level class that it should hold. */
  get className(): string {
    return basename(this.path, '.java');
  }

  /** Forgets what was known. `unsaved` is the editor's text, which wins over the disk. */
  reset(unsaved: string | undefined): void {
    this.unsaved = unsaved;
    this.marks = this.outline = this.clause = undefined;
    const stale = new Set<SourceFile>([this]);
    for (const file of stale) {
      file.facts = file.fields = undefined;
      for (const dependent of file.dependents) stale.add(dependent);
      file.dependents.clear();
    }
  }

  /** ISO-8859-1 is much quicker to decode, and as good for looking for ASCII. */
  text(encoding: 'utf8' | 'latin1' = 'utf8'): string {
    try {
      if ((this.unsaved?.length ?? statSync(this.path).size) > LARGEST_SOURCE_MB * 2 ** 20) {
        throw new Error(`it is larger than ${LARGEST_SOURCE_MB} MB`);
      }
      return (
        this.unsaved ??
        readFileSync(this.path)
          .toString(encoding)
          .replace(/^\ufeff/, '')
      );
    } catch (error) {
      this.onSkipped(this.path, (error as Error).message);
      return '';
    }
  }

  has(mark: Mark): boolean {
    if (!this.marks) {
      const text = this.text('latin1');
      this.marks = ANY_MARK.test(text)
        ? (Object.keys(MARKS) as Mark[]).filter((name) => MARKS[name].test(text))
        : NO_MARKS;
    }
    return this.marks.includes(mark);
  }

  mentions(word: string): boolean {
    return this.text().includes(word);
  }

  /** The simple names in its `extends` and `implements` clauses, and perhaps a few more words. */
  supertypeNames(): string[] {
    return (this.outline ??= outlineOf(this.text())).supertypes.split(' ');
  }

  /** The simple names of the classes that it declares at any depth, and perhaps a few more words. */
  declaredNames(): string[] {
    return (this.outline ??= outlineOf(this.text())).declared.split(' ');
  }

  get package(): PackageClause {
    return (this.clause ??= packageClauseIn(this.text()));
  }
}

function packageClauseIn(text: string): PackageClause {
  for (const { index, 0: found, 1: name } of text.matchAll(COMMENT_OR_PACKAGE)) {
    if (found.startsWith('/')) continue;
    if (name === undefined) break;
    return {
      name: name
        .split('.')
        .map((part) => part.trim())
        .join('.'),
      line: text.slice(0, index).split(/\r\n?|\n/).length - 1,
    };
  }
  return { name: '', line: 0 };
}

function outlineOf(text: string): Outline {
  const declared = Array.from(text.matchAll(/\b(?:class|interface|enum|record)\s+([^\s<{(]+)/g), ([, name]) => name);
  const clauses = text.match(/\b(?:extends|implements)\s[^{;*]{1,400}/g) ?? [];
  const joined = (names: Iterable<string | undefined> | null): string => [...new Set(names), ''].join(' ');
  return { declared: joined(declared), supertypes: joined(clauses.join(' ').match(/\b[A-Z][\w$]*/g)) };
}
