import { describe, expect, test } from 'vitest';
import { sourceBehind } from '../../../server/workspace/editor-text';
import { analyse } from '../../../shared/analysis/analyse';
import { fixAll } from '../../../shared/analysis/fix-all';
import { decode, encode, sourceOf } from '../../../shared/properties/source';
import { applyEdits } from '../../../shared/text/span';
import { bundleFactsOf, shelfOf } from '../../support/bundles';
import { diagnosticsOf, expand, fixed, isSerious } from '../../support/fixtures';
import { projectOf } from '../../support/project';

const BASE = { path: '/app/messages.properties', keepsBytes: true };
const german = (base: string, more = {}) => ({
  path: '/app/messages_de.properties',
  shelf: shelfOf({ 'messages.properties': expand(base), ...more }),
});
const bytes = (text: string) => decode(Buffer.from(text, 'latin1'));
const rulesOf = (input, options: object = BASE) =>
  diagnosticsOf(typeof input === 'string' ? expand(input) : input, options).map(
    ({ severity, rule }) => `${severity} ${rule}`,
  );
const projectUsing = (...uses) => projectOf({}, { bundles: bundleFactsOf(uses) });

describe('recognition', () => {
  const kindOf = (names: string, text: string, options = {}) => {
    const files = names.split(' ').map((name) => `${name}.properties`);
    const shelf = shelfOf(Object.fromEntries(files.map((name) => [name, expand(text)])));
    return analyse(sourceOf(expand(text)), { path: `/app/${files[0]}`, shelf, ...options }).kind;
  };

  test.each([
    ['LocalStrings', 'k=v'],
    ['LogMessages_de', 'handlers=Handler'],
    ['texts texts_fr', 'k=v'],
    ['my_app_it my_app', 'saved=File salvato'],
    ['config_de config', 'title=Alle Aufträge'],
  ])('%s is a bundle', (names, text) => expect(kindOf(names, text)).toBe('bundle'));

  test.each([
    ['application_dev application', 'title=My shop'],
    ['application_de application', 'title=Mein Laden'],
    ['log4j_test log4j', 'log4j.rootLogger=INFO, out'],
    ['db_it db', 'user=sa'],
    ['shop_it shop', 'mode=fast'],
    ['shop_de shop_fr shop', 'url=https://shop.example ¶ retries=3'],
    ['shop_de shop_prod shop', 'title=My shop'],
    ['texts', 'saved=It was saved'],
  ])('%s is left alone', (names, text) => expect(kindOf(names, text)).toBe('other'));

  test('code and settings have their say', () => {
    expect(kindOf('texts', 'saved=It was saved', { project: projectUsing() })).toBe('bundle');
    expect(kindOf('db', 'port=1', { settings: { files: { 'db.*': 'bundle' } } })).toBe('bundle');
    expect(kindOf('messages', 'k=v', { settings: { files: { '*.properties': 'ignore' } } })).toBe('other');
  });

  test.each([
    ['pt-BR', 'pt_BR'],
    ['pt_br', 'pt_BR'],
    ['DE', 'de'],
    ['jp', 'ja'],
    ['en_UK', 'en_GB'],
    ['zh_hans', 'zh_Hans'],
  ])('the suffix %s should be %s', (written, meant) => {
    const [{ message }] = diagnosticsOf('k=v', { path: `/app/messages_${written}.properties` });
    expect(message).toContain(`Rename it to messages_${meant}.properties`);
  });
});

describe('one file', () => {
  test.each([
    ['k=C:\\temp\\new\\d', 'warning lost-backslash', 'k=C:\\\\temp\\\\new\\\\d'],
    ['j=C:\\users', 'error malformed-unicode-escape', 'j=C:\\\\users'],
    ['k=v␣␣', 'hint space-after-message', 'k=v'],
    ['k=v # note', 'info comment-in-message', '# note ¶ k=v'],
    ['k="v"', 'hint quoted-message', 'k=v'],
    ['k=1 ¶ k=2', 'warning duplicate-key', 'k=2'],
    ['k=first ¶ second line', 'warning message-cut-short', 'k=first \\ ¶ second line'],
    ['k=first \\␣ ¶ second line', 'warning message-cut-short', 'k=first \\ ¶ second line'],
    ['k=dir\\ ¶ j=w', 'warning swallowed-entry', 'k=dir ¶ j=w'],
    ['k x=v', 'warning space-in-message-key', 'k\\ x=v'],
  ])('%s', (text, finding, cured) => {
    expect(rulesOf(text)).toEqual([finding]);
    expect(fixed(expand(text), finding.split(' ')[1], BASE)).toBe(expand(cured));
  });

  test.each([
    'k=café',
    'k=Plan B:\\nleave',
    'k=The # of files',
    'k=Name:␣',
    'k=Set \\ ¶ ␣␣threads=5',
    'a one ¶ b two',
    'a=one ¶ menu.open Open it',
  ])('%s is fine', (text) => expect(rulesOf(text)).toEqual([]));
});

