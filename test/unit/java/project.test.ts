import { rmSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { bundleProject, CART, javaClass } from './bundle-project';

const LOOKUP = 'String s = ResourceBundle.getBundle("messages").getString("cart.empty");';

test('names that are merely typed are not kept', () => {
  const { project } = bundleProject({ [CART]: javaClass('') });
  const keptAfter = (count: number) => {
    for (let index = 0; index < count; index++) {
      for (const name of [`shop.C${index}`, `p${index}.Cart`, `shop.Cart$N${index}`]) {
        expect(project.classNamed(name) ?? project.placeOf(name)).toBeUndefined();
        expect(project.ownsPackage(name)).toBe(false);
      }
    }
    return Reflect.get(project, 'answers').size;
  };
  expect(keptAfter(1)).toBe(keptAfter(1000));
});

test.each([
  ['is too large', ' '.repeat(5 * 2 ** 20), false],
  ['cannot be parsed', 'class Nested {'.repeat(1000) + '}'.repeat(1000), false],
  ['has vanished', '', true],
])('a source that %s may hold any class and use any key', (_name, members, isGone) => {
  const path = 'src/main/java/shop/Till.java';
  const claims = (till: string, remove = false) => {
    const { root, project } = bundleProject({ [CART]: javaClass(LOOKUP), [path]: javaClass(till, 'Till') });
    if (remove) rmSync(join(root, path));
    project.classNamed('shop.Till');
    return [project.ownsPackage('shop'), project.bundles.seesEveryUse('messages', 'cart.added')];
  };
  expect(claims('')).toEqual([true, true]);
  expect(claims(members, isGone)).toEqual([false, false]);
});
