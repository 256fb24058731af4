import {
  DestroyRef,
  inject,
  provideEnvironmentInitializer,
  type EnvironmentProviders,
} from '@angular/core';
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
  return provideEnvironmentInitializer(() => {
    const store = getStore();
    const connection = new StoreConnection((action) => store.dispatch(action));
    const update = (root: Root): void => connection.update(selectRouting(root));

    if (isObservable(store)) {
      const subscription = (store as Observable<Root>).subscribe(update);
      inject(DestroyRef).onDestroy(() => subscription.unsubscribe());
    } else {
      const redux = store as Exclude<typeof store, Observable<Root>> & {
        getState(): Root;
        subscribe(listener: () => void): () => void;
      };
      inject(DestroyRef).onDestroy(redux.subscribe(() => update(redux.getState())));
      update(redux.getState());
    }
  });
}
