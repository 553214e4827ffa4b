import { isDeepStrictEqual } from 'node:util';
import fc from 'fast-check';
import { expect } from 'vitest';

/** `CONFORMANCE_SEED=7 CONFORMANCE_SCALE=20` explores further than the fixed run does. */
const SEED = Number(process.env.CONFORMANCE_SEED ?? 1);
const SCALE = Number(process.env.CONFORMANCE_SCALE ?? 1);
const DIFFERENCES_SHOWN = 3;

/** Cases are drawn up front, so that one JVM can answer them all. */
export function sample<Case>(arbitrary: fc.Arbitrary<Case>, amount: number): Case[] {
  return fc.sample(arbitrary, { seed: SEED, numRuns: amount * SCALE });
}

/** Texts put together from pieces that matter to a parser. */
export function textOf(pieces: readonly string[], maxLength: number): fc.Arbitrary<string> {
  return fc.string({ unit: fc.constantFrom(...pieces), maxLength, size: 'max' });
}

/** Fails with the shortest cases on which the model differs from Java. In the diff, Java is "expected". */
export function expectAgreement<Case>(
  cases: readonly Case[],
  java: readonly unknown[],
  model: (input: Case, index: number) => unknown,
): void {
  expect(cases.length).toBeGreaterThan(0);
  const differences = cases
    .map((input, index) => ({ input: JSON.stringify(input), ours: model(input, index), theirs: java[index] }))
    .filter(({ ours, theirs }) => !isDeepStrictEqual(ours, theirs))
    .sort((a, b) => a.input.length - b.input.length);
  const shown = differences.slice(0, DIFFERENCES_SHOWN);
  expect(
    shown.map(({ input, ours }) => ({ input, answer: ours })),
    `${differences.length} of ${cases.length} cases differ, such as ${shown[0]?.input}`,
  ).toStrictEqual(shown.map(({ input, theirs }) => ({ input, answer: theirs })));
}
