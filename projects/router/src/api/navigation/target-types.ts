import type { RdtLinkable, RdtRoute, RdtRouteLike } from 'rdt-router/core';

/** What a link takes: a route, its id, or nothing yet. */
export type LinkTarget = RdtRouteLike | string | null | undefined;

/** The route in what a link is given. Of an id, the compiler knows nothing. */
export type RouteIn<Target> = [Extract<Target, RdtRouteLike>] extends [never]
  ? RdtRoute
  : Extract<Target, RdtRouteLike>;

/** `Target`, or a compile error if it holds a route that still needs params. */
export type WithoutParams<Target> = [RdtLinkable<RouteIn<Target>, never>] extends [RdtRouteLike]
  ? Target
  : RdtLinkable<RouteIn<Target>, never>;
