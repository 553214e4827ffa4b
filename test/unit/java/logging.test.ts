import { describe, expect, it } from 'vitest';
import { read, readMembers } from './read';

const LOG = 'private static final Logger log = Logger.getLogger("outer");';
const loggersCalled = (...args: Parameters<typeof readMembers>) => readMembers(...args).calls.map((c) => c.logger);

describe('loggers', () => {
  it.each([
    ['Logger.getLogger("a\\u002e" + NAME + 1, "bundle")', 'jul a.named1'],
    ['Logger.getLogger("")', 'jul '],
    ['Logger.getGlobal()', 'jul global'],
    ['Logger.global', 'jul global'],
    ['Logger.getLogger(Logger.GLOBAL_LOGGER_NAME)', 'jul global'],
    ['getLogger(NAME)', 'jul named'],
    ['Logger.getLogger(In.class.getName())', 'jul shop.Cart$In'],
    ['Logger.getLogger(In.class.getCanonicalName())', 'jul shop.Cart.In'],
    ['Logger.getLogger(In.class.getSimpleName())', 'jul In'],
    ['Logger.getLogger(In.class.getPackageName())', 'jul shop'],
    ['Logger.getLogger(In.class.getPackage().getName())', 'jul shop'],
    ['Logger.getLogger(java.lang.invoke.MethodHandles.lookup().lookupClass().getName())', 'jul shop.Cart'],
    ['System.getLogger(NAME)', 'system named'],
    ['sun.util.logging.PlatformLogger.getLogger(NAME)', 'platform named'],
    ['org.apache.juli.logging.LogFactory.getLog(Cart.class)', 'juli shop.Cart'],
    ['org.jboss.logging.Logger.getLogger(Cart.class, "sql")', 'jboss shop.Cart.sql'],
    ['org.jboss.logging.Logger.getMessageLogger(lookup(), In.class, NAME)', 'jboss named'],
    ['org.jboss.logmanager.Logger.getLogger(NAME)', 'jul named'],
    ['Logger.getLogger(getClass().getName())', undefined],
    ['Logger.getLogger(changeable)', undefined],
    ['Logger.getLogger(NAME + find())', undefined],
    ['Logger.getLogger(1 + 2 + NAME)', undefined],
    ['Logger.getLogger(Mystery.class.getName())', undefined],
    ['Logger.getAnonymousLogger()', undefined],
    ['org.apache.log4j.Logger.getLogger(NAME)', undefined],
    ['org.apache.commons.logging.LogFactory.getLog(NAME)', undefined],
  ])('%s is %s', (expression, expected) => {
    const members = `static final String NAME = "named"; static String changeable = "a"; class In {} Object o = ${expression};`;
    const { loggers } = readMembers(members, {}, 'import static java.util.logging.Logger.getLogger;');
    expect(loggers.map(({ api, name }) => `${api} ${name}`)).toEqual(expected ? [expected] : []);
  });

  it('trusts getClass() in a class that cannot be extended', () => {
    expect(loggersCalled('final class In { { Logger.getLogger(getClass().getName()).fine(""); } }')).toEqual([
      'shop.Cart$In',
    ]);
  });

  it("lets an import or the package hide the JDK's Logger", () => {
    expect(readMembers(LOG, {}, 'import org.apache.log4j.Logger;').loggers).toEqual([]);
    expect(readMembers(LOG, { hasClass: (name) => name === 'shop.Logger' }).loggers).toEqual([]);
  });

  it("knows Lombok's loggers", () => {
    const { loggers, calls } = read(`package p; import lombok.extern.java.Log; import lombok.extern.jbosslog.*;
      @Log class A { { log.fine(""); }
        @JBossLog(topic = "t") class B { { log.debug(""); } }
        @lombok.extern.slf4j.Slf4j class C { { log.info(""); } } }`);
    expect(loggers.map(({ api, name }) => `${api} ${name}`)).toEqual(['jul p.A', 'jboss t']);
    expect(calls.map(({ logger }) => logger)).toEqual(['p.A', 't']);
  });

  it('places the logger, its variable and the head of a call', () => {
    const text = 'class A { System.Logger log = System.getLogger("a"); { this.log.log(level, "é" + 1); } }';
    const cut = (range) => text.slice(range.start.character, range.end.character);
    const { loggers, calls } = read(text);
    expect([loggers[0].place.range, loggers[0].variable, calls[0].head].map(cut)).toEqual([
      'System.getLogger("a")',
      'log',
      'this.log.log',
    ]);
    expect(calls[0]).toMatchObject({ level: undefined, message: 'é1' });
  });
});

