import { inject, Injectable } from '@angular/core';
import type { ActivatedRouteSnapshot } from '@angular/router';
import type { RdtMatch } from 'rdt-router/core';
import { childrenOf } from '../support/angular-fields';
import { MODEL, SegmentKind, specificityOf, type RouteModel } from '../support/core';
import { bindingOf } from './binding';
import { pathOf, pathUpTo, readAs, type UrlTail } from './paths';
import { RouteConfig } from './route-config';
import { ROUTE_TABLE } from './route-table';

/** One of Angular's routes, with the segments that it has consumed. */
export type Step = Pick<ActivatedRouteSnapshot, 'routeConfig' | 'url'>;

/** The path that some steps have consumed. */
export function pathThrough(steps: readonly Step[]): string {
  return pathOf(steps.flatMap((step) => step.url));
}

/** The path up to the step at which a route is bound, if there is one. */
export function boundPathTo(model: RouteModel, steps: readonly Step[]): string | undefined {
  const end = steps.findIndex((step) => bindingOf(step.routeConfig)?.model === model) + 1;
  return end ? pathThrough(steps.slice(0, end)) : undefined;
}

/**
 * Tells what a chain of Angular's routes means in terms of the declared ones. Params come from the
 * segments that Angular consumed, so that they are those which the permission has seen.
 */
@Injectable({ providedIn: 'root' })
export class MatchReader {
  readonly #index = inject(ROUTE_TABLE);
  readonly #config = inject(RouteConfig);

  /** The deepest declared route that the steps stand for. */
  match(steps: readonly Step[], tail?: UrlTail): RdtMatch | null {
    const model = this.#deepest(steps);
    return model ? readAs(model, this.pathTo(model, steps)!, tail) : null;
  }

  /** The path of a route and its ancestors, or `undefined` if the steps do not lead through it. */
  pathTo(model: RouteModel, steps: readonly Step[]): string | undefined {
    const path = boundPathTo(model, steps);
    if (path !== undefined) return path;
    return this.#deepest(steps)?.layout.chain.includes(model)
      ? pathUpTo(model, pathThrough(steps))
      : undefined;
  }

  /** The same in the first of some places that has the route. */
  pathIn(model: RouteModel, places: readonly { steps: readonly Step[] }[]): string | undefined {
    return places.map(({ steps }) => this.pathTo(model, steps)).find((path) => path !== undefined);
  }

  /** A declared route that a plain one still serves is known by its URL alone. */
  #deepest(steps: readonly Step[]): RouteModel | undefined {
    const bound = steps.flatMap((step) => bindingOf(step.routeConfig)?.model ?? []).at(-1);
    const mayBeServed = (model: RouteModel): boolean =>
      !this.#config.routeOf(model) && (!bound || model.layout.chain.includes(bound));

    const declared = this.#declaredAt(steps);
    // A bound route's empty outlet does not serve a child, such as one whose lazy file was refused.
    const last = steps.at(-1)?.routeConfig;
    const isEmpty = bindingOf(last) && childrenOf(last!)?.[0];
    if (declared && fitsKind(steps, declared) && !isEmpty && mayBeServed(declared)) return declared;

    // The page may be an undeclared child of the route that serves one.
    const mayBeParent = (model: RouteModel): boolean =>
      !!model.own.path && !model.own.openEnded && mayBeServed(model) && !fixesAParam(steps, model);
    for (let end = steps.length - 1; end > 0 && !bindingOf(steps[end].routeConfig); end--) {
      const parent = this.#declaredAt(steps.slice(0, end), mayBeParent);
      if (parent) return parent;
    }
    return bound;
  }

  #declaredAt(
    steps: readonly Step[],
    accept?: (model: RouteModel) => boolean,
  ): RouteModel | undefined {
    return this.#index.matchParts(pathThrough(steps), '', '', accept)?.route[MODEL];
  }
}

/**
 * The not-found page does not serve a dead link's route, though the `**` of a plain `docs` may serve
 * `docs/:slug`. A declared `**` is served only by another, or by a matcher.
 */
function fitsKind(steps: readonly Step[], { own }: RouteModel): boolean {
  const plain = steps.flatMap(({ routeConfig, url }) =>
    url[0] && !bindingOf(routeConfig) ? (routeConfig ?? []) : [],
  );
  return endsInCatchAll(steps)
    ? own.openEnded || plain.some(({ path }) => path !== '**')
    : !own.catchAll || plain.some(({ matcher }) => matcher);
}

/** `/legal/terms` does not lie in `:org` if `legal` is fixed text. It may in a param that lists `legal`. */
function fixesAParam(steps: readonly Step[], model: RouteModel): boolean {
  const areFixed = steps.flatMap(({ routeConfig, url }) =>
    url.map((_, i) => /^[^:*]/.test(routeConfig?.path?.split('/')[i] ?? '')),
  );
  const { kinds } = specificityOf(model, areFixed.length);
  return kinds.some((kind, i) => kind === SegmentKind.Text && areFixed[i]);
}

export function endsInCatchAll(steps: readonly Step[]): boolean {
  return steps.some((step) => step.routeConfig?.path?.endsWith('**'));
}
