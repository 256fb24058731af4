import type * as ts from 'typescript';
import type { Part } from '../matching/pattern';
import type { Matchable } from '../matching/ways';
import type { Location } from '../source/files';
import type { Field, Value } from '../values/value';

/** A route at one place in the app. A file that is mounted twice gives each of its routes twice. */
export interface AppRoute extends Matchable<AppRoute> {
  readonly parent: AppRoute | undefined;
  readonly children: AppRoute[];
  readonly node: ts.Node;
  readonly location: Location;
  /** The fields of the route object, or the options of its binding. */
  readonly fields: ReadonlyMap<string, Field>;
  /** Why this stands in for routes that could not be read. */
  readonly unread?: string;
  readonly declaration?: Declaration;
  readonly component?: ts.ClassLikeDeclaration;
  conditional?: boolean;
  declared?: boolean;
  isGroup?: boolean;
}

/** A route that is declared with this library. */
export interface Declaration {
  readonly node: ts.Node;
  readonly parts: readonly Part[] | undefined;
  readonly path: Value | undefined;
  /** What else it says, by the names of a `defineRoutes` node: `name`, `canBeEntered` and so on. */
  readonly settings: ReadonlyMap<string, Value>;
  readonly children: Declaration[];
  parent: Declaration | undefined;
}

/** A route or a declaration with its ancestors, from the top down. */
export function chainOf<Item extends { readonly parent: Item | undefined }>(
  item: Item | undefined,
): Item[] {
  return item ? [...chainOf(item.parent), item] : [];
}

/** The whole pattern, or `undefined` if a part of it is not known. */
export function patternOf(item: AppRoute | Declaration | undefined): Part[] | undefined {
  if (!item) return [];
  const above = patternOf(item.parent);
  return above && item.parts && [...above, ...item.parts];
}

/** Routes with all that lie below them, each parent before its children. */
export function descendants<Item extends { readonly children: readonly Item[] }>(
  items: readonly Item[],
): Item[] {
  return items.flatMap((item) => [item, ...descendants(item.children)]);
}

export function isInNamedOutlet(route: AppRoute): boolean {
  return chainOf(route).some((one) => one.outlet);
}

export function isCatchAll(route: Matchable<unknown>): boolean {
  return !!route.parts?.some((part) => part.kind === 'catch-all');
}

export function hasComponent({ fields }: AppRoute): boolean {
  return fields.has('component') || fields.has('loadComponent');
}
