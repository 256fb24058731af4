import { STRING, type Codec } from './codecs';
import { RdtError } from './error';
import type { PathParam } from './pattern';
import { treeRevision } from './route-index';
import type { RouteModel } from './route-model';
import type { Values } from './route-types';
import { follow } from './trie';
import { attempt, encodeSegment, isStableSegment } from './url-text';

/** A param with the fixed text before it. */
interface Slot {
  readonly prefix: string;
  readonly param: PathParam;
  /** The field that holds its value, unless a deeper param has the same name. */
  readonly name: string | undefined;
  readonly codec: Codec;
  /** The fixed segments that other routes have in this place, if a value could be one. */
  readonly taken: ReadonlyMap<string, unknown> | undefined;
}

/** Text that needs no escape, and that neither browsers nor Angular treat specially. */
const PLAIN_TEXT = /^[\w~-]+$/;

/** A route's path, prepared for writing: what can be known without the values is known already. */
export class PathTemplate {
  readonly revision = treeRevision;
  readonly #model: RouteModel;
  readonly #slots: readonly Slot[];
  readonly #suffix: string;
  /** Whether other routes could claim a path for more than a `taken` segment. */
  readonly #contested: boolean;

  /** @param start The first segment to write. A part of a path is not held against other routes. */
  constructor(model: RouteModel, start = 0) {
    const { segments, named } = model.layout;
    let node = start ? undefined : model.index.trie;
    let text = '';
    let contested = model.own.openEnded;
    let slots: Slot[] = [];
    for (const segment of segments.slice(start)) {
      if (typeof segment === 'string') {
        text += '/' + encodeSegment(segment);
      } else {
        slots = slots.concat({
          prefix: text + '/',
          param: segment,
          name: named.includes(segment) ? segment.name : undefined,
          codec: segment.codec,
          taken: [...(node?.fixed?.keys() ?? [])].some(
            (key) => segment.codec.read(key) !== undefined,
          )
            ? node!.fixed
            : undefined,
        });
        contested ||= segment.codec === STRING && !!node?.typed;
        text = '';
      }
      node &&= follow(node, segment);
    }
    this.#model = model;
    this.#slots = slots;
    this.#suffix = text;
    const { length } = segments;
    this.#contested =
      !!node && (contested || node.ends![0].specificity(length) < model.specificity(length));
  }

  /** Gives the path, with `''` for the root. It throws for one that would not read back. */
  write(
    given: object | null | undefined,
    fixed: ReadonlyMap<PathParam, unknown> | undefined,
  ): string {
    let path = '';
    let contested = this.#contested;
    let skipped: PathParam | undefined;
    for (const slot of this.#slots) {
      const { param, name, codec } = slot;
      const value = fixed?.get(param) ?? (name && field(given, name));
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
      if (!encoded) throw new RdtError('INVALID_PARAM', this.#model.label, param.name, value);
      contested ||= !!slot.taken?.has(text);
      path += slot.prefix + encoded;
    }
    path += this.#suffix;
    if (contested) this.#model.index.assertReadsBack(this.#model, path);
    return path;
  }

  #encode(slot: Slot, text: string): string | undefined {
    const parts = slot.param.rest ? text.split('/') : [text];
    const next = this.#slots[this.#slots.indexOf(slot) + 1];
    const mayEnd = next ? next.prefix === '/' && next.param.optional : !this.#suffix;
    // Angular's `Location` cuts a final `/index.html` off the URL when the page loads.
    if (!parts.every(isStableSegment) || (mayEnd && parts.at(-1) === 'index.html'))
      return undefined;
    return attempt((all) => all.map(encodeSegment).join('/'), parts);
  }
}

/** Getters count, but not what every object inherits, such as `constructor`. */
export function field(entity: object | null | undefined, name: string): unknown {
  const value = (entity as Values | undefined)?.[name];
  return typeof value === 'function' ? undefined : value;
}
