import { posix, win32 } from 'node:path';
import { describe, expect, test } from 'vitest';
import { mergeVmArgs } from '../../../client/run/debug-arguments';
import { readDefinition } from '../../../client/run/task-definition';

describe('the debugger’s vmArgs', () => {
  test('keep the user’s setting as it is written, before ours', () => {
    expect(mergeVmArgs(' -Xmx1g "-Da=b c" ', ['-Dx=/y'], 'linux')).toBe('-Xmx1g "-Da=b c" -Dx=/y');
    expect(mergeVmArgs('', ['-Dx=/y'], 'linux')).toBe('-Dx=/y');
  });

  test.each([
    ['linux', `-Df=/a b/it's`, `"-Df=/a b/it's"`],
    ['linux', String.raw`-Df=a\"b`, String.raw`"-Df=a\\\"b"`],
    ['win32', String.raw`-Df=C:\My Logs\a.properties`, String.raw`"-Df=C:\My Logs\a.properties"`],
    ['win32', '-Df=C:\\logs\\', '"-Df=C:\\logs\\\\"'],
    ['win32', String.raw`-Df=a\"b`, String.raw`"-Df=a\\\"b"`],
    ['win32', '', '""'],
  ] as const)('on %s quote %s', (platform, option, quoted) => {
    expect(mergeVmArgs('', [option], platform)).toBe(quoted);
  });
});

describe('a task of tasks.json', () => {
  const read = (task) => readDefinition({ configuration: 'conf/a.properties', ...task }, 'C:\\shop', win32);

  test.each([
    [{ kind: 'jar', path: 'out/a.jar' }, { path: 'C:\\shop\\out\\a.jar' }],
    [{ kind: 'class', name: 'a.B', classPath: ['lib/*', 'D:/x'] }, { classPath: ['C:\\shop\\lib\\*', 'D:\\x'] }],
    [{ kind: 'maven', goal: 'test', tests: 'A*' }, { folder: 'C:\\shop' }],
    [{ kind: 'gradle', task: 'run', folder: 'app' }, { folder: 'C:\\shop\\app' }],
    [
      { kind: 'jetty', path: 'a.war', runner: 'r.jar', port: 0 },
      { path: 'C:\\shop\\a.war', runner: 'C:\\shop\\r.jar' },
    ],
    [{ kind: 'tomcat', home: '../tomcat' }, { home: 'C:\\tomcat' }],
  ])('resolves the paths of %j', (target, paths) => {
    expect(read({ target })).toEqual({
      configuration: 'C:\\shop\\conf\\a.properties',
      target: { ...target, ...paths },
    });
  });

  test.each([
    [{ configuration: undefined }, '"configuration" must be a string'],
    [{ target: 'a.jar' }, '"target" must be an object'],
    [{ target: { kind: 'war' } }, '"kind" must be one of source, class, jar'],
    [{ target: { kind: 'maven', goal: 'deploy' } }, '"goal" must be one of exec:java, test'],
    [{ args: '-v' }, '"args" must be a list of strings'],
    [{ levels: { shop: 500 } }, '"levels" must be an object of strings'],
  ])('is refused for %j', (fault, message) => {
    const task = { configuration: 'a.properties', target: { kind: 'jar', path: 'a.jar' }, ...fault };
    expect(() => readDefinition(task, '/shop', posix)).toThrow(message);
  });
});
