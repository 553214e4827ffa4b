import { isUtf16 } from '../../properties/source';
import type { SyntaxRule } from '../rule';

export const utf16: SyntaxRule = {
  name: 'utf-16',
  severity: 'error',
  description:
    'A file saved as UTF-16, as Windows PowerShell’s `>` does. Java reads it a byte at a time and recognises no key.',
  example: { bad: '.level=INFO', good: '.level=INFO', savedAs: { encoding: 'utf-16le', bom: true } },
  *check({ document }) {
    if (!isUtf16(document.source)) return;
    yield {
      span: document.lines.spanOf(0),
      message:
        'This file is saved as UTF-16, which Java does not read: none of its keys takes effect. Save it as UTF-8.',
      fixes: () => [{ title: 'Save as UTF-8', safe: true, edits: [], saveAs: { encoding: 'utf-8', bom: false } }],
    };
  },
};
