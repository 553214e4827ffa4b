/** Analysis as the commands need it: a file past a limit is bad input, and a rule that fails is named. */
import { analyse, type Analysis, type AnalysisOptions } from '../../shared/analysis/analyse';
import type { Source } from '../../shared/properties/source';

/** Throws an error whose message is fit for the user. */
export function analyseOrRefuse(path: string, source: Source, options: AnalysisOptions): Analysis {
  const analysis = analyse(source, options);
  if (analysis.kind !== 'other' || !analysis.refusal) return analysis;
  const { reason, span } = analysis.refusal;
  const place = span ? ` on line ${analysis.document.lineNumber(span)}` : '';
  throw new Error(`Cannot check ${path}: ${reason}${place}.`);
}

export function ruleFailure(path: string, rule: string, error: unknown): string {
  return `The rule ${rule} failed on ${path}: ${String(error)}`;
}
