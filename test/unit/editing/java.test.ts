import { describe, expect, it } from 'vitest';
import { analyse } from '../../../shared/analysis/analyse';
import { fateOf, setupFor } from '../../../shared/editing/java/fate';
import { describeSubject } from '../../../shared/editing/java/hover';
import { turnOn } from '../../../shared/explain/turn-on';
import { loggerTreeOf } from '../../../shared/editing/logger-tree';
import { FINE, INFO } from '../../../shared/logging/levels';
import { sourceOf } from '../../../shared/properties/source';
import { applyEdits } from '../../../shared/text/span';
import { expand } from '../../support/fixtures';

const range = { start: { line: 0, character: 0 }, end: { line: 0, character: 0 } };
const fileOf = (text, treatAs = 'jul', project = undefined) =>
  analyse(sourceOf(expand(text)), { path: '/app/logging.properties', treatAs, project });
const override = (logger, changes, path = '/app/src/main/java/A.java') => ({ logger, changes, place: { path, range } });

const OWN_CLASS = { kind: 'class', isPublic: true, interfaces: [], keys: [], setters: [] };

function setupOf(
  text,
  { overrides = [], diversions = [], dependencies = [], superclass = undefined, runtime = 'jul' } = {},
) {
  const project = {
    overrides: () => overrides,
    diversions: () => diversions,
    dependencies: () => dependencies,
    classNamed: (name) => (name === 'my.Own' && superclass ? { ...OWN_CLASS, name, superclass } : undefined),
    ownsPackage: () => false,
    loggingClasses: () => [],
  };
  return setupFor(fileOf(text, runtime, project).configuration, project, '/app/src/main/java/B.java');
}

describe('the fate of a FINE call on shop.cart', () => {
  const BY_LOGGER = 'handlers=CH ¶ CH.level=ALL ¶ shop.level=INFO';
  const BY_HANDLER = 'handlers=CH ¶ shop.level=FINE';
  const OWN = 'handlers=my.Own ¶ my.Own.level=INFO ¶ shop.level=FINE';
  const finder = { name: 'log4j-jpl', kind: 'logger-finder', isActive: true };

  it.each([
    ['passed', 'handlers=CH ¶ CH.level=FINE ¶ shop.level=FINE', {}],
    ['silenced', BY_LOGGER, {}],
    ['silenced', BY_HANDLER, {}],
    ['silenced', 'shop.level=FINE', {}],
    ['held-back', BY_LOGGER, { overrides: [override('shop.cart', 'level')] }],
    ['held-back', BY_LOGGER, { overrides: [override('shop', 'level')] }],
    ['held-back', BY_LOGGER, { overrides: [override(undefined, 'everything')] }],
    ['silenced', BY_LOGGER, { overrides: [override('', 'level'), override('shop.db', 'level')] }],
    ['silenced', BY_LOGGER, { overrides: [override(undefined, 'handlers')] }],
    ['silenced', BY_LOGGER, { overrides: [override('shop', 'level', '/app/src/test/java/T.java')] }],
    ['held-back', BY_HANDLER, { overrides: [override('', 'handlers')] }],
    ['silenced', BY_HANDLER, { overrides: [override(undefined, 'level')] }],
    ['held-back', OWN, {}],
    ['held-back', OWN, { superclass: 'java.util.logging.Handler' }],
    ['silenced', OWN, { superclass: 'java.util.logging.ConsoleHandler' }],
    ['held-back', BY_LOGGER, { diversions: [finder], api: 'system' }],
    ['silenced', BY_LOGGER, { diversions: [finder] }],
    ['held-back', BY_LOGGER, { dependencies: ['ch.qos.logback:logback-classic'], api: 'jboss' }],
    ['silenced', BY_LOGGER, { dependencies: ['ch.qos.logback:logback-classic'] }],
    ['held-back', 'handlers=CH ¶ CH.level=ALL ¶ shop.level=${shop.level}', { runtime: 'juli' }],
  ])('is %s with %s and %j', (fate, text, facts) => {
    expect(fateOf(setupOf(text, facts), 'shop.cart', facts.api ?? 'jul', FINE).is).toBe(fate);
  });

  it('is explained with its lines and its doubts', () => {
    const setup = setupOf(BY_HANDLER, { overrides: [override('', 'handlers')] });
    const call = { logger: 'shop.cart', api: 'jul', level: FINE };
    const links = { toEntry: ({ key }) => `<${key.text}>`, toCode: () => '<code>' };
    expect(describeSubject(setup, { ...call, call }, links).split('\n\n')).toEqual([
      '**May be silenced:** this call logs at `FINE`, and by the file alone ConsoleHandler is at INFO.',
      'Logger `shop.cart` is at `FINE`, inherited from `shop` at <shop.level>.',
      'Its records go to:\n- `ConsoleHandler` on the root logger, at `INFO` (default), too high for this call',
      'The file may be overridden:\n- <code> changes handlers',
    ]);
  });
});

