import type * as ts from 'typescript';
import { judge } from '../../../cli/check/verdict';
import { destinationsOf, type Destination } from '../../../cli/links/destinations';
import type { Link } from '../../../cli/links/link';
import { COMPUTED, type LinkHole } from '../../../cli/links/target';
import type { Part, Segment } from '../../../cli/matching/pattern';
import { allWays, possibleWays } from '../../../cli/matching/ways';
import { chainOf, isCatchAll, patternOf } from '../../../cli/routes/route';
import { contains } from '../../../cli/source/syntax';
import { isNeutral } from '../routes/existing';
import type { Declared, Plan } from '../routes/plan';
import { LIBRARY_TO_APP, type Workshop } from '../workshop';
import { differenceOf, keptOutlets } from './differences';
import { findShownByHand } from './showings';
import { Types } from './types';

/** A typed link that writes the same URL as a plain one. */
export interface TypedLink {
  readonly route: Declared;
  readonly relativeTo: Declared | undefined;
  readonly params: readonly Param[];
  readonly preserveOutlets: boolean;
}

export interface Param {
  readonly name: string;
  /** A fixed text, or the code that gives the value. */
  readonly value: string | { readonly source: ts.Node; readonly isString: boolean };
}

const MAY_HOLD_SLASH = 'a value in its text may hold a slash, which a typed link would encode';
const HAS_MORE = 'its text has a query, a fragment, an escape or matrix params';
const SEVERAL_ROUTES = 'it leads to another route from each place where its component shows';

/** Finds the typed form of a link, or the reason why none would do just the same. */
export class LinkTyper {
  readonly types: Types;
  readonly #workshop: Workshop;
  readonly #plan: Plan;
  readonly #shownByHand: ReadonlySet<ts.Node>;
  readonly #patterns: readonly (readonly Part[])[];

  constructor(workshop: Workshop, plan: Plan) {
    const { app } = workshop;
    this.#workshop = workshop;
    this.#plan = plan;
    this.types = new Types(app.evaluator.sources);
    this.#shownByHand = findShownByHand(app);
    const everyRoute = [...app.routes.all, ...app.routes.declarations.all];
    this.#patterns = everyRoute.map(patternOf).filter((pattern) => !!pattern);
  }

  type(link: Link): TypedLink | string {
    const { places } = this.#workshop.app;
    const destinations = destinationsOf(link, places);
    if (typeof destinations === 'string') return destinations;
    if (link.value?.kind === 'either') return 'a condition chooses its target';
    if (
      destinations[0].place &&
      [...places.carriersOf(link.owner!).keys()].some((one) => this.#shownByHand.has(one))
    ) {
      return 'it is relative, and its component is also used outside the routes and templates';
    }
    const results = destinations.map((destination) => this.#typeFrom(link, destination));
    const typed = results.filter((result) => typeof result !== 'string');
    if (typed.length < results.length) return results.find((result) => typeof result === 'string')!;

    const keyOf = ({ route, relativeTo, params }: TypedLink): string =>
      [route.name, relativeTo?.name, params.length].join();
    if (typed.some((one) => keyOf(one) !== keyOf(typed[0]))) return SEVERAL_ROUTES;
    const importer = link.owner?.getSourceFile().fileName ?? link.location.file;
    return this.#workshop.canImport(importer, typed[0].route.from) ? typed[0] : LIBRARY_TO_APP;
  }

  #typeFrom(link: Link, destination: Destination): TypedLink | string {
    const { top } = this.#workshop.app.routes;
    const { url, target, kept, base } = destination;
    if (!url || judge(url, (one) => allWays(top, one)).kind === 'broken')
      return 'it leads to no route';
    if (target.hasMore) return HAS_MORE;
    const route = this.#routeAt(url);
    if (typeof route === 'string') return route;
    if (!isNeutral(route.existing)) return "its route's declaration has types or a permission";

    const pattern = patternOf(route.route)!;
    const shared = chainOf(route.route).filter(
      (one) => chainOf(base).includes(one) && patternOf(one)!.length <= kept,
    );
    const anchor = shared.filter((one) => one.parts!.some((part) => part.kind === 'param')).at(-1);
    const params: Param[] = [];
    for (const [index, part] of pattern.entries()) {
      if (part.kind !== 'param' || index < patternOf(anchor)!.length) continue;
      const param = this.#param(
        link,
        url[index],
        index < kept,
        target.constants?.get(index - kept),
      );
      if (typeof param === 'string') return param;
      // Of two params with one name, a link can give only the deeper.
      if (
        pattern.slice(index + 1).some((other) => other.kind === 'param' && other.name === part.name)
      ) {
        return `its route has two params named ${part.name}`;
      }
      params.push({ name: part.name, ...param });
    }
    const relativeTo = anchor && this.#plan.declared.get(anchor);
    if (anchor && !relativeTo) return 'the route that it is relative to stays plain';
    const outlets = keptOutlets(link, destination, this.#workshop.app.routes.all);
    // At the top, `preserveOutlets` keeps just what Angular does. Further down, the two rules differ.
    if (outlets.some((outlet) => outlet.parent || !url.length)) {
      return 'it keeps a named outlet open, which a typed link would not do alike';
    }
    const difference = differenceOf(link, destination, route.route, this.#patterns, this.types);
    return difference ?? { route, relativeTo, params, preserveOutlets: outlets.length > 0 };
  }

  /** The declared route whose own URL this is. */
  #routeAt(url: readonly Segment[]): Declared | string {
    const plain = url.map((one) => (typeof one === 'string' ? one : { ...one, opaque: true }));
    const ways = possibleWays(allWays(this.#workshop.app.routes.top, plain));
    const way = ways.find(({ end, redirects }) => end === 'route' || redirects.length);
    const chain = chainOf(way?.redirects[0]?.route ?? way?.steps.at(-1)?.route);
    if (!chain.length || chain.some(isCatchAll))
      return 'no route of its own is known to take its URL';
    const owner = chain.filter((one) => one.parts?.length).at(-1);
    if (owner?.redirectTo !== undefined || patternOf(owner)?.length !== url.length)
      return 'it leads to a redirect';
    return (owner ? this.#plan.declared.get(owner) : this.#plan.root()) ?? 'its route stays plain';
  }

  #param(
    link: Link,
    segment: string | LinkHole,
    isKept: boolean,
    constant: ts.Node | undefined,
  ): Pick<Param, 'value'> | string {
    const isOwn = (node: ts.Node | undefined): node is ts.Node =>
      !!node && contains(link.expression!, node);
    if (typeof segment === 'string') {
      if (/^(?:\.\.?|index\.html)$/.test(segment))
        return `a typed link refuses the value ${segment}`;
      if (!isOwn(constant)) {
        // The value of a constant within a text would be copied, and then miss a change to it.
        const code = link.expression!.getText();
        const isCopied = /\$\{|\+/.test(code) && !code.includes(segment);
        return isCopied ? 'a constant within its text gives a param' : { value: segment };
      }
      return {
        value: { source: constant, isString: this.types.kindOf(link, constant) === 'string' },
      };
    }
    if (isKept) return 'it keeps a param of a route that its target does not lie below';
    if (!isOwn(segment.source)) return segment.loose ? MAY_HOLD_SLASH : COMPUTED;
    const kind = this.types.kindOf(link, segment.source);
    if (kind === 'object') return HAS_MORE;
    if (segment.loose && kind !== 'number') return MAY_HOLD_SLASH;
    return { value: { source: segment.source, isString: kind === 'string' } };
  }
}
