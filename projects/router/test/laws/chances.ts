import fc from 'fast-check';

/** Picks a value by its weight, and shrinks towards the first. */
export function weighted<const Options extends [weight: number, value: unknown][]>(
  ...options: Options
) {
  const values = options.flatMap(([weight, value]) => Array(weight).fill(value));
  return fc.noBias(fc.nat(values.length - 1)).map((i) => values[i] as Options[number][1]);
}

/** Gives a value once in `n` times, and shrinks to `undefined`. */
export const oneIn = <Value>(n: number, value: fc.Arbitrary<Value>) =>
  fc.noBias(
    fc.oneof(
      { withCrossShrink: true },
      { weight: n - 1, arbitrary: fc.constant(undefined) },
      { weight: 1, arbitrary: value },
    ),
  );

/** Gives `true` once in `n` times. */
export const flag = (n: number) => weighted([n - 1, false], [1, true]);
