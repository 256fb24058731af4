import { inject, linkedSignal, untracked, type Signal } from '@angular/core';
import { takeUntilDestroyed } from '@angular/core/rxjs-interop';
import { RouterState } from '../../state/router-state';

/** Follows some text of the current page, and keeps it once `source` gives `undefined`. */
export function keepLast(source: () => string | undefined): Signal<string | undefined> {
  const text = linkedSignal<string | undefined, string | undefined>({
    source,
    computation: (current, before) => current ?? before?.value,
  });
  // The signal is lazy, and would otherwise miss a value that nobody read in time.
  untracked(text);
  inject(RouterState)
    .navigationEnd.pipe(takeUntilDestroyed())
    .subscribe(() => untracked(text));
  return text;
}
