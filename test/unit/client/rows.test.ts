import { describe, expect, it } from 'vitest';
import { allLoggers, childRows, loggerRow } from '../../../client/loggers/rows';
import { describeLogger } from '../../../client/loggers/wording';

const INFO = { name: 'INFO', value: 800 };
const FINE = { name: 'FINE', value: 500 };

const logger = (name, rest) => ({
  name,
  effectiveLevel: FINE,
  writtenLevel: FINE,
  levelFrom: name,
  destinations: [],
  children: [],
  ...rest,
});

describe('the rows of the Loggers view', () => {
  it('have different ids, even for a handler that is listed twice and inherited', () => {
    const destinations = Array(2).fill({ id: 'console', children: [] });
    const root = loggerRow('file:///a', logger('', { destinations, children: [logger('shop', { destinations })] }));
    const rows = [root, ...childRows(root), ...childRows(root).flatMap(childRows)];
    expect(new Set(rows.map(({ id }) => id)).size).toBe(6);
  });

  it('list each logger before its descendants', () => {
    const root = logger('', { children: [logger('a', { children: [logger('a.b')] }), logger('c')] });
    expect(allLoggers(root).map(({ name }) => name)).toEqual(['', 'a', 'a.b', 'c']);
  });

  it.each([
    [{}, 'FINE · set'],
    [{ levelFrom: null }, 'FINE · default'],
    [{ levelFrom: '' }, 'FINE · inherited from (root)'],
    [{ writtenLevel: INFO }, 'FINE · set · writes INFO'],
    [{ writtenLevel: null }, 'FINE · set · writes nothing'],
  ])('describe a logger with %o', (facts, description) => {
    expect(describeLogger(logger('shop', facts))).toBe(description);
  });
});