describe('encodings', () => {
  test.each(['k=caf\xe9\n', 'k=\xab\xa0caf\xe9\xa0\xbb\n'])('ISO-8859-1 is fine: %j', (text) =>
    expect(rulesOf(bytes(text))).toEqual([]),
  );

  test.each([
    ['#\xe9\nk=caf\xc3\xa9', 'error mixed-encodings', '#\xc3\xa9\nk=caf\xc3\xa9'],
    ['k=caf\xe9', 'error unfinished-last-character', 'k=caf\xe9\n'],
    ['k=5 \x80 caf\xe9\n', 'warning wrong-code-page', 'k=5 \\u20ac caf\xe9\n'],
    ['\xef\xbb\xbfk=v', 'error byte-order-mark', 'k=v'],
    ['\xff\xfek\0=\0v\0', 'error utf-16', 'k=v'],
  ])('%j', (saved, finding, cured) => {
    expect(rulesOf(bytes(saved))).toEqual([finding]);
    expect(Buffer.from(encode(fixAll(bytes(saved), BASE).source)).toString('latin1')).toBe(cured);
  });

  test('another script’s code page is reported, and not guessed at', () => {
    const [found, ...rest] = diagnosticsOf(bytes('k=\xcf\xf0\xe8\xe2\xe5\xf2 \xd1\xb8\n'), BASE);
    expect([found.rule, found.fixes, rest]).toEqual(['wrong-code-page', undefined, []]);
  });

  test.each([{ bundleEncoding: 'iso-8859-1' }, { runtimeVersions: { jul: 8 } }])(
    'Java 8 misreads UTF-8: %j',
    (settings) => expect(rulesOf('k=café', { ...BASE, settings })).toEqual(['warning misread-characters']),
  );

  describe('in an editor that opened ISO-8859-1 as UTF-8', () => {
    const saved = Buffer.from('# caf\xe9\nk=Gr\xfc\xdfe\nj=1\nj=1\n', 'latin1');
    const shown = saved.toString('utf8');
    const fixesIn = (text: string) =>
      diagnosticsOf(sourceBehind(text, decode(saved)), { path: BASE.path })
        .find(({ rule }) => rule === 'duplicate-key')
        .fixes();

    test('a fix leaves nothing that saving would destroy', () =>
      expect(applyEdits(shown, fixesIn(shown)[0].edits)).toBe('# caf\\u00e9\nk=Gr\\u00fc\\u00dfe\nj=1\n'));
    test('there is no fix once a character cannot be recovered', () =>
      expect(fixesIn(shown.replace('k=', 'k=Viele '))).toEqual([]));
  });
});

describe('a family', () => {
  test.each([
    ['k={0} to {1}', 'k={1} von {0}', []],
    ['k={0} to {1}', 'k={0}', ['warning placeholder-mismatch']],
    ['k={0}', 'k={1}', ['warning placeholder-mismatch']],
    ['k={0,choice,1#file|2#files}', 'k=Dateien', []],
    ['k=%s has %d', 'k=%2$d in %1$s', []],
    ['k=%s has %d', 'k=%d in %s', ['warning placeholder-mismatch']],
    ['k=v', 'k=', ['info empty-message']],
    ['a=1 ¶ b=2 ¶ c=3', 'a=1', ['info missing-translations']],
    ['\ufeff# note ¶ k=v', 'k=w', []],
  ])('%s, translated as %s', (base, text, findings) => expect(rulesOf(text, german(base))).toEqual(findings));

  test('a parent’s translation counts', () => {
    const options = {
      ...german('a=1 ¶ b=2', { 'messages_de.properties': 'b=2' }),
      path: '/app/messages_de_CH.properties',
    };
    expect(rulesOf('a=1', options)).toEqual([]);
  });

  test('fixes', () => {
    expect(fixed('svaed=x', 'key-only-in-translation', german('saved=y'))).toBe('saved=x');
    expect(fixed('a = 1\n', 'missing-translations', german('a=1 ¶ b=é'))).toBe('a = 1\nb = \\u00e9\n');
    expect(fixed('k=Nach {1}', 'placeholder-mismatch', german('k=To {0}'))).toBe('k=Nach {0}');
  });

  test('the calls decide which arguments there are', () => {
    const project = projectUsing({ key: 'k', formatting: 'message-format', argumentCount: 2 });
    expect(diagnosticsOf('k={0} {1}', { ...german('k={0}'), project }).filter(isSerious)).toEqual([]);
    expect(rulesOf('k={0}', { ...german('k={0} {2}'), project })).toEqual([]);
    expect(rulesOf('k={0} {2}', { ...german('k={0}'), project })).toEqual(['warning placeholder-mismatch']);
  });

  test('a key that code needs and only a translation has is a warning', () =>
    expect(rulesOf('k=v ¶ j=w', { ...german('k=v'), project: projectUsing({ key: 'j' }) })).toEqual([
      'warning key-only-in-translation',
    ]));

  test('a computed key may be any key', () => {
    expect(rulesOf('k=v', { ...BASE, project: projectUsing({ key: 'j' }) })).toEqual(['hint unused-message']);
    expect(rulesOf('k=v', { ...BASE, project: projectUsing({ key: undefined }) })).toEqual([]);
  });
});
