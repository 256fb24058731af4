import type { RdtRoute, RdtRouteLike } from 'rdt-router/core';
import type { MissingIn } from '../../support/core';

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
  MissingIn<RouteIn<Target>, From>,
] extends [never]
  ? Target
  : Record<`Missing param: ${OneOf<MissingIn<RouteIn<Target>, From>>}`, never>;

/** One text of a union. The compiler starts its error with a missing key only if there is just one. */
type OneOf<Texts> = (Texts extends string ? (pick: () => Texts) => void : never) extends (
  pick: infer Overloads,
) => void
  ? Overloads extends () => infer Last
    ? Last & string
    : never
  : never;
