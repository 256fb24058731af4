import type { PathParam, Segment } from './pattern';
import type { QueryParam } from './query';
import type { RdtRoute } from '../declaring/route';
import type { RouteModel } from './route-model';

/** A route together with all that it inherits. Every list runs from the root down. */
export interface Layout {
  readonly route: RdtRoute;
  readonly chain: readonly RouteModel[];
  readonly routes: readonly RdtRoute[];
  readonly pattern: string;
  readonly segments: readonly Segment[];
  readonly params: readonly PathParam[];
  /** The params that can be given by name: of two with one name, the deeper. */
  readonly named: readonly PathParam[];
  readonly query: readonly QueryParam[];
}

const TOP: Omit<Layout, 'route'> = {
  chain: [],
  routes: [],
  pattern: '/',
  segments: [],
  params: [],
  named: [],
  query: [],
};

/** Adds items in place of those with their names. With none to add, the list is shared. */
function override<Item extends { name: string }>(
  above: readonly Item[],
  own: readonly Item[],
): readonly Item[] {
  return own[0]
    ? above.filter(({ name }) => !own.some((item) => item.name === name)).concat(own)
    : above;
}

export function createLayout(model: RouteModel): Layout {
  const above = model.parent?.layout ?? TOP;
  const { path, segments } = model.own;
  const ownParams = segments.filter((segment) => typeof segment !== 'string');
  const params = ownParams[0] ? above.params.concat(ownParams) : above.params;
  const named = override(above.named, ownParams);
  return {
    route: model.route,
    chain: above.chain.concat(model),
    routes: Object.freeze(above.routes.concat(model.route)),
    pattern: above.pattern + (path && above.pattern !== '/' ? '/' : '') + path,
    segments: above.segments.concat(segments),
    params,
    // One list for both lets the matcher see at a glance that no name is used twice.
    named: named.length < params.length ? named : params,
    query: override(above.query, model.ownQuery),
  };
}
