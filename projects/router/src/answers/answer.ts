import { runInInjectionContext, untracked, type Injector } from '@angular/core';
import { from, isObservable, of, type Observable } from 'rxjs';

/** Treats a value, a promise and an observable alike. */
export function observe(answer: unknown): Observable<unknown> {
  if (isObservable(answer)) return answer;
  return (answer as Partial<Promise<unknown>> | null)?.then
    ? from(answer as Promise<unknown>)
    : of(answer);
}

/** NG0602: an effect was created in a reactive context. */
const REACTIVE_CONTEXT_ERROR = -602;

/** Calls one of the app's callbacks in an injection context. */
export function callIn(injector: Injector, callback: () => unknown): unknown {
  const call = (): unknown => runInInjectionContext(injector, callback);
  if (typeof ngDevMode === 'undefined' || ngDevMode) {
    // The signals that a callback reads are tracked, but in development Angular then forbids
    // `toObservable`, `toSignal` and `resource`. Those follow their own signals, so let them be.
    try {
      return call();
    } catch (error) {
      if ((error as { code?: unknown } | null)?.code !== REACTIVE_CONTEXT_ERROR) throw error;
      return untracked(call);
    }
  }
  return call();
}
