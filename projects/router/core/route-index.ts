import { RdtError } from './error';
import { Match, type RdtMatch } from './match';
import type { RouteModel } from './route-model';
import { Search, type Accept } from './search';
import { insert, TrieNode } from './trie';
import { attempt, barePath, MAX_URL_LENGTH } from './url-text';

/** A bare path that needs no decoding, as most URLs are. */
const PLAIN_PATH = /^(?:\/[^/?#%();\\]+)+$/;
const OTHER_ORIGIN = /^(?:[a-z][a-z\d+.-]*:|[/\\]{2})/i;

export let treeRevision = 0;

/** Makes every index pick up newly joined routes, such as those that a lazy file declares. */
export function noteChangedTrees(): void {
  treeRevision++;
}

function outranks(rival: RouteModel, model: RouteModel, path: string): boolean {
  if (rival === model) return false;
  const length = path.split('/').length - 1;
  return rival.specificity(length) < model.specificity(length);
}

/** Finds the most specific route for a URL among the whole trees of the listed routes. */
export class RouteIndex {
  #trie!: TrieNode;
  #revision = -1;

  constructor(readonly listed: RouteModel[]) {}

  /** Calls `visit` with the root of each tree, in the order of listing. */
  forEachRoot(visit: (root: RouteModel) => void): void {
    const roots = new Set<RouteModel>();
    for (const model of this.listed) roots.add(model.root);
    for (const root of roots) visit(root);
  }

  /** Matches a URL that is relative to the app, and never throws. */
  match(url: string, accept?: Accept): RdtMatch | null {
    if (typeof url !== 'string' || url.length > MAX_URL_LENGTH) return null;
    const plain = PLAIN_PATH.test(url);
    let path = url;
    let query = '';
    let fragment = '';
    if (!plain) {
      const parts = /^([^?#]*)([^#]*)#?(.*)/s.exec(url)!;
      if (OTHER_ORIGIN.test(url) || attempt(decodeURIComponent, parts[1]) === undefined)
        return null;
      path = /[();]|\/\/|\/$|^[^/]/.test(parts[1]) ? barePath(parts[1]) : parts[1];
      query = parts[2];
      fragment = parts[3];
    }
    const search = new Search(path, !plain, accept);
    const layout = search.find(this.trie, 1);
    return layout ? new Match(layout, search.values, query, fragment) : null;
  }

  /** Matches a URL as the given route, unless a more specific one has a claim to it. */
  matchAs(model: RouteModel, url: string): RdtMatch | null {
    let best: RouteModel | undefined;
    return this.match(url, (candidate, path) => {
      best ??= candidate;
      return candidate === model && !outranks(best, model, path);
    });
  }

  /** Refuses a path that was written for `model` but would read back as another route. */
  assertReadsBack(model: RouteModel, path: string): void {
    const { params } = model.layout;
    const best = params[0] && new Search(path, true).find(this.trie, 1)?.route['~model'];
    if (best && outranks(best, model, path)) {
      const names = params.map((param) => param.name).join();
      throw new RdtError('SHADOWED_URL', model.label, names, best.label);
    }
  }

  get trie(): TrieNode {
    if (this.#revision !== treeRevision) {
      this.#revision = treeRevision;
      this.#trie = new TrieNode();
      this.forEachRoot((root) => insert(this.#trie, root));
    }
    return this.#trie;
  }
}
