/** Counts what the visits came to, so that a run that tests next to nothing fails. */
export class Tally<Outcome extends string> {
  readonly #counts: Record<string, number> = {};
  #visits = 0;

  /** Takes the least share of all visits that each outcome must have. */
  constructor(private readonly least: Record<Outcome, number>) {}

  add(outcomes: Record<Outcome, unknown>): void {
    this.#visits++;
    for (const [name, happened] of Object.entries(outcomes)) {
      this.#counts[name] = (this.#counts[name] ?? 0) + (happened ? 1 : 0);
    }
  }

  expectEnough(): void {
    if (process.env['PROPERTY_RUNS']) console.info({ visits: this.#visits, ...this.#counts });
    const tooRare = Object.entries<number>(this.least)
      .filter(([name, share]) => !(this.#counts[name] >= share * this.#visits))
      .map(([name]) => `${name}: ${this.#counts[name]} of ${this.#visits} visits`);
    expect(tooRare).toEqual([]);
  }
}
