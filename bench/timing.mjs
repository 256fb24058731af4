const ROUNDS = 31;
const WARM_UP_ROUNDS = 5;

export const median = (values) => values.toSorted((a, b) => a - b)[values.length >> 1];

/**
 * Gives each contender's median over the rounds. `measure` is called for one after the other, and
 * each round starts with the next, so that a change in the machine's speed hits them all alike.
 */
export async function interleave(contenders, measure, rounds = ROUNDS) {
  const names = Object.keys(contenders);
  const samples = Object.fromEntries(names.map((name) => [name, []]));
  for (let round = 0; round < WARM_UP_ROUNDS + rounds; round++) {
    for (let turn = 0; turn < names.length; turn++) {
      const name = names[(round + turn) % names.length];
      const sample = await measure(contenders[name], round);
      if (round >= WARM_UP_ROUNDS) samples[name].push(sample);
    }
  }
  return Object.fromEntries(names.map((name) => [name, median(samples[name])]));
}

/** Keeps results alive, so that the work cannot be optimized away. */
export const sink = { value: undefined };

/** Gives the nanoseconds that `run` takes for one of the inputs. */
export function nanosEach(run, inputs) {
  // Two collections move the inputs out of the young heap, and clear the last contender's garbage.
  for (let i = 0; i < 2; i++) globalThis.gc({ type: 'minor' });
  const start = process.hrtime.bigint();
  for (const input of inputs) sink.value = run(input);
  return Number(process.hrtime.bigint() - start) / inputs.length;
}

/** Prints rows of `{ label: { column: figure } }` as a Markdown table. */
export function printTable(title, rows, digits = 0) {
  const columns = Object.keys(Object.values(rows)[0]);
  const format = (figure) =>
    figure?.toLocaleString('en', {
      minimumFractionDigits: digits,
      maximumFractionDigits: digits,
    }) ?? '';
  console.log(`\n| ${title} | ${columns.join(' | ')} |\n| --- |${' --: |'.repeat(columns.length)}`);
  for (const [label, figures] of Object.entries(rows)) {
    console.log(`| ${label} | ${columns.map((column) => format(figures[column])).join(' | ')} |`);
  }
}
