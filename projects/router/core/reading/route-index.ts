import { RdtError } from '../errors/error';
import { Match, type RdtMatch } from './match';
import { lastJoin, type Join } from '../model/joins';
import type { RouteModel } from '../model/route-model';
import { outranks } from '../model/specificity';
import { Search, type Accept } from './search';
import { insert, insertLate, TrieNode } from './trie';
import { attempt, barePath, MAX_URL_LENGTH, OTHER_ORIGIN } from '../text/url-text';
import { MODEL } from '../model/keys';

/** A bare path that needs no decoding, as most URLs are. */
const PLAIN_PATH = /^(?:\/[^/?#%();\\]+)+$/;

/** The number of segments in a bare path. */
function lengthOf(path: string): number {
  return path.split('/').length - 1;
}

/** The index of the tree that a route is in. */
export function indexOf(model: RouteModel): RouteIndex {
  return (model.root.cachedIndex ??= new RouteIndex([model]));
}

/** Finds the most specific route for a URL among the whole trees of the listed routes. */
export class RouteIndex {
  #trie!: TrieNode;
  #roots!: ReadonlySet<RouteModel>;
  #seen: Join | undefined;

  constructor(readonly listed: RouteModel[]) {}

  /** The root of each tree, in the order of listing. */
  findRoots(): ReadonlySet<RouteModel> {
    return new Set(this.listed.map((model) => model.root));
  }

  /** Matches a URL that is relative to the app, and never throws. */
  match(url: string, accept?: Accept): RdtMatch | null {
    if (typeof url !== 'string' || url.length > MAX_URL_LENGTH) return null;
    if (PLAIN_PATH.test(url)) return this.#read(new Search(url, false, accept), '', '');
    const [, path, query, fragment] = /^([^?#]*)([^#]*)#?(.*)/s.exec(url)!;
    if (OTHER_ORIGIN.test(url) || attempt(decodeURIComponent, path) === undefined) return null;
    const bare = /[();]|\/\/|\/$|^[^/]/.test(path) ? barePath(path) : path;
    return this.matchParts(bare, query, fragment, accept);
  }

  /** Matches a URL that a router has taken apart: a well-formed bare path, of any length. */
  matchParts(path: string, query: string, fragment: string, accept?: Accept): RdtMatch | null {
    return this.#read(new Search(path, true, accept), query, fragment);
  }

  /** Matches a URL as the given route, unless a more specific one has a claim to it. */
  matchAs(model: RouteModel, url: string): RdtMatch | null {
    let best: RouteModel | undefined;
    return this.match(url, (candidate, path) => {
      best ??= candidate;
      return candidate === model && !outranks(best, model, lengthOf(path));
    });
  }

  /** Refuses a path that was written for `model` but would read back as another route. */
  assertReadsBack(model: RouteModel, path: string): void {
    const { params } = model.layout;
    if (!params[0] && !model.own.catchAll) return;
    const best = new Search(path, true).find(this.trie, 1)?.route[MODEL];
    if (best && outranks(best, model, lengthOf(path))) {
      const names = params.map((param) => param.name).join() || undefined;
      throw new RdtError('SHADOWED_URL', model.label, names, best.label);
    }
  }

  get trie(): TrieNode {
    while (this.#seen !== lastJoin) this.#seen = this.#takeIn(this.#seen?.next);
    return this.#trie;
  }

  /** Gives the last join that the trie then holds. */
  #takeIn(join: Join | undefined): Join {
    const leaf = join?.leaf;
    if (leaf && (!this.#roots.has(leaf.root) || insertLate(this.#trie, leaf))) return join;
    this.#trie = new TrieNode();
    this.#roots = this.findRoots();
    for (const root of this.#roots) insert(this.#trie, root);
    return lastJoin;
  }

  #read(search: Search, query: string, fragment: string): RdtMatch | null {
    const layout = search.find(this.trie, 1);
    return layout ? new Match(layout, search.values, query, fragment) : null;
  }
}
