import { Location } from '@angular/common';
import { provideLocationMocks, type SpyLocation } from '@angular/common/testing';
import {
  Component,
  createComponent,
  destroyPlatform,
  ErrorHandler,
  type Provider,
  type Type,
} from '@angular/core';
import { createApplication } from '@angular/platform-browser';
import {
  NavigationEnd,
  NavigationError,
  NavigationStart,
  provideRouter,
  Router,
  RouterOutlet,
  RoutesRecognized,
  withRouterConfig,
  type ActivatedRouteSnapshot,
  type Route,
  type RouterFeatures,
} from '@angular/router';
import { provideRdtRouter, type RdtRouterFeature } from 'rdt-router';
import { tick } from '../app';
import { buildRoutes, declareRoutes, LAZY_FILES, type Call } from './build-config';
import { childrenOf, isUnloaded } from '../../src/support/angular-fields';
import { flatten, type Reset, type RouteSpec, type Scenario, type Step } from './scenario';

/** Ends a redirect loop, which would otherwise never yield to Jest's timeout. */
const MAX_NAVIGATIONS = 40;

/** All that happened in one step. With guards' redirects, that may be several navigations. */
export interface Visit {
  /** The top-level routes that the config had. */
  readonly config: readonly RouteSpec[];
  readonly result: boolean;
  readonly errors: readonly string[];
  readonly url: string;
  readonly history: readonly string[];
  readonly calls: readonly (Call & { readonly navigation?: number })[];
  /** The trees that Angular recognized, whether or not their guards then let them open. */
  readonly recognized: readonly ActivatedRouteSnapshot[];
  /** The id of the navigation that opened a page. */
  readonly opened?: number;
  /** The tree that is active afterwards. */
  readonly root: ActivatedRouteSnapshot;
}

interface Setup {
  readonly bind: boolean;
  readonly component: Type<unknown>;
  readonly features?: RdtRouterFeature[];
  readonly routerFeatures?: RouterFeatures[];
  readonly providers?: Provider[];
}

@Component({ imports: [RouterOutlet], template: '<router-outlet /><router-outlet name="side" />' })
export class Outlets {}

export const idOf = (route: Route | null): string | undefined => route?.data?.['spec'];

/** The routes of the primary outlet, from the top down. */
export function primaryChain(parent: ActivatedRouteSnapshot): ActivatedRouteSnapshot[] {
  const child = parent.children.find(({ outlet }) => outlet === 'primary');
  return child ? [child, ...primaryChain(child)] : [];
}

export const descendants = (parent: ActivatedRouteSnapshot): ActivatedRouteSnapshot[] =>
  parent.children.flatMap((child) => [child, ...descendants(child)]);

/** Writes values with their keys sorted, so that equal values give equal text. */
export const print = (value: unknown): string =>
  JSON.stringify(value, (_, item) =>
    item && typeof item === 'object' && !Array.isArray(item)
      ? Object.fromEntries(Object.entries(item).sort(([a], [b]) => a.localeCompare(b)))
      : item,
  );

export function printCall({ kind, spec, index, segments, params, allowed }: Call): string {
  const name = `${spec.id}.${kind}${index === undefined ? '' : `[${index}]`}`;
  const given = [segments && `/${segments.join('/')}`, params && print(params)].filter(Boolean);
  return `${name}(${given.join(', ')})${allowed === false ? ' refused' : ''}`;
}

/** Angular's messages quote its working copy of the URL, so only their codes are compared. */
const printError = (error: unknown) => /NG0\d+/.exec(String(error))?.[0] ?? String(error);

/**
 * Starts an app on the scenario's config, and ends the app before it. Each has a platform of its
 * own, and no `TestBed`, because a platform's injector keeps every guard that was ever looked up.
 */
