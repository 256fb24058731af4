import { createEnvironmentInjector, EnvironmentInjector } from '@angular/core';
import { TestBed } from '@angular/core/testing';
import { PRIMARY_OUTLET, type Route } from '@angular/router';
import { createRouteTable, ɵbindingOf, type RdtRoute, type RdtRoutes } from 'rdt-router';
import { loadChildren } from './load-children';
import { ɵMODEL as MODEL } from 'rdt-router/core';

/** A difference between the declared routes and Angular's configuration. */
export interface RdtRouteProblem {
  /**
   * `'unbound'`: declared, but no Angular route was built from it. `'misplaced'`: bound somewhere
   * other than where its links lead. `'unlisted'`: bound, but not among the declared routes.
   */
  readonly kind: 'unbound' | 'misplaced' | 'unlisted';
  /** The route concerned. */
  readonly route: RdtRoute;
  /** A sentence that names the route and says what is wrong. */
  readonly message: string;
}

type Model = RdtRoute[typeof MODEL];

/** Where in the configuration a list of routes stands. */
interface Place {
  readonly parent: Model | undefined;
  /** Whether only empty paths lie between that parent and here. */
  readonly direct: boolean;
  readonly injector: EnvironmentInjector;
  /** The Angular routes that lead here. */
  readonly above: readonly Route[];
}

/**
 * Holds Angular's configuration against the declared routes, and loads all lazy children to do so.
 * It runs no guard. Loaders get the `TestBed`'s injector, so configure that first.
 *
 * @example
 * expect(await verifyRoutes(routes, allRoutes)).toEqual([]);
 */
export async function verifyRoutes(
  angularRoutes: readonly Route[],
  allRoutes: RdtRoutes,
): Promise<RdtRouteProblem[]> {
  const declared = new Set(createRouteTable(allRoutes).routes.map((route) => route[MODEL].root));
  const bound = new Set<Model>();
  const problems: RdtRouteProblem[] = [];
  const report = (kind: RdtRouteProblem['kind'], { route, label }: Model, text: string): void => {
    problems.push({ kind, route, message: `Route ${label} ${text}.` });
  };

  const check = (model: Model, place: Place): void => {
    bound.add(model);
    if (!declared.has(model.root)) report('unlisted', model, 'is bound but not listed');
    if (model.parent !== place.parent || !place.direct) {
      const where = model.parent ? `directly under ${model.parent.label}` : 'at the top level';
      report('misplaced', model, `must be bound ${where}`);
    }
  };

  const visit = async (routes: readonly Route[], place: Place): Promise<void> => {
    // A lazy route may load itself again, as a browser of folders does.
    for (const route of routes.filter((route) => !place.above.includes(route))) {
      const binding = ɵbindingOf(route);
      if (binding && !binding.nested) {
        const { model, path, matcher } = binding;
        check(model, place);
        if ([...place.above, route].some(({ outlet }) => outlet && outlet !== PRIMARY_OUTLET)) {
          report('misplaced', model, 'must be bound in the primary outlet, where its links lead');
        }
        if (route.path !== path || route.matcher !== matcher) {
          report('misplaced', model, 'must keep the path that it was built with');
        }
      }
      const below: Place = {
        parent: binding?.model ?? place.parent,
        direct: !!binding || (place.direct && route.path === ''),
        injector: createEnvironmentInjector(route.providers ?? [], place.injector),
        above: [...place.above, route],
      };
      await visit(route.children ?? [], below);
      if (route.loadChildren) {
        const { routes: loaded, injector } = await loadChildren(route.loadChildren, below.injector);
        await visit(loaded, { ...below, injector });
      }
    }
  };
  const injector = TestBed.inject(EnvironmentInjector);
  await visit(angularRoutes, { parent: undefined, direct: true, injector, above: [] });

  // Listed only now, as the lazy files may have declared more.
  for (const { [MODEL]: model } of createRouteTable(allRoutes).routes) {
    if (!bound.has(model)) report('unbound', model, 'is declared but not bound');
  }
  return problems;
}
