import { readFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import oniguruma from 'vscode-oniguruma';
import textmate from 'vscode-textmate';

const GRAMMAR = new URL('../../syntaxes/logging-properties.tmLanguage.json', import.meta.url);

await oniguruma.loadWASM(readFileSync(createRequire(import.meta.url).resolve('vscode-oniguruma/release/onig.wasm')));

const grammar = await new textmate.Registry({
  onigLib: Promise.resolve(oniguruma),
  loadGrammar: async () => JSON.parse(readFileSync(GRAMMAR, 'utf8')),
}).loadGrammar('source.logging-properties');

/** Tokenizes as VS Code does, into pairs of text and innermost scope. Blank tokens are left out. */
export function tokenize(text) {
  let state = textmate.INITIAL;
  return text.split('\n').flatMap((line) => {
    const { tokens, ruleStack } = grammar.tokenizeLine(line, state);
    state = ruleStack;
    return tokens
      .map((token) => [line.slice(token.startIndex, token.endIndex).trim(), token.scopes.at(-1)])
      .filter(([content]) => content !== '')
      .map(([content, scope]) => [content, scope.replace(/\.logging-properties$/, '')]);
  });
}
