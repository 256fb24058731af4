/** An observable, described here so that core needs no RxJS. */
interface Subscribable<Value> {
  subscribe(observer: { next(value: Value): void }): { unsubscribe(): void };
}

/** A value that is there at once, comes later, or changes. */
export type RdtAnswer<Value> = Value | PromiseLike<Value> | Subscribable<Value>;

/** What a title function gives; it may also be a signal. Until there is text, the route's name stands in. */
export type RdtTitleAnswer =
  RdtAnswer<string | null | undefined> | (() => string | null | undefined);
