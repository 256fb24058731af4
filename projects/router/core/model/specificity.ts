import { STRING } from '../text/codecs';
import type { Segment } from './pattern';
import type { RouteModel } from './route-model';

/** What takes one segment of a URL, from the most specific to the least. */
export const SegmentKind = { Fixed: 0, Typed: 1, Text: 2, Rest: 3, CatchAll: 4 } as const;

// How a route ends at a URL, from the best to the worst. It decides between equal paths.
const PAGE = 0;
const ONLY_OPTIONAL_PARAMS = 1;
const EMPTY_OUTLET = 2;
const OMITTED_PARAM = 3;

/** How closely a pattern fits a URL. Both lists have one entry for each segment. */
export interface Specificity {
  readonly kinds: readonly number[];
  /** The `breadth` of each param's codec, and 0 for fixed text and string params. */
  readonly breadths: readonly number[];
}

function kindOf(segment: Segment): number {
  if (typeof segment === 'string') return SegmentKind.Fixed;
  if (segment.rest) return SegmentKind.Rest;
  return segment.codec === STRING ? SegmentKind.Text : SegmentKind.Typed;
}

function breadthOf(segment: Segment): number {
  return typeof segment === 'string' || kindOf(segment) === SegmentKind.Text
    ? 0
    : segment.codec.breadth;
}

/** The specificity of a route for a URL of `length` segments. */
export function specificityOf({ layout, own }: RouteModel, length: number): Specificity {
  const segments = layout.segments.slice(0, length);
  const kinds = segments.map(kindOf);
  const breadths = segments.map(breadthOf);
  // It counts even where it takes nothing, so `docs` is more specific than `docs/**` for `/docs`.
  if (own.catchAll) return { kinds: [...kinds, SegmentKind.CatchAll], breadths: [...breadths, 0] };
  return { kinds, breadths };
}

/** Negative if `a` is the more specific: by the kinds from left to right, then by the types. */
export function compareSpecificity(a: Specificity, b: Specificity): number {
  return compareLists(a.kinds, b.kinds) || compareLists(a.breadths, b.breadths);
}

/** Tells whether `rival` is more specific than `model` for a URL of `length` segments. */
export function outranks(rival: RouteModel, model: RouteModel, length: number): boolean {
  return (
    rival !== model &&
    compareSpecificity(specificityOf(rival, length), specificityOf(model, length)) < 0
  );
}

/**
 * How a route ends at a URL of `length` segments; the lower, the better.
 *
 * @param model `undefined` stands for a route that is not declared.
 * @param emptyOutlet Whether it has children, of which none shows at this URL.
 */
export function endingOf(
  model: RouteModel | undefined,
  length: number,
  emptyOutlet: boolean,
): number {
  const omitted = (model?.layout.segments.length ?? 0) - length;
  if (!model || omitted <= 0) return emptyOutlet ? EMPTY_OUTLET : PAGE;
  return omitted === model.own.segments.length ? ONLY_OPTIONAL_PARAMS : OMITTED_PARAM;
}

/** Compares as a dictionary does: a list comes before those that it is the start of. */
export function compareLists(a: readonly number[], b: readonly number[]): number {
  const at = a.findIndex((item, i) => item !== b[i]);
  return at < 0 || at >= b.length ? a.length - b.length : a[at] - b[at];
}
