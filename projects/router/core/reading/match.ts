import type { Layout } from '../model/layout';
import type { RdtRoute, RdtRouteLike } from '../declaring/route';
import type { RdtParamsOf, RdtQueryOf, Values } from '../types/route-types';
import { attempt } from '../text/url-text';
import { MODEL } from '../model/keys';
import type { BRAND, SHAPE } from '../types/keys';

/** `null`, unless the two types stand for one route that the compiler knows. */
type NullUnlessSame<
  A extends RdtRouteLike,
  B extends RdtRouteLike,
> = string extends B[SHAPE]['open']
  ? null
  : [A[SHAPE]['path'], RdtParamsOf<A>, B[SHAPE]['path'], RdtParamsOf<B>] extends [
        B[SHAPE]['path'],
        RdtParamsOf<B>,
        A[SHAPE]['path'],
        RdtParamsOf<A>,
      ]
    ? never
    : null;

/**
 * What a URL means: its route, and its params and query as parsed values.
 *
 * @example
 * const match = router.currentMatch();
 * if (match?.is(BOOK)) load(match.get(BOOK).bookId);
 */
export interface RdtMatch<Route extends RdtRouteLike = RdtRoute> {
  /** The route that the URL belongs to. */
  readonly route: RdtRoute;
  /** That route and its ancestors, root first. */
  readonly chain: readonly RdtRoute[];
  /** The params of the whole chain. Of two with one name, this holds the deeper. */
  readonly params: RdtParamsOf<Route>;
  /** The declared query params, with their defaults. */
  readonly query: RdtQueryOf<Route>;
  /** Each text of a declared query key that could not be read, so that the default stands in. */
  readonly unread: readonly { readonly key: string; readonly text: string }[];
  /** The decoded text after `#`, or `null`. */
  readonly fragment: string | null;

  /** Tells whether this is the matched route, and narrows the match's types to it. */
  is<Other extends RdtRouteLike>(route: Other): this is RdtMatch<Other>;

  /** Gives the own params of the matched route or of an ancestor, and `null` for other routes. */
  get<Other extends RdtRouteLike, Known extends RdtRouteLike = RdtRoute>(
    this: { readonly [BRAND]?: Known },
    route: Other,
  ): Other[SHAPE]['own'] | NullUnlessSame<Other, Known>;

  /** Not for use: it tells the compiler which route was matched. */
  readonly [BRAND]?: Route;
}

const ALL_READ: RdtMatch['unread'] = Object.freeze([]);

/** Puts the declared params of a query string into `values`, and gives the texts that it could not read. */
function readQuery(layout: Layout, search: string, values: Values): RdtMatch['unread'] {
  const given = new URLSearchParams(search);
  const unread: RdtMatch['unread'][number][] = [];
  for (const param of layout.query) {
    const { name: key } = param;
    const value = param.read(
      (name) => given.getAll(name),
      (text) => unread.push({ key, text }),
    );
    // A key may be `__proto__`.
    Object.defineProperty(values, key, {
      value,
      enumerable: true,
      writable: true,
      configurable: true,
    });
  }
  return unread;
}

export class Match implements RdtMatch {
  declare readonly route: RdtRoute;
  declare readonly chain: readonly RdtRoute[];
  declare readonly params: Values;
  declare readonly query: Values;
  declare readonly unread: RdtMatch['unread'];
  declare readonly fragment: string | null;
  readonly #values: readonly unknown[];

  constructor(layout: Layout, values: readonly unknown[], query: string, fragment: string) {
    const params: Values = {};
    const { named } = layout;
    for (let i = 0; i < values.length; i++) {
      const param = layout.params[i];
      if (values[i] !== undefined && (named === layout.params || named.includes(param)))
        params[param.name] = values[i];
    }
    this.#values = values;
    this.route = layout.route;
    this.chain = layout.routes;
    this.params = params;
    this.query = {};
    this.unread = layout.query.length ? readQuery(layout, query, this.query) : ALL_READ;
    this.fragment = fragment ? (attempt(decodeURIComponent, fragment) ?? fragment) : null;
  }

  is<Other extends RdtRouteLike>(route: Other): this is RdtMatch<Other> {
    return route[MODEL].route === this.route;
  }

  get(route: RdtRouteLike): never {
    const model = route[MODEL];
    const own: Values = {};
    model.layout.params.forEach((param, i) => {
      const value = this.#values[i];
      if (value !== undefined && model.own.segments.includes(param)) own[param.name] = value;
    });
    return (this.chain.includes(model.route) ? own : null) as never;
  }
}
