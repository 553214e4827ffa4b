/** A little language of placeholders inside a value, described for completion and hover. */
export interface Template {
  /** The placeholders worth offering. */
  readonly placeholders: readonly Placeholder[];
  /** The placeholders in a text, each with what it stands for there. */
  explain(text: string): readonly ExplainedPart[];
}

export interface Placeholder {
  readonly text: string;
  readonly summary: string;
}

/** `from` and `to` index the text that was explained. */
export interface ExplainedPart {
  readonly from: number;
  readonly to: number;
  readonly summary: string;
}
