import type { RdtLinkable, RdtRoute, RdtRouteLike } from 'rdt-router/core';

/** What a link takes: a route, its id, or nothing yet. */
export type LinkTarget = RdtRouteLike | string | null | undefined;

/** The route in what a link is given. Of an id, the compiler knows nothing. */
export type RouteIn<Target> = [Extract<Target, RdtRouteLike>] extends [never]
  ? RdtRoute
  : Extract<Target, RdtRouteLike>;

/** The route in a link's `relativeTo`. For an input that is not bound, Angular's compiler infers `any`. */
export type FromIn<From> = 0 extends 1 & From ? never : Extract<From, RdtRouteLike>;

/** `Target`, or a compile error if it holds a route that still needs params. */
export type WithoutParams<Target, From extends RdtRouteLike = never> = [
  RdtLinkable<RouteIn<Target>, never, From>,
] extends [RdtRouteLike]
  ? Target
  : RdtLinkable<RouteIn<Target>, never, From>;
