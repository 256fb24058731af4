import type { RdtRoutingState } from './routing-state';

/** Plain functions of the root state, for `store.select`, `useSelector` and `createSelector`. */
export interface RdtRoutingSelectors<Root> {
  readonly selectPathname: (root: Root) => RdtRoutingState['pathname'];
  readonly selectSearchParams: (root: Root) => RdtRoutingState['searchParams'];
  readonly selectParams: (root: Root) => RdtRoutingState['params'];
  readonly selectRouteId: (root: Root) => RdtRoutingState['routeId'];
  readonly selectFragment: (root: Root) => RdtRoutingState['fragment'];
  /** Makes a selector for the first value of one key of the query. */
  readonly selectSearchParam: (key: string) => (root: Root) => string | undefined;
}

/**
 * Makes the selectors for wherever the routing state lies in your store.
 *
 * @example
 * const { selectParams } = createRoutingSelectors((state: AppState) => state.routing);
 */
export function createRoutingSelectors<Root>(
  selectRouting: (root: Root) => RdtRoutingState,
): RdtRoutingSelectors<Root> {
  return {
    selectPathname: (root) => selectRouting(root).pathname,
    selectSearchParams: (root) => selectRouting(root).searchParams,
    selectParams: (root) => selectRouting(root).params,
    selectRouteId: (root) => selectRouting(root).routeId,
    selectFragment: (root) => selectRouting(root).fragment,
    selectSearchParam: (key) => (root) => {
      const { searchParams } = selectRouting(root);
      return Object.hasOwn(searchParams, key) ? [searchParams[key]].flat()[0] : undefined;
    },
  };
}
