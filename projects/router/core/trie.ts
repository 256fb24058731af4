import { STRING } from './codecs';
import type { PathParam } from './pattern';
import type { RouteModel } from './route-model';

/** One position in a path. Params of one kind share a branch, whatever their name or type. */
export class TrieNode {
  fixed: Map<string, TrieNode> | undefined;
  typed: TrieNode | undefined;
  text: TrieNode | undefined;
  /** The routes whose path ends here, best first. */
  ends: RouteModel[] | undefined;
  /** The routes that take whatever follows, best first. */
  rests: RouteModel[] | undefined;
}

/** Gives the node that a segment leads to, and makes it if there is none. */
export function follow(node: TrieNode, segment: string | PathParam): TrieNode {
  if (typeof segment !== 'string') {
    return segment.codec === STRING
      ? (node.text ??= new TrieNode())
      : (node.typed ??= new TrieNode());
  }
  let next = node.fixed?.get(segment);
  if (!next) (node.fixed ??= new Map()).set(segment, (next = new TrieNode()));
  return next;
}

/** Adds a route and its descendants below `node`, which is `depth` segments from the root. */
export function insert(node: TrieNode, model: RouteModel, depth = 0): void {
  let takesRest = model.own.catchAll;
  for (const segment of model.own.segments) {
    if (typeof segment !== 'string') {
      takesRest ||= segment.rest;
      if (segment.rest) break;
      if (segment.optional) node.ends = ranked(node.ends, model, depth);
    }
    node = follow(node, segment);
    depth++;
  }
  if (takesRest) node.rests = ranked(node.rests, model, depth + 1);
  else node.ends = ranked(node.ends, model, depth);
  for (const child of model.children) insert(node, child, depth);
}

/**
 * Orders the routes that share a position. After the narrower types come: a leaf; a child that
 * is nothing but optional params; a parent; a route that leaves an optional param out. Then the
 * deeper route wins, and only then the one that was declared first.
 */
function ranked(rivals: RouteModel[] | undefined, model: RouteModel, length: number): RouteModel[] {
  if (!rivals) return [model];
  const key = (rival: RouteModel): string => {
    const omitted = rival.layout.segments.length - length;
    const whole = omitted === rival.own.segments.length;
    return rival.specificity(length) + (omitted > 0 ? (whole ? 1 : 3) : rival.children[0] ? 2 : 0);
  };
  return [...rivals, model].sort((a, b) =>
    key(a) === key(b) ? b.layout.chain.length - a.layout.chain.length : key(a) < key(b) ? -1 : 1,
  );
}
