import { isAbsolute, relative, sep } from 'node:path';
import { pathToFileURL } from 'node:url';
import manifest from '../../../package.json';
import { allRules } from '../../../shared/analysis/rule-index';
import type { Severity } from '../../../shared/protocol';
import { Lines } from '../../../shared/text/lines';
import { placeOf, type CheckedFile } from './report';

const LEVELS: Readonly<Record<Severity, string>> = { error: 'error', warning: 'warning', info: 'note', hint: 'note' };

export function sarifReport(files: readonly CheckedFile[]): object {
  const rules = allRules().map(({ name, severity, description }) => ({
    id: name,
    fullDescription: { text: description, markdown: description },
    defaultConfiguration: { level: LEVELS[severity] },
  }));
  return {
    $schema: 'https://json.schemastore.org/sarif-2.1.0.json',
    version: '2.1.0',
    runs: [
      {
        tool: { driver: { name: manifest.displayName, version: manifest.version, rules } },
        columnKind: 'utf16CodeUnits',
        results: files.flatMap(resultsOf),
      },
    ],
  };
}

function resultsOf({ path, text, diagnostics }: CheckedFile): object[] {
  const lines = new Lines(text);
  const artifactLocation = { uri: uriOf(path) };
  return diagnostics.map(({ rule, severity, span, message }) => {
    const { line, column, endLine, endColumn } = placeOf(lines, span);
    const region = { startLine: line, startColumn: column, endLine, endColumn };
    return {
      ruleId: rule,
      level: LEVELS[severity],
      // In SARIF, single braces mark placeholders.
      message: { text: message.replace(/[{}]/g, '$&$&') },
      locations: [{ physicalLocation: { artifactLocation, region } }],
    };
  });
}

/** Relative where possible, because code hosts resolve it against the checkout. */
function uriOf(path: string): string {
  const fromHere = relative('.', path);
  const segments = fromHere.split(sep);
  return segments[0] === '..' || isAbsolute(fromHere)
    ? pathToFileURL(path).href
    : segments.map(encodeURIComponent).join('/');
}
