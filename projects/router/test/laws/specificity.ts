import type { ActivatedRouteSnapshot } from '@angular/router';
import { descendants, idOf, primaryChain, type Visit } from './run-config';
import {
  chainsOf,
  flatten,
  inConfig,
  isBound,
  paramName,
  partsOf,
  type RouteSpec,
  type Scenario,
} from './scenario';

// The rule that the most specific route wins, written without any of the library's code.

type Chain = readonly RouteSpec[];
type Path = readonly string[];

/** The routes that Angular took for a path, after any redirects. */
interface Taken {
  readonly chain: Chain;
  readonly path: Path;
  /** A guard is only told the segments up to the next group of outlets, as in `a/(b//side:c)`. */
  readonly mayGoOn?: boolean;
}

const [FIXED, PARAM, WILDCARD] = [0, 1, 2];

const partsOfChain = (chain: Chain) => chain.flatMap(partsOf);
const kindOf = (part = '**') => (part === '**' ? WILDCARD : paramName(part) ? PARAM : FIXED);
const samePath = (a: Path, b: Path) => a.length === b.length && a.every((text, i) => text === b[i]);
const startsWith = (chain: Chain, start: Chain) => start.every((spec, i) => chain[i] === spec);
const hasGuards = (chain: Chain) => chain.some((spec) => spec.canMatch.length);
const isParent = ({ lazy, children }: RouteSpec) => !!lazy || inConfig(children).length > 0;
const leavesOutletEmpty = (chain: Chain) => chain.slice(-1).some(isParent);

/** The pattern without its params' names, by which a plain route serves a declared one. */
const shapeOf = (chain: Chain) => partsOfChain(chain).join('/').replace(/:\w+/g, ':');

function fitsStart(chain: Chain, path: Path): boolean {
  return partsOfChain(chain).every(
    (part, i) => part === '**' || (i < path.length && (kindOf(part) === PARAM || part === path[i])),
  );
}

function fits(chain: Chain, path: Path): boolean {
  const parts = partsOfChain(chain);
  return fitsStart(chain, path) && (parts.includes('**') || parts.length === path.length);
}

/** Negative where `a` is the more specific. Segments that a chain does not reach count as `**`. */
function compare(a: Chain, b: Chain, path: Path): number {
  const [first, second] = [a, b].map((chain) => {
    const parts = partsOfChain(chain);
    const takesNothing = parts.length > path.length;
    return [...path.map((_, i) => kindOf(parts[i])), Number(takesNothing)];
  });
  return first.map((kind, i) => kind - second[i]).find(Boolean) ?? 0;
}

/** Between equals without `canMatch` guards, a page beats a parent whose outlet stays empty. */
function beats(winner: Chain, { chain, path }: Taken, isPage: boolean): boolean {
  const order = compare(winner, chain, path);
  if (order) return order < 0;
  return isPage && leavesOutletEmpty(chain) && !hasGuards(winner) && !hasGuards(chain);
}

/** Tells whether the route ends the search by a redirect or a refusal to load. */
function diverts({ redirect, canMatch, canLoad }: RouteSpec): boolean {
  const objection = canMatch.find(({ says }) => says !== true);
  if (objection) return objection.says !== false;
  return !!redirect || (!!canLoad && canLoad.says !== true);
}

/** Judges whether the rule explains how a visit to the bound app differs from the plain one. */
export class Specificity {
  readonly #specs: Map<string, RouteSpec>;
  readonly #declared: Chain[];

  constructor({ routes }: Scenario) {
    this.#specs = new Map(flatten(routes).map((spec) => [spec.id, spec]));
    this.#declared = chainsOf(routes).filter((chain) => chain.at(-1)!.role !== 'plain');
  }

