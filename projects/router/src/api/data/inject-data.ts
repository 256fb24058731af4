import { assertInInjectionContext, computed, inject, untracked, type Signal } from '@angular/core';
import { ActivatedRoute } from '@angular/router';
import { RdtError } from 'rdt-router/core';
import { loaderOf } from '../../decisions/loaders/loader';
import { PageData } from '../../decisions/loaders/page-data';
import { Reloads } from '../../decisions/loaders/reloads';
import { RouterState } from '../../state/router-state';
import type { RdtLoader } from './define-loader';

/** A loader's data as a signal. */
export interface RdtData<Data> extends Signal<Data> {
  /**
   * Runs the loader again, and those that have taken its data. The old value stays until the new one
   * is there. If the loader fails, this rejects and the old value stays.
   */
  reload(): Promise<void>;
  /** Whether a reload is under way. */
  readonly reloading: Signal<boolean>;
}

/**
 * Gives the data of a loader that is bound to the component's route or to one above it.
 *
 * @example
 * readonly book = injectRdtData(loadBook);
 */
export function injectRdtData<Data>(resolver: RdtLoader<Data>): RdtData<Data> {
  if (typeof ngDevMode === 'undefined' || ngDevMode) assertInInjectionContext(injectRdtData);
  const loader = loaderOf(resolver);
  if (!loader) throw new RdtError('LOADER_NOT_BOUND');
  const page = inject(ActivatedRoute, { optional: true });
  if (!(page instanceof ActivatedRoute)) throw new RdtError('LOADER_NOT_BOUND', loader.model.label);

  const pageData = inject(PageData);
  const reloads = inject(Reloads);
  const snapshot = inject(RouterState).snapshotOf(page);
  const slot = computed(() => pageData.slotOf(loader, snapshot()));
  // The mistake shows where it was made, not at the first read.
  untracked(slot);

  return Object.assign(
    computed(() => slot().run().value as Data),
    {
      reload: () => untracked(() => reloads.reload(loader, page)),
      reloading: computed(() => !!slot().reload()),
    },
  );
}
