import { STRING, type Codec } from '../text/codecs';
import type { Layout } from '../model/layout';
import type { Segment } from '../model/pattern';
import type { RouteModel } from '../model/route-model';
import { compareSpecificity, endingOf, specificityOf } from '../model/specificity';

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

  /** Whether a value of this type could be the text of a fixed branch. */
  mayTakeFrom(codec: Codec): boolean {
    return !!this.#byText || this.#keys().some((key) => codec.read(key) !== undefined);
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

  #keys(): string[] {
    const keys = [];
    for (let node = this.#first; node; node = node.next) keys.push(node.key);
    return keys;
  }

  #add(text: string): TrieNode {
    const added = (this.#first = new TrieNode(text, this.#first));
    if (this.#byText) {
      this.#byText.set(text, added);
    } else if (this.#keys().length > MAX_LISTED) {
      this.#byText = new Map(this.#keys().map((key) => [key, this.fixed(key)!]));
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
  // The children come first, as a parent's own URL goes to its empty-path child.
  for (const child of model.children) insert(node, child, depth);
  if (takesRest) node.rests = ranked(node.rests, model, depth + 1);
  else node.ends = ranked(node.ends, model, depth);
}

/**
 * Adds a route that has come after the others. It gives `false` if the trie has to be built anew,
 * because routes that share a position are ranked by their order and by whether they have children.
 */
export function insertLate(root: TrieNode, model: RouteModel): boolean {
  const { layout, children } = model.parent!;
  const above = layout.segments.reduce((node, segment) => node.follow(segment), root);
  if (model.own.openEnded || (children[0] === model && above.ends?.[1])) return false;
  const node = model.own.segments.reduce((node, segment) => node.follow(segment), above);
  if (node.ends) return false;
  node.ends = [model];
  return true;
}

/** Adds a route to those that share a position, behind all that are at least as good. */
function ranked(rivals: RouteModel[] | undefined, model: RouteModel, length: number): RouteModel[] {
  if (!rivals) return [model];
  const specificity = specificityOf(model, length);
  const ending = (route: RouteModel): number => endingOf(route, length, !!route.children[0]);
  const isWorse = (rival: RouteModel): boolean =>
    (compareSpecificity(specificityOf(rival, length), specificity) ||
      ending(rival) - ending(model)) > 0;
  let at = 0;
  for (let end = rivals.length; at < end;) {
    const middle = (at + end) >> 1;
    if (isWorse(rivals[middle])) end = middle;
    else at = middle + 1;
  }
  rivals.splice(at, 0, model);
  return rivals;
}
