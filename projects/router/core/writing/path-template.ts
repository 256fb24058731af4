import { STRING, type Codec } from '../text/codecs';
import { RdtError } from '../errors/error';
import type { PathParam } from '../model/pattern';
import { lastJoin } from '../model/joins';
import type { RouteModel } from '../model/route-model';
import { outranks } from '../model/specificity';
import { indexOf } from '../reading/route-index';
import type { Values } from '../types/route-types';
import type { TrieNode } from '../reading/trie';
import { attempt, encodeSegment, isStableSegment } from '../text/url-text';

/** A param with the fixed text before it. Slots are linked, which is quicker to walk than a list. */
interface Slot {
  readonly prefix: string;
  readonly param: PathParam;
  /** The field that holds its value, unless a deeper param has the same name. */
  readonly name: string | undefined;
  readonly codec: Codec;
  /** Its place in the trie, if a value could be one of the fixed segments there. */
  readonly taken: TrieNode | undefined;
  next: Slot | undefined;
}

/** Text that needs no escape, and that neither browsers nor Angular treat specially. */
const PLAIN_TEXT = /^[\w~-]+$/;

/** The template of a route's whole path. */
export function templateOf(model: RouteModel): PathTemplate {
  const cached = model.cachedTemplate;
  return cached?.seen === lastJoin ? cached : (model.cachedTemplate = new PathTemplate(model));
}

/** A route's path, prepared for writing: what can be known without the values is known already. */
export class PathTemplate {
  readonly seen = lastJoin;
  readonly #model: RouteModel;
  readonly #first: Slot | undefined;
  readonly #suffix: string;
  /** Whether other routes could claim a path for more than a `taken` segment. */
  readonly #contested: boolean;

  /** @param start The first segment to write. A part of a path is not held against other routes. */
  constructor(model: RouteModel, start = 0) {
    const { segments, named } = model.layout;
    // Only a param's value, or a `**` that takes nothing, can make a path another route's.
    let node = !start && (named[0] || model.own.catchAll) ? indexOf(model).trie : undefined;
    let text = '';
    let contested = model.own.openEnded;
    let last: Slot | undefined;
    for (const segment of segments.slice(start)) {
      if (typeof segment === 'string') {
        text += '/' + encodeSegment(segment);
      } else {
        const slot: Slot = {
          prefix: text + '/',
          param: segment,
          name: named.includes(segment) ? segment.name : undefined,
          codec: segment.codec,
          taken: node?.mayTakeFrom(segment.codec) ? node : undefined,
          next: undefined,
        };
        if (last) last.next = slot;
        else this.#first = slot;
        last = slot;
        contested ||= segment.codec === STRING && !!node?.typed;
        text = '';
      }
      node &&= node.follow(segment);
    }
    this.#model = model;
    this.#suffix = text;
    this.#contested = !!node && (contested || outranks(node.ends![0], model, segments.length));
  }

  /**
   * Gives the path, with `''` for the root. It throws for one that would not read back.
   *
   * @param carried Gives the value of a param that is neither fixed nor given.
   */
  write(
    given: object | null | undefined,
    fixed: ReadonlyMap<PathParam, unknown> | undefined,
    carried?: (param: PathParam) => unknown,
  ): string {
    let path = '';
    let contested = this.#contested;
    let skipped: PathParam | undefined;
    for (let slot = this.#first; slot; slot = slot.next) {
      const { param, name, codec } = slot;
      let value = fixed?.get(param) ?? (name && field(given, name));
      // `null` leaves an optional param out.
      if (value === undefined || (value === null && !param.optional)) {
        value = carried?.(param) ?? param.fallback;
      }
      // An optional param can only be left out together with those after it.
      if (value == null ? !param.optional : skipped) {
        throw new RdtError('MISSING_PARAM', this.#model.label, (skipped ?? param).name);
      }
      if (value == null) {
        skipped ??= param;
        path += slot.prefix.slice(0, -1);
        continue;
      }
      const text = codec.write(value);
      const encoded =
        text && (codec.plain || PLAIN_TEXT.test(text) ? text : this.#encode(slot, text));
      if (!encoded)
        throw new RdtError('INVALID_PARAM', this.#model.label, param.name, [value, codec.breadth]);
      contested ||= !!slot.taken?.fixed(text);
      path += slot.prefix + encoded;
    }
    path += this.#suffix;
    if (contested) indexOf(this.#model).assertReadsBack(this.#model, path);
    return path;
  }

  #encode(slot: Slot, text: string): string | undefined {
    const encoded = attempt(slot.param.rest ? encodeRest : encodeParam, text);
    // Angular's `Location` cuts a final `/index.html` off the URL when the page loads.
    if (!encoded?.endsWith('index.html') || !/(?:^|\/)index\.html$/.test(encoded)) return encoded;
    const { next } = slot;
    const mayEnd = next ? next.prefix === '/' && next.param.optional : !this.#suffix;
    return mayEnd ? undefined : encoded;
  }
}

function encodeParam(text: string): string | undefined {
  return isStableSegment(text) ? encodeSegment(text) : undefined;
}

function encodeRest(text: string): string | undefined {
  const parts = text.split('/').map(encodeParam);
  return parts.includes(undefined) ? undefined : parts.join('/');
}

/** Getters count, but not what every object inherits, such as `constructor`. */
export function field(entity: object | null | undefined, name: string): unknown {
  const value = (entity as Values | undefined)?.[name];
  return typeof value === 'function' ? undefined : value;
}
