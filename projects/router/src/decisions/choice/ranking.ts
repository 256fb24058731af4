import { bindingOf, isGuarded } from '../../state/binding';
import type { RouteConfig } from '../../state/route-config';
import {
  compareLists,
  compareSpecificity,
  endingOf,
  lastJoin,
  outranks,
  SegmentKind,
  specificityOf,
  type RouteIndex,
  type RouteModel,
  type Specificity,
} from '../../support/core';
import { specificityThrough, withKinds } from './step-specificity';
import type { Way } from '../../state/ways';

/** Ranks the ways that one path can take. */
export class Ranking {
  /** The declared routes that fit the whole path, best first. */
  readonly candidates: RouteModel[] = [];
  readonly #length: number;
  readonly #seen = lastJoin;
  readonly #index: RouteIndex;
  readonly #config: RouteConfig;

  constructor(
    private readonly path: string,
    index: RouteIndex,
    config: RouteConfig,
  ) {
    this.#length = path.split('/').length - 1;
    this.#index = index;
    this.#config = config;
    index.matchParts(path, '', '', (candidate) => !this.candidates.push(candidate));
  }

  /** A ranking ends with its path, and when a lazy file declares more routes. */
  holdsFor(path: string): boolean {
    return path === this.path && this.#seen === lastJoin;
  }

  /** Tells whether no declared route outside `model` can be as specific as the best within it. */
  isUncontested(model: RouteModel): boolean {
    const [best, next] = this.candidates;
    if (!best) return true;
    return best.layout.chain.includes(model) && (!next || outranks(best, next, this.#length));
  }

  /**
   * The declared route that a way leads to: one that is bound on it, one that its plain routes
   * still serve, or one that its lazy children may turn out to hold.
   */
  targetOf(way: Way): RouteModel | undefined {
    const models = way.routes.flatMap((route) => bindingOf(route)?.model ?? []);
    const bound = models.at(-1);
    const mayServe = (candidate: RouteModel): boolean =>
      way.end !== 'redirect' &&
      (!bound || candidate.layout.chain.includes(bound)) &&
      candidate.layout.chain.every(
        (step) => models.includes(step) || !this.#config.routeOf(step),
      ) &&
      this.#hasShapeOf(way, candidate);
    return this.candidates.find((candidate) => candidate === bound || mayServe(candidate));
  }

  /** Tells whether `rival` should open in place of a way that Angular tries earlier. */
  isBetter(rival: Way, earlier: Way): boolean {
    const order = compareSpecificity(this.#expected(rival), this.#expected(earlier));
    if (order) return order < 0;

    // Between equals, Angular's order holds for plain routes, and wherever guards are to decide.
    const [ours, theirs] = [rival, earlier].map((way) => this.#boundTargetOf(way));
    if (!ours || !theirs || [...rival.routes, ...earlier.routes].some(isGuarded)) return false;
    // Nor is an equal worth the risk that `canLoad` cancels the navigation.
    if (rival.routes.some((route) => route.canLoad)) return false;
    const ending = this.#ending(rival) - this.#ending(earlier, earlier.fillsNamedOutlet);
    return (ending || compareLists(this.#declared(ours), this.#declared(theirs))) < 0;
  }

  /**
   * The same, whatever the part of the earlier way that is not known turns out to be.
   *
   * @param orEqual Whether it is enough to be as specific as that part could be.
   */
  isSurelyBetter(rival: Way, earlier: Way, orEqual: boolean): boolean {
    if (!this.#isOpen(earlier)) return this.isBetter(rival, earlier);
    const fixed = Array<number>(this.#length - earlier.segments.length).fill(SegmentKind.Fixed);
    const order = compareSpecificity(
      this.#expected(rival),
      withKinds(specificityThrough(earlier.steps), fixed),
    );
    return order < 0 || (orEqual && !order);
  }

  /** Compares what two ways can be expected to show. Negative if `a` fits the path better. */
  compare(a: Way, b: Way): number {
    return (
      compareSpecificity(this.#expected(a), this.#expected(b)) || this.#ending(a) - this.#ending(b)
    );
  }

  /** The target, unless only a plain route serves it. */
  #boundTargetOf(way: Way): RouteModel | undefined {
    const target = this.targetOf(way);
    return target && (way.end === 'lazy' || isBoundOn(way, target)) ? target : undefined;
  }

  /** Tells whether a way leaves segments to routes that are not known. */
  #isOpen(way: Way): boolean {
    return way.segments.length < this.#length && !way.discardsOutlets;
  }

  #expected(way: Way): Specificity {
    const target = this.targetOf(way);
    if (target && !isBoundOn(way, target)) return specificityOf(target, this.#length);
    return withKinds(
      specificityThrough(way.steps),
      this.#isOpen(way) ? [SegmentKind.CatchAll] : [],
    );
  }

  #ending(way: Way, countsAsPage?: boolean): number {
    return endingOf(this.targetOf(way), this.#length, way.end === 'empty-outlet' && !countsAsPage);
  }

  /** Plain routes have no types, so all params count as one kind, and a rest param as a `**`. */
  #hasShapeOf(way: Way, model: RouteModel): boolean {
    if (way.routes.some((route) => route.matcher && !bindingOf(route))) return false;
    const shapeOf = ({ kinds }: Specificity): number[] =>
      kinds.map((kind) =>
        kind >= SegmentKind.Rest ? SegmentKind.Rest : Math.min(kind, SegmentKind.Typed),
      );
    const actual = shapeOf(specificityThrough(way.steps));
    const declared = shapeOf(specificityOf(model, this.#length));
    return !compareLists(actual, way.end === 'lazy' ? declared.slice(0, actual.length) : declared);
  }

  /** A route's place in the order of declaration. A parent comes after its children. */
  #declared({ layout, root }: RouteModel): number[] {
    const places = layout.chain.map(
      (model) =>
        model.parent?.children.indexOf(model) ??
        this.#index.listed.findIndex((listed) => listed.root === root),
    );
    return [...places, Infinity];
  }
}

function isBoundOn({ routes }: Way, model: RouteModel): boolean {
  return routes.some((route) => bindingOf(route)?.model === model);
}
