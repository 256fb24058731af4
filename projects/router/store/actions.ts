import type { RdtRoutingState, RdtSearchParamsInput } from './routing-state';

// A type rather than an interface, because Redux asks for actions that have an index signature.
/** An action in the form that both NgRx and Redux take. */
export type RdtAction<Type extends string, Payload> = { type: Type; payload: Payload };

/** Makes an action. It works with NgRx's `on` and `ofType`, and Redux Toolkit's `addCase`. */
export interface RdtActionCreator<Type extends string, Args extends unknown[], Payload> {
  (...args: Args): RdtAction<Type, Payload>;
  readonly type: Type;
  match(action: unknown): action is RdtAction<Type, Payload>;
}

function creator<Type extends string, Args extends unknown[], Payload>(
  type: Type,
  payloadOf: (...args: Args) => Payload,
): RdtActionCreator<Type, Args, Payload> {
  return Object.assign((...args: Args) => ({ type, payload: payloadOf(...args) }), {
    type,
    match: (action: unknown): action is RdtAction<Type, Payload> =>
      (action as { type?: unknown } | null)?.type === type,
  });
}

/** Dispatched after each navigation that changed the URL, for your reducers and effects to answer. */
export const pathChanged = creator('[rdt-router] Path Changed', (state: RdtRoutingState) => state);

/** Dispatched when the router takes up the state's request, so that no later action joins it. */
export const requestTaken = creator('[rdt-router] Request Taken', () => null);

/** Dispatched when a request of the store's left the URL as it was. It puts the state right. */
export const requestDropped = creator(
  '[rdt-router] Request Dropped',
  (state: RdtRoutingState) => state,
);

/**
 * Asks the router to go to an app URL. The state follows when it has arrived.
 *
 * @example
 * store.dispatch(navigateTo(BOOK.url({ bookId: 9 }), { replace: true }));
 */
export const navigateTo = creator(
  '[rdt-router] Navigate To',
  (url: string, options?: { replace?: boolean }) => ({ url, replace: !!options?.replace }),
);

/**
 * Sets some keys of the query and keeps the others; `null` removes a key. It replaces the history
 * entry unless `replace` is `false`.
 */
export const updateSearchParams = creator(
  '[rdt-router] Update Search Params',
  (changes: RdtSearchParamsInput, options?: { replace?: boolean }) => ({
    changes,
    replace: options?.replace ?? true,
  }),
);
