import type { Route, UrlSegment } from '@angular/router';
import { bindingOf } from '../../state/binding';
import type { Step } from '../../state/match-reader';
import { SegmentKind, specificityOf, type Specificity } from '../../support/core';

/** How specific a chain of bound and plain routes is for the segments that it has consumed. */
export function specificityThrough(steps: readonly Step[]): Specificity {
  let specificity: Specificity = { kinds: [], breadths: [] };
  let length = 0;
  for (const { routeConfig, url } of steps) {
    const model = bindingOf(routeConfig)?.model;
    length += url.length;
    specificity = model
      ? specificityOf(model, length)
      : withKinds(specificity, plainKinds(routeConfig, url));
  }
  return specificity;
}

/** Adds segments that have no types. */
export function withKinds({ kinds, breadths }: Specificity, more: number[]): Specificity {
  return { kinds: [...kinds, ...more], breadths: [...breadths, ...more.map(() => 0)] };
}

/** What a `matcher` takes counts as string params. */
function plainKinds(route: Route | null, consumed: UrlSegment[]): number[] {
  if (!route?.path) return consumed.map(() => SegmentKind.Text);
  return route.path.split('/').map((part) => {
    if (part === '**') return SegmentKind.CatchAll;
    return part[0] === ':' ? SegmentKind.Text : SegmentKind.Fixed;
  });
}
