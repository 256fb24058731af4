import type { RouteModel } from './route-model';

/**
 * One change to the trees of routes, such as a lazy file makes. Whoever keeps something that follows
 * from a tree remembers the last join that it has seen, and finds the later ones through `next`.
 */
export interface Join {
  /** The route that was added, if it came without children. */
  readonly leaf?: RouteModel;
  next?: Join;
}

export let lastJoin: Join = {};

export function recordJoin(leaf: RouteModel | undefined): void {
  lastJoin = lastJoin.next = { leaf };
}
