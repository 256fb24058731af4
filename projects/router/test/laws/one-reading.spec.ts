import fc from 'fast-check';
import { scenarios } from './generate-config';
import { Reader } from './reader';
import { descendants, prepareForManyRuns } from './run-config';
import { isBound, namesOf } from './scenario';
import { Tally } from './tally';

describe('a URL, however it is spelled', () => {
  prepareForManyRuns();

  it('gives checks, middleware, guards, resolvers, inputs and signals one reading', async () => {
    const tally = new Tally({
      boundPage: 0.15,
      params: 0.07,
      integer: 0.01,
      hostile: 0.01,
      redirect: 0.02,
      refusal: 0.005,
    });

    const property = fc.asyncProperty(scenarios({ typed: true }), async (scenario) => {
      const reader = new Reader(scenario);
      await reader.start();
      for (const step of scenario.steps) {
        const visit = await reader.visit(step);
        const bound = (visit.opened ? descendants(visit.root) : [])
          .map(reader.run.specOf)
          .filter(isBound);
        const names = bound.flatMap(namesOf);
        tally.add({
          boundPage: bound.length,
          params: names.length,
          integer: bound.some(({ path }) => path.includes('integer')),
          hostile: names.some((name) => step.url.includes(`${name}=`)),
          redirect: bound.length && visit.url !== step.url,
          refusal: visit.calls.some(({ allowed }) => allowed === false),
        });
      }
    });

    await fc.assert(property, { includeErrorInReport: true });
    tally.expectEnough();
  });
});
