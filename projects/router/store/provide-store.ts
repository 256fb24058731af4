import {
  DestroyRef,
  EnvironmentInjector,
  inject,
  InjectionToken,
  makeEnvironmentProviders,
  provideEnvironmentInitializer,
  runInInjectionContext,
  type EnvironmentProviders,
} from '@angular/core';
import { ɵprovideRouterInitializer } from 'rdt-router';
import { isObservable, type Observable } from 'rxjs';
import type { RdtRoutingState } from './routing-state';
import { StoreConnection } from './store-connection';

/** An NgRx `Store` or a Redux store. */
export type RdtStoreLike<Root> = { dispatch(action: { type: string }): unknown } & (
  Observable<Root> | { getState(): Root; subscribe(listener: () => void): () => void }
);

/**
 * Connects a store that holds `routingReducer` to Angular's router, in both directions.
 *
 * @param getStore Runs in an injection context.
 * @param selectRouting Finds the routing state; by default it is under the key `routing`.
 * @example
 * providers: [provideStore({ routing: routingReducer }), provideRdtStore(() => inject(Store))]
 */
export function provideRdtStore<Root>(
  getStore: () => RdtStoreLike<Root>,
  selectRouting = (root: Root): RdtRoutingState => (root as { routing: RdtRoutingState }).routing,
): EnvironmentProviders {
  const CONNECT = new InjectionToken<() => void>('');

  const useFactory = (): (() => void) => {
    const injector = inject(EnvironmentInjector);
    const store = getStore();
    let state: RdtRoutingState | undefined;
    let connection: StoreConnection | undefined;
    const connect = (): void => {
      connection ??= runInInjectionContext(
        injector,
        () => new StoreConnection((action) => store.dispatch(action)),
      );
      connection.update(state);
    };
    follow(store, (root) => {
      state = selectRouting(root);
      // The connection needs the router. Unless the store asks for a navigation, it waits for that.
      if (connection || state?.request) connect();
    });
    return connect;
  };

  return makeEnvironmentProviders([
    { provide: CONNECT, useFactory },
    provideEnvironmentInitializer(() => inject(CONNECT)),
    ɵprovideRouterInitializer(() => inject(CONNECT)()),
  ]);
}

/** Calls `listener` with the store's state, now and after each change. */
function follow<Root>(store: RdtStoreLike<Root>, listener: (root: Root) => void): void {
  if (isObservable(store)) {
    const subscription = (store as Observable<Root>).subscribe(listener);
    inject(DestroyRef).onDestroy(() => subscription.unsubscribe());
  } else {
    const redux = store as Exclude<typeof store, Observable<Root>> & {
      getState(): Root;
      subscribe(listener: () => void): () => void;
    };
    inject(DestroyRef).onDestroy(redux.subscribe(() => listener(redux.getState())));
    listener(redux.getState());
  }
}
