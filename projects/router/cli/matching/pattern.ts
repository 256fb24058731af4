// This folder imports nothing else, so that the map's page can match URLs as the commands do.

/** One segment of a route's path. */
export type Part =
  { readonly kind: 'fixed'; readonly text: string } | Param | { readonly kind: 'catch-all' };

export interface Param {
  readonly kind: 'param';
  readonly name: string;
  /** A built-in type's name, a list of values, or `custom`. A plain route's params are strings. */
  readonly type: string | readonly string[];
  readonly optional?: boolean;
  readonly rest?: boolean;
}

/** One segment of a URL: its decoded text, or what is known of a text that is computed. */
export type Segment = string | Hole;

export interface Hole {
  /** How it is shown, such as `:_`. */
  readonly label: string;
  readonly prefix?: string;
  /** Stands for a value that no route has as its fixed text. */
  readonly opaque?: boolean;
}

/** How sure it is that a part takes a segment. */
export type Fit = 'yes' | 'maybe' | 'no';

const TYPE_TESTS = new Map([
  ['integer', /^(?:0|-?[1-9]\d*)$/],
  ['number', /^-?(?:0|[1-9]\d*)(?:\.\d+)?$/],
  ['boolean', /^(?:true|false)$/],
  ['date', /^\d{4}-\d\d-\d\d$/],
]);

/** Reads the `path` of one of Angular's routes. */
export function parseAngularPath(path: string): Part[] {
  return (path ? path.split('/') : []).map((text): Part => {
    if (text === '**') return { kind: 'catch-all' };
    if (text.startsWith(':')) return { kind: 'param', name: text.slice(1), type: 'string' };
    return { kind: 'fixed', text };
  });
}

/** Reads a declaration's pattern. `types` has the types that are declared beside it. */
export function parseDeclaredPath(path: string, types: ReadonlyMap<string, Param['type']>): Part[] {
  return path
    .split('/')
    .filter(Boolean)
    .map((text): Part => {
      if (text === '**') return { kind: 'catch-all' };
      const [, mark, name, optional, type] =
        /^([:*{])([^?:}]+)(\?)?(?::(\w+))?\}?$/.exec(text) ?? [];
      if (!name) return { kind: 'fixed', text };
      return {
        kind: 'param',
        name,
        type: types.get(name) ?? type ?? 'string',
        optional: !!optional,
        rest: mark === '*',
      };
    });
}

export function fitOf(part: Part, segment: Segment): Fit {
  if (part.kind === 'catch-all') return 'yes';
  if (part.kind === 'fixed') {
    if (typeof segment === 'string') return segment === part.text ? 'yes' : 'no';
    return !segment.opaque && part.text.startsWith(segment.prefix ?? '') ? 'maybe' : 'no';
  }
  if (part.type === 'string') return 'yes';
  if (typeof segment !== 'string') return 'maybe';
  if (typeof part.type !== 'string') return part.type.includes(segment) ? 'yes' : 'no';
  const test = TYPE_TESTS.get(part.type);
  if (!test) return 'maybe';
  return test.test(segment) ? 'yes' : 'no';
}

/** The lower, the more specific: fixed text, a typed param, a string param, a rest, `**`. */
function breadthOf(part: Part): number {
  if (part.kind !== 'param') return part.kind === 'fixed' ? 0 : 4;
  if (part.rest) return 3;
  return part.type === 'string' ? 2 : 1;
}

/** Negative if `a` is the more specific, by the rule that holds between bound routes. */
export function compareParts(a: readonly Part[], b: readonly Part[]): number {
  const differences = a.slice(0, b.length).map((part, i) => breadthOf(part) - breadthOf(b[i]));
  return differences.find(Boolean) ?? a.length - b.length;
}

export function formatPart(part: Part): string {
  if (part.kind !== 'param') return part.kind === 'fixed' ? part.text : '**';
  return `${part.rest ? '*' : ':'}${part.name}${part.optional ? '?' : ''}`;
}

export function formatPattern(parts: readonly Part[]): string {
  return `/${parts.map(formatPart).join('/')}`;
}

/** A slash inside a segment shows as `%2F`, as it does in the address bar. */
export function formatUrl(segments: readonly Segment[]): string {
  const texts = segments.map((one) =>
    typeof one === 'string' ? one.replaceAll('/', '%2F') : one.label,
  );
  return `/${texts.join('/')}`;
}

/** A URL that stands for all URLs of a pattern. */
export function sampleUrl(parts: readonly Part[]): Segment[] {
  return parts.map((part) =>
    part.kind === 'fixed' ? part.text : { label: formatPart(part), opaque: true },
  );
}

/** The decoded segments of a URL's path, without matrix params, query and fragment. */
export function splitUrl(url: string): string[] {
  const path = url.split(/[?#]/, 1)[0].replace(/^\/+/, '');
  return (path ? path.split('/') : []).map((segment) => decode(segment.split(';', 1)[0]));
}

function decode(text: string): string {
  try {
    return decodeURIComponent(text);
  } catch {
    return text;
  }
}
