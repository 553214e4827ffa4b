/** What can be learnt of a process without touching it. */
export type Inspection = Jvm | { readonly kind: 'gone' | 'foreign' | 'other' };

export interface Jvm {
  readonly kind: 'jvm';
  readonly pid: number;
  readonly command: string;
  readonly options: readonly string[];
  /** Greater for a JVM that started later. */
  readonly startOrder: number;
  readonly isStopped: boolean;
  /** Undefined when that cannot be known. */
  readonly allowsAttaching: boolean | undefined;
  /** Whether it already listens for tools, or handles the signal that asks it to. */
  readonly survivesAttaching: boolean;
}