  /** Tells whether the bound app went to a declared route that beats the one Angular took. */
  won(url: string, plain: Visit, bound: Visit): boolean {
    const shapes = new Set(this.#declared.map(shapeOf));
    const candidates = this.#chainsIn(plain).filter(
      (chain) => shapes.has(shapeOf(chain)) && !chain.some((spec) => spec.outlet || spec.matcher),
    );
    const diverted = this.#diverted(plain).map((way) => ({ ...way, mayGoOn: url.includes('/(') }));
    const losers = [...plain.recognized.map((root) => this.#taken(root)), ...diverted];
    // An outlet may have kept Angular from ending at a route that it took for the primary one.
    const hasOutlets = [...this.#specs.values()].some((spec) => spec.outlet);
    const passed = hasOutlets || url.includes('(') ? this.#possible(plain) : [];
    // A guard on the way to a declared route runs before a lazy file shows whether that is in it.
    const sentAway = (loser: Taken) =>
      [...candidates, ...this.#declared].some(
        (winner) => fits(winner, loser.path) && this.#sentAway(winner, loser, bound),
      );
    // A bound route steps aside unasked, so Angular's page may be a plain one behind its guard.
    const isOutranked = this.wasOutranked(plain);
    const boundLosers = losers.filter((loser) => isOutranked || loser.chain.some(isBound));
    if ([...passed, ...boundLosers].some(sentAway)) return true;
    // Where Angular fails on the way through the loser, there is no page to compare.
    if (isOutranked && plain.errors.length) return true;
    return boundLosers.some((loser) =>
      candidates.some(
        (winner) => fits(winner, loser.path) && this.#opened(winner, loser, plain, bound),
      ),
    );
  }

  /** Tells whether a declared route had a better claim than the page that opened, if any did. */
  wasWorthTrying(plain: Visit): boolean {
    const taken = plain.recognized.map((root) => this.#taken(root));
    const unanswered = this.#offers(plain)
      .filter(({ path }) => !taken.some((other) => samePath(path, other.path)))
      .map(({ path }): Taken => ({ chain: [], path }));
    const isBoundNow = (spec: RouteSpec) => isBound(spec) && flatten(plain.config).includes(spec);
    return [...taken, ...unanswered].some(({ chain, path }) =>
      this.#declared.some((rival) => {
        if (!fits(rival, path) || startsWith(chain, rival)) return false;
        const order = chain.length ? compare(rival, chain, path) : -1;
        // Until a lazy file has loaded, it may bind any declared route that is not bound so far.
        const isEarlierEqual =
          !isBoundNow(rival.at(-1)!) &&
          this.#declared.indexOf(rival) < this.#declared.findIndex((it) => startsWith(it, chain));
        return order < 0 || (order === 0 && (leavesOutletEmpty(chain) || isEarlierEqual));
      }),
    );
  }

  /**
   * Tells whether a bound route could have taken the URL, but for its guards, and is beaten by a
   * declared one. It then steps aside without its guards being asked, as do those in between.
   */
  wasOutranked(plain: Visit): boolean {
    return this.#possible(plain).some((loser) =>
      this.#declared.some(
        (rival) =>
          !rival.includes(loser.spec) && fits(rival, loser.path) && beats(rival, loser, true),
      ),
    );
  }

  /** Tells whether Angular was sent away by a guard that the bound app passed by for a better route. */
  skippedDiversion(plain: Visit, bound: Visit): boolean {
    const asked = ({ calls }: Visit, spec: RouteSpec) =>
      calls.filter((call) => call.spec === spec && call.kind !== 'offer').length;
    return (
      this.wasOutranked(plain) &&
      plain.calls.some(({ spec }) => diverts(spec) && asked(bound, spec) < asked(plain, spec))
    );
  }

