import { expect, it } from 'vitest';
import { findJdks } from '../support/jdks';

it('says what to install rather than passing without a JDK', () => {
  expect(() => findJdks([import.meta.dirname])).toThrow(/need a JDK.*JAVA_HOME/);
});
