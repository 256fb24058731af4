import type { AppRoute, Declaration } from '../../../cli/routes/route';
import type { Export } from '../editing/imports';

/** A constant: one that a file exports, or one of those that a function declares for a place. */
export interface Constant extends Export {
  /** The set that has it as a member. `from` is then the file that exports the outermost set. */
  readonly within?: RouteSet;
}

/** A declaration that the app has, or that this run writes. */
export interface Declared extends Constant {
  /** `undefined` for the root URL where no page can be bound to it. */
  readonly route: AppRoute | undefined;
  readonly parent: Declared | undefined;
  readonly existing: Declaration | undefined;
}

/** The declarations of a shared list in one of its places, as `declareComments(ISSUE)` gives them. */
export interface RouteSet extends Constant {
  /** The route that mounts the list. The set has it as its member `parent`. */
  readonly mount: Declared;
  /** Gives a component the set of the place where it shows. All sets of a list have the same. */
  readonly token: Export | undefined;
}

export const PARENT = 'parent';

/** The exported constant that leads to one, and the names of the members on the way. */
export function pathTo(constant: Constant): { root: Export; members: string[] } {
  if (!constant.within) return { root: constant, members: [] };
  const { root, members } = pathTo(constant.within);
  return { root, members: [...members, constant.name] };
}

/** The members that lead from a set to a constant, if any do. */
export function pathWithin(set: RouteSet, constant: Constant): string[] | undefined {
  if (constant === set.mount) return [PARENT];
  if (constant.within === set) return [constant.name];
  const above = constant.within && pathWithin(set, constant.within);
  return above && [...above, constant.name];
}