describe('turning a call on', () => {
  const JBOSS_CONSOLE =
    'handler.C=org.jboss.logmanager.handlers.ConsoleHandler ¶ handler.C.formatter=F ¶ formatter.F=SF';

  it.each([
    ['jul', 'handlers=CH'],
    ['jul', 'handlers=CH ¶ CH.level='],
    ['jul', 'handlers=MH ¶ MH.target=CH ¶ MH.level=INFO'],
    ['juli', 'handlers=1a.org.apache.juli.FileHandler ¶ 1a.org.apache.juli.FileHandler.level=INFO'],
    ['jboss', `logger.level=INFO ¶ logger.handlers=C ¶ ${JBOSS_CONSOLE} ¶ handler.C.level=INFO`],
    ['jboss', `logger.level=INFO ¶ logger.handlers=C ¶ ${JBOSS_CONSOLE} ¶ handler.C.level=INFO ¶ loggers=db`],
    [
      'glassfish',
      'handlers=org.glassfish.main.jul.handler.SimpleLogHandler ¶ org.glassfish.main.jul.handler.SimpleLogHandler.level=INFO',
    ],
  ])('lowers the logger and the handler on %s: %s', (runtime, text) => {
    const fate = (of) => fateOf(setupOf(of, { runtime }), 'shop.cart', 'jul', FINE).is;
    const [fix] = turnOn(fileOf(text, runtime), 'shop.cart', FINE);
    expect(fix.title).toMatch(/^Set shop\.cart(,| and) .+ to FINE$/);
    expect([fate(text), fate(applyEdits(expand(text), fix.edits))]).toEqual(['silenced', 'passed']);
  });

  it.each([
    ['handlers=CH ¶ CH.level=ALL', FINE, ['Set shop to FINE']],
    ['handlers=CH,FH', FINE, ['Set shop to FINE']],
    ['handlers=CH ¶ .level=ALL', { name: 'TRACE', value: 400 }, ['Set ConsoleHandler to FINER']],
    ['handlers=FH,CH ¶ FH.level=SEVERE ¶ .level=ALL', FINE, ['Set ConsoleHandler to FINE', 'Set FileHandler to FINE']],
    ['handlers=CH', INFO, []],
    ['.level=INFO', FINE, []],
  ])('changes no more than it must in %s', (text, level, titles) => {
    expect(turnOn(fileOf(text), 'shop', level).map(({ title }) => title)).toEqual(titles);
  });
});

describe('the tree with the code’s loggers', () => {
  const code = new Map(['shop.cart.Cart', 'shop.db', 'web.Page'].map((name) => [name, { uri: name, range }]));
  const { configuration } = fileOf('shop.level=FINE ¶ shop.db.level=OFF');
  const outline = ({ label, code, children }) => `${label}${code ? '*' : ''}[${children.map(outline)}]`;

  it.each([
    [undefined, '(root)[shop[cart.Cart*[],db*[]],web.Page*[]]'],
    ['CART', '(root)[shop[cart.Cart*[]]]'],
    ['nothing', '(root)[]'],
  ])('is filtered by %s', (filter, expected) => {
    expect(outline(loggerTreeOf(configuration, () => range, { code, filter }).root)).toBe(expected);
  });
});
