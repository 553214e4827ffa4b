/** Reads Java sources into facts. */
import type { Parser } from 'web-tree-sitter';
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
        // The grammar does not end a comment at a lone CR.
        tree = parser.parse(text.replace(/\r(?!\n)/g, '\n'));
        if (!tree) throw new Error('The parser gave up.');
        const file = new SourceFile(path, text, tree.rootNode, mayAskOthers ? context : withoutFields(context));
        return { ...NOTHING, hasErrors: tree.rootNode.hasError, ...extract(file) };
      } catch (error) {
        const none: Partial<Facts> = {};
        return { ...NOTHING, ...none, hasErrors: true, failure: String(error) };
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
      const { bundles = NO_BUNDLES, hasErrors } = read(path, withStringsClosed(text), context);
      return { ...bundles, hasErrors };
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

function withoutFields(context: SourceContext): SourceContext {
  return { hasClass: (name) => context.hasClass(name), constant: () => undefined, loggerField: () => undefined };
}
