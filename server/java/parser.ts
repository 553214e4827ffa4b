/** Reads Java sources into facts. */
import type { Parser, Tree } from 'web-tree-sitter';
import { bundlesOf } from './bundles';
import { NO_BUNDLES } from './bundles/contract';
import { withStringsClosed } from './bundles/unfinished';
import { logCallsOf } from './calls';
import { classesOf } from './classes';
import { NOTHING, type JavaReader, type JavaSource, type SourceContext } from './contract';
import { fieldsOf } from './fields';
import { loadParser } from './grammar';
import { loggersOf } from './loggers';
import { mainsOf } from './mains';
import { overridesOf } from './overrides';
import { SourceFile } from './source-file';

export type { JavaReader, JavaSource, NamedLogger, SourceContext, SourceFields } from './contract';

const MAX_OPEN_FILES = 8;
/** A step is a hundred of tree-sitter's operations, so this is some 200,000 tokens. Unlike a time, it is the same everywhere. */
const MOST_STEPS = 12_000;
/** Each costs fifty ordinary ones. Slips in typing take next to none, and binary data takes little else. */
const MOST_RECOVERY_STEPS = 300;

let loading: Promise<JavaReader> | undefined;

export function loadJavaReader(): Promise<JavaReader> {
  return (loading ??= loadParser().then(createReader));
}

function createReader(parser: Parser): JavaReader {
  const openPaths: string[] = [];

  const extracting =
    <Facts>(extract: (file: SourceFile) => Facts) =>
    (path: string, text: string, context: SourceContext): JavaSource & Partial<Facts> => {
      const mayAskOthers = openPaths.length < MAX_OPEN_FILES && !openPaths.includes(path);
      let tree;
      openPaths.push(path);
      try {
        tree = parseWithinLimits(parser, text);
        const file = new SourceFile(path, text, tree.rootNode, mayAskOthers ? context : withoutFields(context));
        return { ...NOTHING, hasErrors: tree.rootNode.hasError, ...extract(file) };
      } catch (error) {
        const none: Partial<Facts> = {};
        return {
          ...NOTHING,
          ...none,
          hasErrors: true,
          failure: error instanceof Error ? error.message : String(error),
        };
      } finally {
        openPaths.pop();
        tree?.delete();
      }
    };

  return {
    readLoggers: extracting((file) => ({ loggers: loggersOf(file) })),
    readFields: extracting(fieldsOf),
    readBundles(path, text, context) {
      const read = extracting((file) => ({ bundles: bundlesOf(file, context) }));
      const { bundles = NO_BUNDLES, hasErrors, failure } = read(path, withStringsClosed(text), context);
      return { ...bundles, hasErrors, failure };
    },
    read: extracting((file) => ({
      classes: classesOf(file),
      loggers: loggersOf(file),
      calls: logCallsOf(file),
      mains: mainsOf(file),
      overrides: overridesOf(file),
      ...fieldsOf(file),
    })),
  };
}

function parseWithinLimits(parser: Parser, text: string): Tree {
  let steps = 0;
  let recoverySteps = 0;
  const progressCallback = ({ hasError }: { hasError: boolean }): boolean =>
    ++steps > MOST_STEPS || (hasError && ++recoverySteps > MOST_RECOVERY_STEPS);
  // The grammar does not end a comment at a lone CR.
  const tree = parser.parse(text.replace(/\r(?!\n)/g, '\n'), null, { progressCallback });
  if (tree) return tree;
  // Or the next file would be taken for the rest of this one.
  parser.reset();
  throw new Error(steps > MOST_STEPS ? 'it holds too much code' : 'too little of it is Java');
}

function withoutFields(context: SourceContext): SourceContext {
  return { hasClass: (name) => context.hasClass(name), constant: () => undefined, loggerField: () => undefined };
}
