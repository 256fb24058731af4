/** A query as text: a string for a key that appears once, and a list for one that repeats. */
export type RdtSearchParams = Readonly<Record<string, string | readonly string[]>>;

type Primitive = string | number | boolean;

/** A query to write. `null`, `undefined` and `[]` leave a key out. */
export type RdtSearchParamsInput = Readonly<
  Record<string, Primitive | readonly Primitive[] | null | undefined>
>;

/** Where the app is, as plain JSON. */
export interface RdtRoutingState {
  /** The app's URL up to the query, without the base href. */
  readonly pathname: string;
  readonly searchParams: RdtSearchParams;
  /** The parsed path params. One that JSON cannot hold, such as a date, is its text in the URL. */
  readonly params: Readonly<Record<string, Primitive>>;
  /** The id of the matched route, if there is one and it has an id. */
  readonly routeId: string | null;
  readonly fragment: string | null;
  /** What the store asks of the router, until that takes it up. */
  readonly request?: {
    /** The URL to go to. Without one, the page stays. */
    readonly url?: string;
    /** The query to give it in place of its own. */
    readonly searchParams?: RdtSearchParams;
    /** Keys to change in the query; an empty list removes its key. */
    readonly changes?: Readonly<Record<string, readonly string[]>>;
    readonly replace: boolean;
  };
}

export const INITIAL_STATE: RdtRoutingState = {
  pathname: '/',
  searchParams: {},
  params: {},
  routeId: null,
  fragment: null,
};

export type Request = NonNullable<RdtRoutingState['request']>;

/** Gives each key's values as a list of texts. */
export function toLists(input: RdtSearchParamsInput): Record<string, string[]> {
  const entries =
    input instanceof URLSearchParams
      ? [...input.keys()].map((key) => [key, input.getAll(key)])
      : Object.entries(input);
  return Object.fromEntries(entries.map(([key, value]) => [key, [value ?? []].flat().map(String)]));
}

/** Gives a query as the router would read it back, after what a request asks of it. */
export function toSearchParams(input: RdtSearchParamsInput, request?: Request): RdtSearchParams {
  const lists = Object.entries({ ...toLists(request?.searchParams ?? input), ...request?.changes });
  return Object.fromEntries(
    lists
      .filter(([, texts]) => texts.length)
      .map(([key, texts]) => [key, texts.length > 1 ? texts : texts[0]]),
  );
}
