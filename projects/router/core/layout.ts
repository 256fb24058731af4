import type { PathParam, Segment } from './pattern';
import type { QueryParam } from './query';
import type { RdtRoute } from './route';
import type { RouteModel } from './route-model';

/** A route together with all that it inherits. Every list runs from the root down. */
export interface Layout {
  readonly chain: readonly RouteModel[];
  readonly routes: readonly RdtRoute[];
  readonly pattern: string;
  readonly segments: readonly Segment[];
  readonly params: readonly PathParam[];
  /** The params that can be given by name: of two with one name, the deeper. */
  readonly named: readonly PathParam[];
  readonly query: readonly QueryParam[];
}

function deepestByName<Item extends { name: string }>(items: Item[]): Item[] {
  return [...new Map(items.map((item) => [item.name, item])).values()];
}

export function createLayout(model: RouteModel): Layout {
  const above = model.parent?.layout;
  const chain = [...(above?.chain ?? []), model];
  const segments = chain.flatMap((step) => step.own.segments);
  const params = segments.filter((segment) => typeof segment !== 'string');
  return {
    chain,
    routes: Object.freeze(chain.map((step) => step.route)),
    pattern: '/' + chain.flatMap((step) => step.own.path || []).join('/'),
    segments,
    params,
    named: deepestByName(params),
    query: deepestByName(chain.flatMap((step) => step.ownQuery)),
  };
}
