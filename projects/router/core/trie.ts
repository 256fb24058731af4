import { readValue, STRING } from './codecs';
import type { RouteModel } from './route-model';
import { isStableSegment } from './url-text';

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

/** Adds a route and its descendants below `node`, which is `depth` segments from the root. */
export function insert(node: TrieNode, model: RouteModel, depth = 0): void {
  let takesRest = model.own.catchAll;
  for (const segment of model.own.segments) {
    if (typeof segment === 'string') {
      const branches = (node.fixed ??= new Map<string, TrieNode>());
      if (!branches.has(segment)) branches.set(segment, new TrieNode());
      node = branches.get(segment)!;
    } else if (segment.rest) {
      takesRest = true;
      break;
    } else {
      if (segment.optional) node.ends = ranked(node.ends, model, depth);
      node = node[segment.codec === STRING ? 'text' : 'typed'] ??= new TrieNode();
    }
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

/** Is offered each route that fits a canonical path, best first, until it takes one. */
export type Accept = (model: RouteModel, path: string) => boolean;

/** One search for the route of a canonical path. It visits no node twice. */
export class Search {
  /** The params of the route that was found, parsed, in the order of its layout. */
  readonly values: unknown[] = [];
  readonly #texts: string[] = [];

  constructor(
    readonly path: string,
    readonly accept?: Accept,
  ) {}

  /** `start` is the offset of the next segment, and `count` the number of params before it. */
  find(node: TrieNode, start: number, count: number): RouteModel | undefined {
    const { path } = this;
    let found: RouteModel | undefined;
    if (start >= path.length) {
      found = node.ends && this.#choose(node.ends, count);
    } else {
      let end = path.indexOf('/', start);
      if (end < 0) end = path.length;
      const text = path.slice(start, end);
      const fixed = node.fixed?.get(text);
      found = fixed && this.find(fixed, end + 1, count);
      if (!found && isStableSegment(text)) {
        this.#texts[count] = text;
        found =
          (node.typed && this.find(node.typed, end + 1, count + 1)) ??
          (node.text && this.find(node.text, end + 1, count + 1));
      }
    }
    if (found || !node.rests) return found;
    this.#texts[count] = path.slice(start);
    return this.#choose(node.rests, count + 1);
  }

  #choose(models: RouteModel[], count: number): RouteModel | undefined {
    for (const model of models) {
      if (this.#read(model, count) && (!this.accept || this.accept(model, this.path))) return model;
    }
    return undefined;
  }

  #read(model: RouteModel, count: number): boolean {
    const { params } = model.layout;
    for (let i = 0; i < params.length; i++) {
      let value: unknown;
      if (i < count) {
        let text = this.#texts[i];
        if (text.includes('%')) text = decodeURIComponent(text);
        if (params[i].rest && !text.split('/').every(isStableSegment)) return false;
        value = readValue(params[i].codec, text);
        if (value === undefined) return false;
      }
      this.values[i] = value;
    }
    return true;
  }
}
