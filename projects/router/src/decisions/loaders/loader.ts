import type { EnvironmentInjector } from '@angular/core';
import type { ResolveFn, Route } from '@angular/router';
import type { Destination } from '../../state/destinations';
import type { RouteModel } from '../../support/core';

/** What `defineLoader` has been told. It travels on the resolver. */
export interface Loader {
  readonly model: RouteModel;
  readonly load: (context: LoaderContext) => unknown;
  readonly title?: (data: never) => string | null | undefined;
  /** For how many milliseconds a preloaded result may be used, if the loader is preloaded. */
  readonly freshFor?: number;
  /** Preloads the loaders of these routes. It is a member so that `withPreloadOnIntent` need not import it. */
  readonly preload: (root: EnvironmentInjector, way: PreloadedWay, to: Destination) => void;
}

export interface LoaderContext {
  readonly params: object;
  readonly query: object;
  readonly abortSignal: AbortSignal;
  readonly load: (other: ResolveFn<unknown>) => Promise<unknown>;
}

/** The routes from the top level down to a link's page, before Angular has been there. */
export interface PreloadedWay {
  readonly routes: readonly Route[];
  /** Makes Angular use this very route, where it has come from a lazy file. */
  readonly keep: (route: Route) => void;
}

export interface LoaderResolver extends ResolveFn<unknown> {
  '~loader'?: Loader;
}

export function loaderOf(resolver: unknown): Loader | undefined {
  return (resolver as LoaderResolver | undefined)?.['~loader'];
}

/** The loaders in a route's `resolve`, with their keys. */
export function loadersIn(route: Route | null): [key: string, loader: Loader][] {
  return Object.entries(route?.resolve ?? {}).flatMap(([key, resolver]) => {
    const loader = loaderOf(resolver);
    return loader ? [[key, loader]] : [];
  });
}
