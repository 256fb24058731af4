import { runInInjectionContext, untracked, type Injector } from '@angular/core';
import { from, isObservable, of, type Observable } from 'rxjs';

/** Treats a value, a promise and an observable alike. */
export function observe(answer: unknown): Observable<unknown> {
  if (isObservable(answer)) return answer;
  return isPromise(answer) ? from(answer) : of(answer);
}

/** NG0600 and NG0602: a signal was written, or an effect created, in a reactive context. */
function isReactiveContextError(error: unknown): boolean {
  return [600, 602].includes(Math.abs((error as { code?: number } | null)?.code ?? 0));
}

/**
 * Calls one of the app's callbacks in an injection context. For a link or a title, the signals that
 * it reads are tracked. Angular then forbids writing one, and `toObservable` and its kin, so a
 * callback that does so is run again, untracked.
 */
export function callIn(injector: Injector, callback: () => unknown): unknown {
  const call = (): unknown => runInInjectionContext(injector, callback);
  const retry = (error: unknown): unknown => {
    if (!isReactiveContextError(error)) throw error;
    return untracked(call);
  };
  try {
    const answer = call();
    return isPromise(answer) ? answer.then(undefined, retry) : answer;
  } catch (error) {
    return retry(error);
  }
}

function isPromise(answer: unknown): answer is PromiseLike<unknown> {
  return !!(answer as Partial<PromiseLike<unknown>> | null)?.then;
}
