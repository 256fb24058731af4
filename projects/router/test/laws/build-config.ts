import { inject, InjectionToken, NgModule, type Type } from '@angular/core';
import {
  Router,
  ROUTES,
  type ActivatedRouteSnapshot,
  type Params,
  type RedirectFunction,
  type Route,
  type UrlMatcher,
  type UrlSegment,
} from '@angular/router';
import { RdtRouteBuilder, toAngularRoute, type RdtRoute } from 'rdt-router';
import { flatten, inConfig, isBound, type Answer, type RouteSpec } from './scenario';

/** A call of the app's own code. `offer` is Angular's arrival at a route that could be bound. */
export interface Call {
  readonly kind:
    | 'offer'
    | 'canMatch'
    | 'canLoad'
    | 'loadChildren'
    | 'check'
    | 'canActivate'
    | 'resolve'
    | 'loadComponent';
  readonly spec: RouteSpec;
  /** The position of a `canMatch` guard in its list. */
  readonly index?: number;
  /** The segments that were left when Angular came to the route. */
  readonly segments?: readonly UrlSegment[];
  readonly params?: Params;
  readonly snapshot?: ActivatedRouteSnapshot;
  readonly allowed?: boolean;
}

export interface Workshop {
  /** Left out for the config that plain Angular runs. */
  readonly declared?: ReadonlyMap<string, RdtRoute>;
  readonly component: Type<unknown>;
  readonly log: (call: Call) => void;
  /** The routes of the lazy files that have been loaded, by the id of the route that loads them. */
  readonly files: Map<string, Route[]>;
}

export const LAZY_FILES = new InjectionToken<Workshop['files']>('LAZY_FILES');

/** Declares all but the plain routes, in config order. */
export function declareRoutes(specs: readonly RouteSpec[], log: Workshop['log']) {
  const declared = new Map<string, RdtRoute>();
  for (const spec of flatten(specs)) {
    if (spec.role === 'plain') continue;
    const { check, parent } = spec;
    const builder = new RdtRouteBuilder().setPath(spec.path);
    if (parent) builder.setParent(declared.get(parent)!);
    if (check) {
      builder.setCanBeEntered(({ params }) => {
        const allowed = Object.values(params).every((value) => String(value) !== check.refuses);
        log({ kind: 'check', spec, params, allowed });
        return check.async ? Promise.resolve(allowed) : allowed;
      });
    }
    declared.set(spec.id, builder.build());
  }
  return declared;
}

const withKey = (url: string, key: string) => `${url}${url.includes('?') ? '&' : '?'}${key}=1`;

/**
 * Angular follows guards' redirects for ever, so a guard refuses a URL that a guard has sent it to.
 * The mark is in the URL because an answer must not depend on how often the guard was asked.
 */
function reply({ says, async }: Answer) {
  const router = inject(Router);
  const sent = router.currentNavigation()?.extractedUrl.queryParams['sent'];
  const result = typeof says === 'string' ? !sent && router.parseUrl(withKey(says, 'sent')) : says;
  return async ? Promise.resolve(result) : result;
}

/** Nor does Angular count the absolute redirects of functions, so a second one is relative. */
function redirectTo({ to, by }: NonNullable<RouteSpec['redirect']>): string | RedirectFunction {
  if (by === 'string') return to;
  return ({ params, queryParams }) => {
    if (queryParams['moved']) return 'b';
    const url = to.replace(':id', encodeURIComponent(params['id']));
    if (by === 'UrlTree') return inject(Router).parseUrl(withKey(url, 'moved'));
    return url.startsWith('/') ? withKey(url, 'moved') : url;
  };
}

const digits: UrlMatcher = ([first]) =>
  first && /^\d+$/.test(first.path) ? { consumed: [first], posParams: { p: first } } : null;

const modules = new Map<string, Type<unknown>>();

/** Compiling an NgModule is slow, so all apps share one for each id, and give it its routes. */
function lazyModule(id: string): Type<unknown> {
  if (!modules.has(id)) {
    const routes = { provide: ROUTES, multi: true, useFactory: () => inject(LAZY_FILES).get(id) };
    @NgModule({ providers: [routes] })
    class LazyModule {}
    modules.set(id, LazyModule);
  }
  return modules.get(id)!;
}

function guardsOf(spec: RouteSpec, { log }: Workshop): Route {
  const { canMatch, canLoad, canActivate } = spec;
  const route: Route = {};
  if (canMatch.length) {
    route.canMatch = canMatch.map((answer, index) => (_, segments, snapshot) => {
      log({ kind: 'canMatch', spec, index, segments: [...segments], params: snapshot?.params });
      return reply(answer);
    });
  }
  if (canLoad) {
    route.canLoad = [
      (_: Route, segments: UrlSegment[]) => {
        log({ kind: 'canLoad', spec, segments: [...segments] });
        return reply(canLoad);
      },
    ];
  }
  if (canActivate) {
    route.canActivate = [
      (snapshot: ActivatedRouteSnapshot) => {
        log({ kind: 'canActivate', spec, snapshot, params: snapshot.params });
        return reply(canActivate);
      },
    ];
  }
  if (spec.resolver) {
    route.resolve = {
      [`${spec.id}Resolved`]: (snapshot: ActivatedRouteSnapshot) => {
        log({ kind: 'resolve', spec, snapshot, params: snapshot.params });
        return { ...snapshot.params };
      },
    };
  }
  return route;
}

function contentOf(spec: RouteSpec, workshop: Workshop): Route {
  const { component, files, log } = workshop;
  const route: Route = {};
  if (spec.component === 'eager') route.component = component;
  if (spec.component === 'lazy') {
    route.loadComponent = async () => {
      log({ kind: 'loadComponent', spec });
      return component;
    };
  }
  if (spec.lazy) {
    route.loadChildren = async () => {
      log({ kind: 'loadChildren', spec });
      // As with `import()`, the file's bindings are built once, and not before it is asked for.
      if (!files.has(spec.id)) files.set(spec.id, buildRoutes(spec.children, workshop));
      return spec.lazy === 'module' ? lazyModule(spec.id) : files.get(spec.id)!;
    };
  } else if (inConfig(spec.children).length) {
    route.children = buildRoutes(spec.children, workshop);
  }
  return route;
}

function buildRoute(spec: RouteSpec, workshop: Workshop): Route {
  const options: Route = {
    data: { spec: spec.id, ...(spec.dataKey && { [spec.dataKey]: `of ${spec.id}` }) },
    ...(spec.full && { pathMatch: 'full' }),
    ...guardsOf(spec, workshop),
    ...contentOf(spec, workshop),
  };
  if (isBound(spec) && workshop.declared) {
    return toAngularRoute(workshop.declared.get(spec.id)!).setOptions(options).build();
  }
  if (isBound(spec)) {
    const noteOffer = (_: Route, segments: UrlSegment[]) => {
      workshop.log({ kind: 'offer', spec, segments: [...segments] });
      return true;
    };
    options.canMatch = [noteOffer, ...(options.canMatch ?? [])];
  }
  return {
    ...(spec.matcher ? { matcher: digits } : { path: spec.path }),
    ...(spec.outlet && { outlet: spec.outlet }),
    ...(spec.redirect && { redirectTo: redirectTo(spec.redirect), pathMatch: 'prefix' }),
    ...options,
  };
}

export function buildRoutes(specs: readonly RouteSpec[], workshop: Workshop): Route[] {
  return inConfig(specs).map((spec) => buildRoute(spec, workshop));
}
