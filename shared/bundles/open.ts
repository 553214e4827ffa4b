/** Puts a file together with its family and with what code says of it. */
import type { BundleFacts } from '../project/bundle-facts';
import type { Project } from '../project/facts';
import type { PropertiesDocument } from '../properties/document';
import type { Source } from '../properties/source';
import { readBundle } from './decoding';
import { Family, type Member } from './family';
import { parseFileName, type FileName } from './file-names';
import type { Locale } from './locale';
import type { Bundle, BundleEncoding, Message, Treatment } from './model';
import type { Shelf } from './shelf';
import { treatments } from './treatment';

export interface BundleEnvironment {
  readonly shelf?: Shelf | undefined;
  readonly project?: Project | undefined;
  readonly encoding: BundleEncoding;
  readonly jdkVersion?: number | undefined;
  readonly keepsBytes?: boolean | undefined;
}

/** Any file as a bundle. Only names are looked at until more is asked for. */
export class OpenBundle implements Bundle {
  readonly baseName: string;
  readonly locale: Locale;
  readonly wrongSuffix: string | undefined;
  readonly encoding: BundleEncoding;
  readonly jdkVersion: number | undefined;
  readonly keepsBytes: boolean;
  /** The other files in the folder whose names start with the base name. */
  readonly neighbours: readonly (FileName & { readonly path: string })[];
  private readonly folder: string;
  private knownFamily: Family | undefined;
  private knownMessages: readonly Message[] | undefined;
  private knownTreatments: ((key: string) => Treatment) | undefined;

  constructor(
    private readonly source: Source,
    readonly path: string,
    private readonly environment: BundleEnvironment,
  ) {
    const slash = path.lastIndexOf('/');
    const ownName = path.slice(slash + 1);
    this.folder = path.slice(0, Math.max(slash, 0));
    const names = environment.shelf?.namesIn(this.folder) ?? [];
    const hasFile = (name: string): boolean => name === ownName || names.includes(name);
    const { baseName, locale, wrongSuffix } = parseFileName(ownName, hasFile);
    this.baseName = baseName;
    this.locale = locale;
    this.wrongSuffix = wrongSuffix;
    this.encoding = environment.encoding;
    this.jdkVersion = environment.jdkVersion;
    this.keepsBytes = environment.keepsBytes ?? false;
    this.neighbours = names
      .filter((name) => name !== ownName && name.startsWith(baseName))
      .map((name) => ({ ...parseFileName(name, hasFile), path: `${this.folder}/${name}` }));
  }

  get document(): PropertiesDocument {
    return readBundle(this.source, this.encoding);
  }

  get facts(): BundleFacts | undefined {
    return this.environment.project?.bundles;
  }

  get name(): string | undefined {
    return this.facts?.bundleNameOf(this.path);
  }

  get family(): Family {
    return (this.knownFamily ??= new Family(this.folder, this.baseName, this.readMembers()));
  }

  get messages(): readonly Message[] {
    return (this.knownMessages ??= this.document.entriesInForce.map((entry) => ({
      entry,
      treatment: this.treatmentOf(entry.key.text),
    })));
  }

  treatmentOf(key: string): Treatment {
    if (!this.knownTreatments) {
      const { name, document, family } = this;
      const documents = new Set([document, family.original?.document ?? document]);
      this.knownTreatments = treatments([...documents], name === undefined ? [] : (this.facts?.keyUses(name) ?? []));
    }
    return this.knownTreatments(key);
  }

  private readMembers(): Member[] {
    const siblings = this.neighbours.flatMap(({ baseName, locale, wrongSuffix, path }) => {
      const source = baseName === this.baseName && !wrongSuffix && this.environment.shelf?.read(path);
      return source ? [{ path, locale, document: readBundle(source, this.encoding) }] : [];
    });
    return this.wrongSuffix ? siblings : [this, ...siblings];
  }
}
