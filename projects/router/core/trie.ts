import { STRING } from './codecs';
import type { Layout } from './layout';
import type { Segment } from './pattern';
import type { RouteModel } from './route-model';

/** Up to this many fixed branches, walking a list beats hashing the segment for a `Map`. */
const MAX_LISTED = 8;

/** Tells most segments apart without a look at their text. */
function signatureOf(text: string): number {
  return (text.length << 8) + text.charCodeAt(0);
}

/** One position in a path. Params of one kind share a branch, whatever their name or type. */
export class TrieNode {
  readonly #signature: number;
  /** The fixed branches, as a linked list, and by their text too once there are many. */
  #first: TrieNode | undefined;
  #byText: Map<string, TrieNode> | undefined;
  typed: TrieNode | undefined;
  text: TrieNode | undefined;
  /** The layout of the first of `ends`, once a search has needed it. It mostly fits. */
  best: Layout | undefined;
  /** The routes whose path ends here, best first. */
  ends: RouteModel[] | undefined;
  /** The routes that take whatever follows, best first. */
  rests: RouteModel[] | undefined;

  /** A fixed branch has the text that leads to it, and the next branch of its parent. */
  constructor(
    private readonly key = '',
    private readonly next?: TrieNode,
  ) {
    this.#signature = key ? signatureOf(key) : 0;
  }

  /** The texts of the fixed branches. */
  get keys(): string[] {
    const keys = [];
    for (let node = this.#first; node; node = node.next) keys.push(node.key);
    return keys;
  }

  /** Gives the fixed branch for this text. */
  fixed(text: string): TrieNode | undefined {
    if (this.#byText) return this.#byText.get(text);
    const signature = signatureOf(text);
    let node = this.#first;
    while (node && (node.#signature !== signature || node.key !== text)) node = node.next;
    return node;
  }

  /** Gives the node that a segment leads to, and makes it if there is none. */
  follow(segment: Segment): TrieNode {
    if (typeof segment === 'string') return this.fixed(segment) ?? this.#add(segment);
    return segment.codec === STRING
      ? (this.text ??= new TrieNode())
      : (this.typed ??= new TrieNode());
  }

  #add(text: string): TrieNode {
    const added = (this.#first = new TrieNode(text, this.#first));
    if (this.#byText) {
      this.#byText.set(text, added);
    } else if (this.keys.length > MAX_LISTED) {
      this.#byText = new Map(this.keys.map((key) => [key, this.fixed(key)!]));
    }
    return added;
  }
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
    node = node.follow(segment);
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