describe('the logger of a call', () => {
  it.each([
    ['void m() { log.fine(""); Cart.log.fine(""); shop.Cart.log.fine(""); }', ['outer', 'outer', 'outer']],
    ['void m() { log.fine(""); var log = Logger.getLogger("local"); log.fine(""); }', ['outer', 'local']],
    ['void m() { { Logger log = find(); log.fine(""); } log.fine(""); }', ['outer']],
    ['void m(Logger log) { log.fine(""); this.log.fine(""); }', ['outer']],
    ['void m(Logger... log) { log.fine(""); }', []],
    ['void m() { each(log -> log.fine("")); each((a, log) -> log.fine("")); each(a -> log.fine("")); }', ['outer']],
    ['void m() { for (Logger log : all) log.fine(""); log.fine(""); }', ['outer']],
    ['void m() { try (var log = open()) { log.fine(""); } catch (E log) { log.fine(""); } }', []],
    ['void m() { if (!(o instanceof Logger log)) return; log.fine(""); }', []],
    ['void m() { switch (o) { case Logger log -> log.fine(""); default -> log.fine(""); } }', ['outer']],
    ['record R(Logger log) { void m() { log.fine(""); } }', []],
    ['void m() { new Runnable() { public void run() { log.fine(""); } }; }', ['outer']],
    ['void m() { new Object() { Logger log = find(); { log.fine(""); } }; log.fine(""); }', ['outer']],
    ['class B { final Logger log = Logger.getLogger("b"); } class C extends B { { log.fine(""); } }', ['b']],
    ['class B { private Logger log = find(); } class C extends B { { log.fine(""); } }', ['outer']],
    ['void m() { class B { Logger log = find(); } new B() { { log.fine(""); } }; }', []],
    ['class C extends Elsewhere { { log.fine(""); } }', []],
    ['final Logger late; Cart() { this.late = Logger.getLogger("late"); late.fine(""); }', ['late']],
    ['final Logger l; Cart() { l = log; } Cart(Logger given) { l = given; l.fine(""); }', []],
    ['private Logger l = log; void set(Cart other, Logger to) { other.l = to; l.fine(""); }', []],
    ['protected Logger l = log; { l.fine(""); }', []],
    ['void m() { Logger l = log; if (a) l = Logger.getGlobal(); l.fine(""); }', []],
    ['void m() { String n = "a"; n += "b"; Logger.getLogger(n).fine(""); }', []],
    ['void m(String n) { Logger.getLogger("a." + n).fine(""); }', []],
    ['void m() { log.getParent().fine(""); log.isLoggable(Level.FINE); log.debug(""); }', []],
  ])('in %s', (members, expected) => {
    expect(loggersCalled(`${LOG} ${members}`)).toEqual(expected);
  });

  it('may be a field of another file', () => {
    const context = {
      loggerField: (className, field) =>
        className === 'a.Logs' && field === 'SQL' ? { name: 'sql', api: 'jul' as const } : undefined,
      constant: (className, field) => (className === 'a.Logs' && field === 'WEB' ? 'web' : undefined),
    };
    const members =
      '{ Logs.SQL.fine(""); Logger.getLogger(Logs.WEB).fine(""); } class C extends Logs { { SQL.fine(""); } }';
    expect(loggersCalled(members, context, 'import a.Logs;')).toEqual(['sql', 'web', 'sql']);
    expect(loggersCalled('{ SQL.fine(""); }', context, 'import static a.Logs.*;')).toEqual(['sql']);
  });

  it("is the outer class's when the superclass passes on no such field", () => {
    const members = `${LOG} class C extends Elsewhere { { log.fine(""); } }`;
    expect(loggersCalled(members, { mayPassOnField: () => false })).toEqual(['outer']);
  });
});

describe('overrides', () => {
  it.each([
    ['log.setLevel(Level.ALL); log.setFilter(f);', ['outer level', 'outer level']],
    ['log.addHandler(h); log.removeHandler(h); log.setUseParentHandlers(false);', Array(3).fill('outer handlers')],
    ['Logger.getLogger(name).setLevel(l); log.getParent().setLevel(l);', Array(2).fill('undefined level')],
    ['Logger any = find(); any.addHandler(h); find().setLevel(Level.ALL);', ['undefined handlers', 'undefined level']],
    [
      'for (var h : log.getHandlers()) h.setLevel(l); log.getHandlers()[0].setLevel(l);',
      Array(2).fill('outer handlers'),
    ],
    ['var m = LogManager.getLogManager(); m.reset(); m.readConfiguration(in);', Array(2).fill('undefined everything')],
    ['Handler h = new ConsoleHandler(); h.setLevel(Level.ALL); Logger.getAnonymousLogger().setLevel(l);', []],
    ['buffer.reset(); deflater.setLevel(9); setLevel(Level.ALL);', []],
  ])('in %s', (statements, expected) => {
    const { overrides } = readMembers(`${LOG} void m(String name) { ${statements} }`);
    expect(overrides.map(({ logger, changes }) => `${logger} ${changes}`)).toEqual(expected);
  });
});
