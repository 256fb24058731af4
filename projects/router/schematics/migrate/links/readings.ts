import type * as ts from 'typescript';
import type { App } from '../../../cli/app';
import { judge } from '../../../cli/check/verdict';
import { isBinding } from '../../../cli/links/components';
import type { Destination } from '../../../cli/links/destinations';
import type { Link } from '../../../cli/links/link';
import { COMPUTED, type LinkHole } from '../../../cli/links/target';
import type { Segment } from '../../../cli/matching/pattern';
import { allWays, possibleWays } from '../../../cli/matching/ways';
import { chainOf, isCatchAll, patternOf, type AppRoute } from '../../../cli/routes/route';
import { contains } from '../../../cli/source/syntax';
import type { Declarations } from '../routes/declarations';
import type { Declared } from '../routes/declared';
import { isNeutral } from '../routes/existing';
import { differenceOf, keptOutlets, type Rival } from './differences';
import type { Types } from './types';

/** What a plain link means in one place, in terms of the declared routes. */
export interface Reading {
  readonly place: AppRoute | undefined;
  readonly target: Declared;
  /** The last route with params that the target has in common with the place. */
  readonly anchor: Declared | undefined;
  readonly params: readonly Param<Declared>[];
  readonly preserveOutlets: boolean;
}

export interface Param<Route> {
  readonly name: string;
  readonly value:
    | { readonly kind: 'text'; readonly text: string }
    | { readonly kind: 'code'; readonly source: ts.Node; readonly isString: boolean }
    // The param of a route on screen that the target does not lie below.
    | { readonly kind: 'kept'; readonly route: Route; readonly name: string };
}

type ParamValue = Param<Declared>['value'];

const MAY_HOLD_SLASH = 'a value in its text may hold a slash, which a typed link would encode';
const MAY_BE_EMPTY = 'a number in its {{ }} may be undefined or null, which gives no segment';
const HAS_MORE = 'its text has a query, a fragment, an escape or matrix params';
const BASE_IS_PLAIN = 'the route that it is relative to stays plain';

/** Reads plain links, or gives the reason why a typed one would write another URL. */
export class Readings {
  readonly #rivals: readonly Rival[];

