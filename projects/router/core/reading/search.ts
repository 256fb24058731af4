import type { Layout } from '../model/layout';
import type { RouteModel } from '../model/route-model';
import type { TrieNode } from './trie';
import { isStableSegment } from '../text/url-text';

/** Is offered each route that fits a bare path, best first, until it takes one. */
export type Accept = (model: RouteModel, path: string) => boolean;

/** The texts that stood in the place of params so far, the latest first. */
interface Texts {
  readonly text: string;
  readonly position: number;
  readonly before: Texts | undefined;
}

function add(before: Texts | undefined, text: string): Texts {
  return { text, position: before ? before.position + 1 : 0, before };
}

/**
 * One search for the route of a bare path. It backtracks, but visits no node twice. Its fields are
 * only declared, as this is the hot path and a field with an initializer is set twice.
 */
export class Search {
  /** The params of the route that was found, parsed, in the order of its layout. */
  declare values: unknown[];
  declare private readonly path: string;
  declare private readonly escaped: boolean;
  declare private readonly accept: Accept | undefined;

  /** @param escaped Whether the path has any escapes, all of which have to be well-formed. */
  constructor(path: string, escaped: boolean, accept?: Accept) {
    this.path = path;
    this.escaped = escaped;
    this.accept = accept;
  }

  /** Looks below `node` for the part of the path from the offset `start`. */
  find(node: TrieNode, start: number, texts?: Texts): Layout | undefined {
    const { path } = this;
    let found: Layout | undefined;
    if (start >= path.length) {
      const best = this.accept ? undefined : (node.best ??= node.ends?.[0].layout);
      found = best && this.read(best, texts) ? best : node.ends && this.choose(node.ends, texts);
    } else {
      let end = path.indexOf('/', start);
      if (end < 0) end = path.length;
      const text = this.decode(path.slice(start, end));
      const fixed = node.fixed(text);
      found = fixed && this.find(fixed, end + 1, texts);
      if (!found && isStableSegment(text)) {
        found =
          (node.typed && this.find(node.typed, end + 1, add(texts, text))) ??
          (node.text && this.find(node.text, end + 1, add(texts, text)));
      }
    }
    return (
      found ?? (node.rests && this.choose(node.rests, add(texts, this.decode(path.slice(start)))))
    );
  }

  private decode(text: string): string {
    return this.escaped && text.includes('%') ? decodeURIComponent(text) : text;
  }

  private choose(models: RouteModel[], texts: Texts | undefined): Layout | undefined {
    for (const model of models) {
      if (this.read(model.layout, texts) && (!this.accept || this.accept(model, this.path)))
        return model.layout;
    }
    return undefined;
  }

  private read({ params }: Layout, texts: Texts | undefined): boolean {
    const values = (this.values = new Array<unknown>(params.length));
    for (; texts; texts = texts.before) {
      const { text, position } = texts;
      // What a catch-all takes is no param.
      if (position === params.length) continue;
      const { codec, rest } = params[position];
      if (rest && !text.split('/').every(isStableSegment)) return false;
      if ((values[position] = codec.read(text)) === undefined) return false;
    }
    return true;
  }
}
