import { randomBytes } from 'node:crypto';
import { readFileSync } from 'node:fs';
import { join } from 'node:path';

/** The script and styles are inline, so the policy can forbid loading anything. No user's text is in here. */
export function pageHtml(bundleFolder: string): string {
  const nonce = randomBytes(16).toString('base64');
  const bundled = (name: string): string => readFileSync(join(bundleFolder, name), 'utf8');
  const policy = `default-src 'none'; base-uri 'none'; form-action 'none'; style-src 'nonce-${nonce}'; script-src 'nonce-${nonce}'`;
  return `<!doctype html>
<html lang="en">
  <head>
    <meta charset="utf-8">
    <meta http-equiv="Content-Security-Policy" content="${policy}">
    <meta name="viewport" content="width=device-width, initial-scale=1">
    <title>Logging Preview</title>
    <style nonce="${nonce}">${bundled('preview.css')}</style>
  </head>
  <body><script nonce="${nonce}">${bundled('preview.js')}</script></body>
</html>`;
}
