/** Well-formed parameters for every request about a document that starts no process. */
import { LSPErrorCodes } from 'vscode-languageserver';

export const atPosition = (position) => ({
  'textDocument/completion': { position },
  'textDocument/hover': { position },
  'textDocument/definition': { position },
  'textDocument/references': { position, context: { includeDeclaration: true } },
  'textDocument/prepareRename': { position },
  'textDocument/rename': { position, newName: 'renamed' },
  'textDocument/codeAction': {
    range: { start: position, end: position },
    context: { diagnostics: [], triggerKind: 2 },
  },
  'logwright/recordAt': { position },
});

/** `name` serves as a logger and as a key. */
export const inDocument = (range, name = 'a.b') => ({
  'textDocument/diagnostic': {},
  'textDocument/documentSymbol': {},
  'textDocument/foldingRange': {},
  'textDocument/inlayHint': { range },
  'textDocument/semanticTokens/full': {},
  'textDocument/codeAction': { range, context: { diagnostics: [] } },
  'logwright/status': {},
  'logwright/loggerTree': { withCode: true },
  'logwright/setLevel': { logger: name, level: 'FINE' },
  'logwright/grid': { loggers: [name] },
  'logwright/explain': { record: { logger: name, level: 'FINE' } },
  'logwright/javaStatus': {},
  'logwright/bundles': {},
  'logwright/missingKeys': {},
  'logwright/addKey': { key: name },
  'logwright/findText': { key: name },
  'logwright/runTargets': {},
  'logwright/mainMethods': {},
  'logwright/jvmOptions': { levels: { [name]: 'FINE' } },
  'logwright/logFiles': {},
  'logwright/complaints': { lines: [`Bad level value for property: ${name}.level`] },
});

/** The engine's words, in what should be a sentence for the user. */
const ACCIDENT = /Cannot read prop|is not a function|is not iterable|call stack|Invalid \w+ length|fault of its own/;

/** The answers by method. A refusal counts as one, and any other error is thrown. */
export async function askAll(ask, requests) {
  const answer = async ([method, params]) => {
    try {
      return [method, await ask(method, params)];
    } catch (error) {
      if (error.code === LSPErrorCodes.RequestFailed && !ACCIDENT.test(error.message)) {
        return [method, { refusal: error.message }];
      }
      throw new Error(`${method} ${JSON.stringify(params).slice(0, 200)}: ${error.message}`, { cause: error });
    }
  };
  return Object.fromEntries(await Promise.all(Object.entries(requests).map(answer)));
}
