import {
  createEnvironmentInjector,
  createNgModule,
  EnvironmentInjector,
  NgModuleFactory,
  runInInjectionContext,
  type Type,
} from '@angular/core';
import { TestBed } from '@angular/core/testing';
import { ROUTES, type Route } from '@angular/router';
import { createRouteTable, RdtError, type RdtRoute, type RdtRoutes } from 'rdt-router';
import { firstValueFrom, isObservable } from 'rxjs';

/** A difference between the declared routes and Angular's configuration. */
export interface RdtRouteProblem {
  /**
   * `'unbound'`: declared, but no Angular route was built from it. `'misplaced'`: bound somewhere
   * other than under its parent. `'unlisted'`: bound, but not among the declared routes.
   */
  readonly kind: 'unbound' | 'misplaced' | 'unlisted';
  readonly route: RdtRoute;
  readonly message: string;
}

type Model = RdtRoute['~model'];

/** The part of the main entry point's record on a built `Route` that is needed here. */
interface Binding {
  readonly model: Model;
  readonly nested?: boolean;
  readonly loaded?: Route[];
}

/** Where in the configuration a list of routes stands. */
interface Place {
  readonly parent: Binding | undefined;
  /** Whether only empty paths lie between that parent and here. */
  readonly direct: boolean;
  readonly injector: EnvironmentInjector;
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
  const declared = new Set(createRouteTable(allRoutes).routes.map((route) => route['~model'].root));
  const bound = new Set<Model>();
  const problems: RdtRouteProblem[] = [];
  const report = (kind: RdtRouteProblem['kind'], { route, label }: Model, text: string): void => {
    problems.push({ kind, route, message: `Route ${label} ${text}.` });
  };

  const visit = async (routes: readonly Route[], place: Place): Promise<void> => {
    for (const route of routes) {
      const binding = (route as { '~binding'?: Binding })['~binding'];
      if (binding && !binding.nested) {
        const { model } = binding;
        bound.add(model);
        if (!declared.has(model.root)) report('unlisted', model, 'is bound but not listed');
        if (model.parent !== place.parent?.model || !place.direct) {
          report(
            'misplaced',
            model,
            `must be bound ${model.parent ? `directly under ${model.parent.label}` : 'at the top level'}`,
          );
        }
      }
      const below: Place = {
        parent: binding ?? place.parent,
        direct: !!binding || (place.direct && route.path === ''),
        injector: place.injector,
      };
      await visit(route.children ?? [], below);
      if (route.loadChildren) {
        const { routes: loaded, injector } = await loadChildren(route, below.injector).catch(
          (error: unknown) => {
            // Loading stops at the first misplaced child, and here all are wanted.
            const misplaced = error instanceof RdtError && error.code === 'WRONG_PARENT';
            if (!misplaced || !below.parent?.loaded) throw error;
            return { routes: below.parent.loaded, injector: below.injector };
          },
        );
        await visit(loaded, { ...below, injector });
      }
    }
  };
  await visit(angularRoutes, {
    parent: undefined,
    direct: true,
    injector: TestBed.inject(EnvironmentInjector),
  });

  // Listed only now, as the lazy files may have declared more.
  for (const { '~model': model } of createRouteTable(allRoutes).routes) {
    if (!bound.has(model)) report('unbound', model, 'is declared but not bound');
  }
  return problems;
}

async function loadChildren(
  route: Route,
  parent: EnvironmentInjector,
): Promise<{ routes: Route[]; injector: EnvironmentInjector }> {
  const injector = createEnvironmentInjector(route.providers ?? [], parent);
  const result = runInInjectionContext(injector, route.loadChildren!);
  const file = (await (isObservable(result) ? firstValueFrom(result) : result)) as {
    default?: unknown;
  };
  const loaded = (file.default ?? file) as Route[] | Type<unknown> | NgModuleFactory<unknown>;
  if (Array.isArray(loaded)) return { routes: loaded, injector };
  const module =
    loaded instanceof NgModuleFactory ? loaded.create(injector) : createNgModule(loaded, injector);
  return {
    routes: module.injector.get(ROUTES, [], { self: true }).flat(),
    injector: module.injector,
  };
}