export async function startScenario(scenario: Scenario, setup: Setup) {
  destroyPlatform();
  let calls: Visit['calls'][number][] = [];
  let recognized: ActivatedRouteSnapshot[] = [];
  let opened: number | undefined;
  let navigations = 0;
  const log = (call: Call): void =>
    void calls.push({ ...call, navigation: router.currentNavigation()?.id });

  const declared = setup.bind ? declareRoutes(scenario.routes, log) : undefined;
  const files = new Map<string, Route[]>();
  const routes = buildRoutes(scenario.routes, { declared, component: setup.component, log, files });
  // An error after a guard's redirect would also reject a promise that nobody can reach.
  const options = withRouterConfig({ ...scenario.options, resolveNavigationPromiseOnError: true });
  const errors: unknown[] = [];
  const app = await createApplication({
    providers: [
      provideRouter(routes, options, ...(setup.routerFeatures ?? [])),
      declared ? provideRdtRouter([...declared.values()], ...(setup.features ?? [])) : [],
      provideLocationMocks(),
      { provide: LAZY_FILES, useValue: files },
      { provide: ErrorHandler, useValue: { handleError: (error: unknown) => errors.push(error) } },
      setup.providers ?? [],
    ],
  });
  const router = app.injector.get(Router);
  const { urlChanges } = app.injector.get(Location) as SpyLocation;
  app.attachView(createComponent(Outlets, { environmentInjector: app.injector }).hostView);

  router.events.subscribe((event) => {
    if (event instanceof RoutesRecognized) recognized.push(event.state.root);
    if (event instanceof NavigationEnd) opened = event.id;
    if (event instanceof NavigationError) errors.push(event.error);
    if (event instanceof NavigationStart && ++navigations > MAX_NAVIGATIONS) {
      errors.push(new Error('The redirects do not end.'));
      router.dispose();
    }
  });

  let config = scenario.routes;
  const resetConfig = ({ from, without }: Reset) => {
    const source = from === 'routes' ? routes : router.config;
    router.resetConfig(source.filter((route) => !without || idOf(route) !== without));
    config = (from === 'routes' ? scenario.routes : config).filter(({ id }) => id !== without);
  };

  const specs = new Map(flatten(scenario.routes).map((spec) => [spec.id, spec]));
  return {
    app,
    declared,
    /** Whether a route lies in a lazy file that the router's present config has not loaded. */
    isUnloaded: (spec: RouteSpec) =>
      unloadedIn(router.config).some((id) => flatten(specs.get(id)!.children).includes(spec)),
    specOf: (snapshot: ActivatedRouteSnapshot) => specs.get(idOf(snapshot.routeConfig)!)!,
    async visit({ reset, url }: Step): Promise<Visit> {
      [calls, recognized, opened, navigations] = [[], [], undefined, 0];
      if (reset) resetConfig(reset);
      const result = await router.navigateByUrl(url);
      while (router.currentNavigation() && navigations <= MAX_NAVIGATIONS) await tick();
      app.tick();
      return {
        config,
        result,
        errors: errors.splice(0).map(printError),
        url: router.url,
        history: urlChanges.splice(0),
        calls,
        recognized,
        opened,
        root: router.routerState.snapshot.root,
      };
    },
  };
}

/** Sets up a spec for thousands of apps. */
export function prepareForManyRuns(): void {
  const { warn } = console;
  const { stackTraceLimit } = Error;
  beforeAll(() => {
    // Routes that are declared and not bound are warned of. A Jest mock would keep every call.
    console.warn = () => undefined;
    // Angular throws for each route that does not fit, and Jest's deep traces make that slow.
    Error.stackTraceLimit = 3;
  });
  afterAll(() => {
    console.warn = warn;
    Error.stackTraceLimit = stackTraceLimit;
  });
}

function unloadedIn(routes: Route[]): string[] {
  return routes.flatMap((route) =>
    isUnloaded(route) ? idOf(route)! : unloadedIn(childrenOf(route) ?? []),
  );
}
