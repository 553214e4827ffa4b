import { harmless, isAtRiskOnSave } from '../bundles/escapes';
import { BUNDLE_RULES } from '../bundles/rules';
import type { Excess } from '../properties/excess';
import { isUtf16 } from '../properties/source';
import { SEVERITIES, type Settings, type Severity } from '../protocol';
import { limitReached } from '../rules/limit-reached';
import { notAConfiguration } from '../rules/not-a-configuration';
import type { Finding, Rule } from '../rules/rule';
import { utf16 } from '../rules/syntax/utf-16';
import { mixedRuntimes } from '../runtimes/mixed-runtimes';
import { MOST_DIAGNOSTICS } from '../text/limits';
import { grouped } from '../text/prose';
import type { Span } from '../text/span';
import type { Analysis } from './analyse';
import { suppressionsIn } from './suppression';

export interface Diagnostic extends Finding {
  readonly rule: string;
  readonly severity: Severity;
}

export type FailureListener = (rule: string, error: unknown) => void;

/** A file's diagnostics in the order of the file, after the user's severities and suppression comments. */
export function diagnose(analysis: Analysis, settings: Settings = {}, onFailure?: FailureListener): Diagnostic[] {
  const all = diagnoseWithoutLimit(analysis, settings, onFailure);
  if (all.length <= MOST_DIAGNOSTICS) return all;

  const worstFirst = SEVERITIES.flatMap((severity) => all.filter((found) => found.severity === severity));
  const kept = worstFirst.slice(0, MOST_DIAGNOSTICS - 1).sort(byPlace);
  const { span, severity } = worstFirst[kept.length] as Diagnostic;
  const message = `${grouped(all.length - kept.length)} more problems are not listed, and the worst of them is here. Mend the others to see them.`;
  const closing = { rule: limitReached.name, span, severity, message };
  const isSilenced = settings.rules?.[closing.rule] === 'off' || suppressionsIn(analysis.document)(closing);
  return isSilenced ? kept : [...kept, closing];
}

/** For fixing, which must not stop where a list for people does. */
export function diagnoseWithoutLimit(
  analysis: Analysis,
  settings: Settings = {},
  onFailure: FailureListener = rethrow,
): Diagnostic[] {
  const isSuppressed = suppressionsIn(analysis.document);
  const diagnostics: Diagnostic[] = [];
  let masked: Uint8Array | undefined;

  function run<Subject>(rules: readonly Rule<Subject>[], subject: Subject): void {
    for (const rule of rules) {
      const chosen = settings.rules?.[rule.name];
      if (chosen === 'off') continue;
      const forced = SEVERITIES.find((severity) => severity === chosen);
      try {
        const causes: Span[] = [];
        for (const finding of rule.check(subject)) {
          if (masked?.subarray(finding.span.start, finding.span.end).includes(1)) continue;
          if (rule.masks) causes.push(finding.explains ?? finding.span);
          // Several times faster than a spread, since findings come in many shapes.
          const diagnostic = Object.assign({}, finding, {
            rule: rule.name,
            severity: forced ?? finding.severity ?? rule.severity,
          });
          if (!isSuppressed(diagnostic)) diagnostics.push(diagnostic);
        }
        for (const { start, end } of causes)
          (masked ??= new Uint8Array(analysis.document.text.length)).fill(1, start, end);
      } catch (error) {
        onFailure(rule.name, error);
      }
    }
  }

  if (analysis.kind === 'other' && analysis.refusal) run([limitReached], findingOf(analysis.refusal));
  else if (analysis.kind === 'other') run([notAConfiguration], analysis);
  // Every other complaint about such a file would only be an echo of this one.
  else if (isUtf16(analysis.document.source)) run([utf16], analysis);
  else if (analysis.kind === 'bundle') run(BUNDLE_RULES, analysis.bundle);
  else {
    run([mixedRuntimes], analysis);
    run(analysis.runtime.rules, analysis.configuration);
  }
  diagnostics.sort(byPlace);
  if (analysis.kind !== 'bundle' || !isAtRiskOnSave(analysis.bundle)) return diagnostics;
  return diagnostics.map((found) => ({ ...found, fixes: () => harmless(analysis.document, found.fixes?.() ?? []) }));
}

function findingOf({ reason, span = { start: 0, end: 0 } }: Excess): Finding {
  return { span, message: `Logwright does not check this file, because ${reason}.` };
}

function byPlace(a: Diagnostic, b: Diagnostic): number {
  return a.span.start - b.span.start;
}

function rethrow(_rule: string, error: unknown): never {
  throw error;
}