  /** The winner was recognized, and it is on screen unless a `canActivate` of its own objected. */
  #opened(winner: Chain, loser: Taken, plain: Visit, bound: Visit): boolean {
    return bound.recognized.some((root) => {
      const { chain, path } = this.#taken(root);
      const known = loser.mayGoOn ? path.slice(0, loser.path.length) : path;
      if (!startsWith(chain, winner) || !samePath(known, loser.path)) return false;
      if (chain.length === loser.chain.length && startsWith(chain, loser.chain)) return false;

      if (!beats(winner, loser, !leavesOutletEmpty(chain))) return false;

      const specs = this.#specsBelow(root);
      const objected = bound.calls.some(
        ({ kind, spec }) =>
          kind === 'canActivate' && specs.includes(spec) && spec.canActivate!.says !== true,
      );
      if (objected) return true;
      const plainShows = plain.result && this.#showsComponent(plain.root);
      return bound.result && !bound.errors.length && (this.#showsComponent(root) || !plainShows);
    });
  }

  /** A guard on the way to the winner, or a redirect at its own URL, decided what happened. */
  #sentAway(winner: Chain, loser: Taken, bound: Visit): boolean {
    if (!beats(winner, loser, true) || startsWith(loser.chain, winner)) return false;
    const atOwnUrl = chainsOf(inConfig(winner.at(-1)!.children))
      .filter((chain) => fits(chain, []))
      .map((chain) => chain.at(-1)!);
    // Angular also enters the empty-path routes of the named outlets along the way.
    const inOutlets = winner
      .flatMap((spec) => chainsOf(inConfig(spec.children)))
      .filter((chain) => chain[0].outlet && fits(chain, []))
      .map((chain) => chain.at(-1)!);
    return [...winner, ...atOwnUrl, ...inOutlets].some(
      (spec) => diverts(spec) && (spec.redirect || bound.calls.some((call) => call.spec === spec)),
    );
  }

  /** The ways through a bound route on which Angular met a redirect or was refused a lazy file. */
  #diverted(plain: Visit): Taken[] {
    const diverting = this.#chainsIn(plain).filter((chain) => diverts(chain.at(-1)!));
    return this.#offers(plain).flatMap(({ spec, path }) =>
      diverting
        .filter((chain) => chain.filter(isBound).at(-1) === spec && fitsStart(chain, path))
        .map((chain) => ({ chain, path })),
    );
  }

  /** The ways through each bound route that Angular came to, whatever their guards say. */
  #possible(plain: Visit): (Taken & { spec: RouteSpec })[] {
    const takes = (chain: Chain, path: Path) =>
      fits(chain, path) ||
      (fitsStart(chain, path) && (chain.at(-1)!.lazy || chain.at(-1)!.redirect));
    return this.#offers(plain).flatMap(({ spec, path }) =>
      this.#chainsIn(plain)
        .filter((chain) => chain.includes(spec) && takes(chain, path))
        .map((chain) => ({ spec, chain, path })),
    );
  }

  /** The whole path, after the redirects so far, each time that Angular came to a bound route. */
  #offers({ calls }: Visit): { spec: RouteSpec; path: Path }[] {
    const consumed = new Map<string | undefined, Path>();
    return calls
      .filter(({ kind }) => kind === 'offer')
      .map(({ spec, segments }) => {
        const above = consumed.get(spec.parent) ?? [];
        const path = [...above, ...segments!.map((segment) => segment.path)];
        consumed.set(spec.id, path.slice(0, above.length + partsOf(spec).length));
        return { spec, path };
      });
  }

  #chainsIn({ config }: Visit): Chain[] {
    return chainsOf(config).filter((chain) => chain.at(-1)!.role !== 'absent');
  }

  #taken(root: ActivatedRouteSnapshot): Taken {
    const snapshots = primaryChain(root);
    return {
      chain: snapshots.map((snapshot) => this.#specOf(snapshot)),
      path: snapshots.flatMap(({ url }) => url.map((segment) => segment.path)),
    };
  }

  #showsComponent(root: ActivatedRouteSnapshot): boolean {
    return this.#specsBelow(root).some((spec) => spec.component);
  }

  #specsBelow(root: ActivatedRouteSnapshot): RouteSpec[] {
    return descendants(root).map((snapshot) => this.#specOf(snapshot));
  }

  #specOf({ routeConfig }: ActivatedRouteSnapshot): RouteSpec {
    return this.#specs.get(idOf(routeConfig)!)!;
  }
}