  constructor(
    private readonly app: App,
    private readonly declarations: Declarations,
    private readonly types: Types,
  ) {
    const everyRoute = [...app.routes.all, ...app.routes.declarations.all];
    this.#rivals = everyRoute.flatMap((route) => {
      const pattern = patternOf(route);
      const mayRefuse = 'fields' in route && chainOf(route).some((one) => one.conditional);
      return pattern ? { pattern, mayRefuse } : [];
    });
  }

  of(link: Link, destination: Destination): Reading | string {
    const { top, all } = this.app.routes;
    const { url, kept, base, place } = destination;
    if (!url || judge(url, (one) => allWays(top, one)).kind === 'broken')
      return 'it leads to no route';
    if (destination.target.hasMore) return HAS_MORE;
    const target = this.#routeAt(url);
    if (typeof target === 'string') return target;
    if (!isNeutral(target.existing)) return "its route's declaration has types or a permission";

    const shared = chainOf(target.route)
      .filter((one) => chainOf(base).includes(one) && patternOf(one)!.length <= kept)
      .filter((one) => one.parts!.some((part) => part.kind === 'param'))
      .at(-1);
    const params = this.#params(link, destination, target, patternOf(shared)!.length);
    if (typeof params === 'string') return params;
    const anchor = shared && this.declarations.byRoute.get(shared);
    if (shared && !anchor) return BASE_IS_PLAIN;

    const outlets = keptOutlets(link, destination, all);
    // At the top, `preserveOutlets` keeps just what Angular does. Further down, the two rules differ.
    if (outlets.some((outlet) => outlet.parent || !url.length)) {
      return 'it keeps a named outlet open, which a typed link would not do alike';
    }
    const difference = differenceOf(link, destination, target.route, this.#rivals, this.types);
    const preserveOutlets = outlets.length > 0;
    return difference ?? { place: place?.route, target, anchor, params, preserveOutlets };
  }

  /** The declared route whose own URL this is. */
  #routeAt(url: readonly Segment[]): Declared | string {
    const plain = url.map((one) => (typeof one === 'string' ? one : { ...one, opaque: true }));
    const ways = possibleWays(allWays(this.app.routes.top, plain));
    const way = ways.find(({ end, redirects }) => end === 'route' || redirects.length);
    const chain = chainOf(way?.redirects[0]?.route ?? way?.steps.at(-1)?.route);
    if (!chain.length || chain.some(isCatchAll))
      return 'no route of its own is known to take its URL';
    const owner = chain.filter((one) => one.parts?.length).at(-1);
    if (owner?.redirectTo !== undefined || patternOf(owner)?.length !== url.length)
      return 'it leads to a redirect';
    if (!owner) return this.declarations.root();
    return this.declarations.byRoute.get(owner) ?? 'its route stays plain, or has no constant';
  }

  /** The params that the link has to give: those from the segment at `start` on. */
  #params(
    link: Link,
    { url = [], kept, base, target: { constants } }: Destination,
    { route }: Declared,
    start: number,
  ): Param<Declared>[] | string {
    const pattern = patternOf(route)!;
    const params: Param<Declared>[] = [];
    for (const [index, part] of pattern.entries()) {
      if (part.kind !== 'param' || index < start) continue;
      const value =
        index < kept && typeof url[index] !== 'string'
          ? this.#kept(base!, index)
          : this.#given(link, url[index], constants?.get(index - kept));
      if (typeof value === 'string') return value;
      // Of two params with one name, a link can give only the deeper.
      if (
        pattern.slice(index + 1).some((other) => other.kind === 'param' && other.name === part.name)
      ) {
        return `its route has two params named ${part.name}`;
      }
      params.push({ name: part.name, value });
    }
    return params;
  }

  #kept(base: AppRoute, index: number): ParamValue | string {
    const owner = chainOf(base).find((one) => patternOf(one)!.length > index)!;
    const part = patternOf(owner)![index];
    const route = this.declarations.byRoute.get(owner);
    if (!route || part.kind !== 'param') return BASE_IS_PLAIN;
    if (!isNeutral(route.existing)) return 'it keeps a param whose declaration has a type';
    return { kind: 'kept', route, name: part.name };
  }

  #given(
    link: Link,
    segment: string | LinkHole,
    constant: ts.Node | undefined,
  ): ParamValue | string {
    const isOwn = (node: ts.Node | undefined): node is ts.Node =>
      !!node && contains(link.expression!, node);
    if (typeof segment === 'string') {
      if (/^(?:\.\.?|index\.html)$/.test(segment))
        return `a typed link refuses the value ${segment}`;
      if (isOwn(constant)) {
        const isString = this.types.kindOf(link, constant) === 'string';
        return { kind: 'code', source: constant, isString };
      }
      // The value of a constant within a text would be copied, and then miss a change to it.
      const code = link.expression!.getText();
      const isCopied = /\$\{|\+/.test(code) && !code.includes(segment);
      return isCopied
        ? 'a constant within its text gives a param'
        : { kind: 'text', text: segment };
    }
    if (!isOwn(segment.source)) return segment.loose ? MAY_HOLD_SLASH : COMPUTED;
    const kind = this.types.kindOf(link, segment.source);
    if (kind === 'object') return HAS_MORE;
    if (segment.loose && !kind.endsWith('number')) return MAY_HOLD_SLASH;
    if (kind === 'optional-number' && isInterpolated(link)) return MAY_BE_EMPTY;
    return { kind: 'code', source: segment.source, isString: kind === 'string' };
  }
}

/** Code writes a missing value into a text as `undefined`, while `{{ }}` writes nothing. */
function isInterpolated(link: Link): boolean {
  return link.kind === 'template' && !isBinding(link.attribute);
}
