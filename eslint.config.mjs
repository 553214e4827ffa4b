import js from '@eslint/js';
import { defineConfig, globalIgnores } from 'eslint/config';
import globals from 'globals';
import ts from 'typescript-eslint';

const forbid = (files, message, ...regexes) => ({
  files: [files],
  rules: { 'no-restricted-imports': ['error', { patterns: regexes.map((regex) => ({ regex, message })) }] },
});

/** The layers of the core, lowest first. Each may import only those before it. */
const LAYERS = [
  'text',
  'properties',
  'formats',
  'project',
  'logging',
  'rules',
  'bundles',
  'runtimes',
  'analysis',
  'explain',
  'editing',
];
const OUTSIDE_THE_CORE = ['^node:', '^vscode', '\\./(server|client)/'];

export default defineConfig(
  globalIgnores(['dist', '.cache', '.vscode-test']),
  js.configs.recommended,
  ts.configs.recommended,
  { languageOptions: { globals: globals.node }, rules: { eqeqeq: 'error' } },
  {
    files: ['{client,server,shared}/**/*.ts'],
    extends: [ts.configs.strictTypeChecked],
    languageOptions: { parserOptions: { projectService: true } },
    rules: {
      '@typescript-eslint/explicit-function-return-type': ['error', { allowExpressions: true }],
      '@typescript-eslint/restrict-template-expressions': ['error', { allowNumber: true }],
      '@typescript-eslint/no-confusing-void-expression': ['error', { ignoreArrowShorthand: true }],
    },
  },
  forbid('shared/**', 'The core does no I/O and knows no editor.', ...OUTSIDE_THE_CORE),
  ...LAYERS.map((layer, index) =>
    forbid(
      `shared/${layer}/**`,
      'A layer of the core imports only the layers below it.',
      ...OUTSIDE_THE_CORE,
      ...LAYERS.slice(index + 1).map((above) => `^(\\.\\./)+${above}/`),
    ),
  ),
  forbid('server/**', 'The server works with any editor.', '^vscode$', '^vscode-languageclient', '\\./client/'),
  forbid('client/**', 'The client knows only the protocol.', '\\./server/', '\\./shared/(?!protocol)'),
);
