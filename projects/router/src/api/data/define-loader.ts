import { inject } from '@angular/core';
import type { RedirectCommand, ResolveFn } from '@angular/router';
import type { RdtParamsOf, RdtQueryOf, RdtRoute, RdtRouteLike } from 'rdt-router/core';
import type { Observable } from 'rxjs';
import { gateExtensions } from '../../decisions/gate/extensions';
import type { Loader, LoaderResolver } from '../../decisions/loaders/loader';
import { Loaders } from '../../decisions/loaders/loaders';
import { Preloads } from '../../decisions/loaders/preloads';
import { modelOf, type BRAND } from '../../support/core';
import type { RdtRedirect } from '../features/middleware';

/** A resolver that `defineLoader` has made. */
export interface RdtLoader<Data = unknown> extends ResolveFn<Data> {
  /** Not for use: it tells the compiler a loader from any other resolver. */
  readonly [BRAND]: Data;
}

/** What a loader's function gets. */
export interface RdtLoaderContext<Route extends RdtRouteLike = RdtRoute> {
  /** The parsed params, the ancestors' included. */
  readonly params: RdtParamsOf<Route>;
  /** The declared query params. The loader runs again when one that it has read changes. */
  readonly query: Readonly<RdtQueryOf<Route>>;
  /** Aborts when the result is no longer wanted. */
  readonly abortSignal: AbortSignal;
  /** Gives the data of a loader of this route or of an ancestor, without a second run. */
  readonly load: <Data>(loader: RdtLoader<Data>) => Promise<Data>;
}

/** The options of `defineLoader`. */
export interface RdtLoaderOptions<Data> {
  /** Makes the title for the tab and the breadcrumb of the loader's route. */
  title?: (data: Data) => string | null | undefined;
  /**
   * Under `withPreloadOnIntent()`, starts the loader when the pointer rests on a link. A click within
   * `freshFor` milliseconds, by default 30 seconds, uses that run.
   */
  preload?: boolean | { freshFor: number };
}

/** The data in what a loader's function gives. */
export type RdtLoaded<Result> = Exclude<
  Result extends Observable<infer Value> ? Value : Awaited<Result>,
  RdtRedirect | RedirectCommand
>;

const FRESH_FOR_MS = 30_000;

/**
 * Defines a typed resolver. All loaders of a navigation start together, after its guards, each in its
 * route's injection context. `load` gives a value, a promise or an observable, of the data or of
 * `redirectTo(…)`, or calls `notFound()`.
 *
 * @example
 * const loadBook = defineLoader(BOOK, ({ params }) => inject(Api).book(params.bookId));
 * bindRoute(BOOK, { component: BookPage, resolve: { book: loadBook } });
 */
export function defineLoader<Route extends RdtRouteLike, Result>(
  route: Route,
  load: (context: RdtLoaderContext<Route>) => Result,
  options: RdtLoaderOptions<RdtLoaded<Result>> = {},
): RdtLoader<RdtLoaded<Result>> {
  const { title, preload } = options;
  const loader: Loader = {
    model: modelOf(route),
    load: load as never,
    title,
    freshFor: preload === true ? FRESH_FOR_MS : (preload || undefined)?.freshFor,
    preload: (root, way, to) => root.get(Preloads).start(way, to),
  };
  gateExtensions.add(Loaders);
  const resolver: LoaderResolver = (snapshot) => inject(Loaders).resolve(loader, snapshot);
  resolver['~loader'] = loader;
  return resolver as RdtLoader<RdtLoaded<Result>>;
}
