import { simpleName } from '../../shared/text/java';
import type { SourceFile } from './source-file';

type FilesByName = ReadonlyMap<string, readonly SourceFile[]>;

/** The sources of one package. */
export class PackageFiles {
  private readonly byFileName: FilesByName;
  private byDeclaration: FilesByName | undefined;

  constructor(readonly files: readonly SourceFile[]) {
    this.byFileName = filesBy(files, ({ className }) => [className]);
  }

  /** The files whose text seems to declare a class, told without parsing any. */
  declaring(binaryName: string): readonly SourceFile[] {
    const name = simpleName(binaryName);
    const named = [...new Set([name.replace(/\$.*/s, ''), name])].flatMap((each) => this.byFileName.get(each) ?? []);
    if (named.length > 0) {
      return name.includes('$') ? named.filter((file) => file.declaredNames().includes(ownName(name))) : named;
    }
    this.byDeclaration ??= filesBy(this.files, (file) => file.declaredNames());
    return this.byDeclaration.get(ownName(name)) ?? [];
  }
}

export function filesBy(files: readonly SourceFile[], namesOf: (file: SourceFile) => readonly string[]): FilesByName {
  const byName = new Map<string, SourceFile[]>();
  for (const file of files) {
    for (const name of namesOf(file)) if (name && !byName.get(name)?.push(file)) byName.set(name, [file]);
  }
  return byName;
}

/** A class's name without its package and its outer classes. */
export function ownName(binaryName: string): string {
  return binaryName.slice(Math.max(binaryName.lastIndexOf('.'), binaryName.lastIndexOf('$')) + 1);
}
