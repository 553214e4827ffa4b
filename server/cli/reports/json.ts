import { Lines } from '../../../shared/text/lines';
import { placeOf, type CheckedFile } from './report';

export function jsonReport(files: readonly CheckedFile[]): object {
  return {
    files: files.map(({ path, kind, text, diagnostics }) => {
      const lines = new Lines(text);
      return {
        path,
        kind,
        diagnostics: diagnostics.map(({ rule, severity, span, message }) => ({
          rule,
          severity,
          ...placeOf(lines, span),
          message,
        })),
      };
    }),
  };
}
