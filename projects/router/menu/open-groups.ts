import { computed, linkedSignal, type Signal, type WritableSignal } from '@angular/core';
import type { Row } from './menu-rows';

/**
 * Knows which groups are open. Popups are closed until the user opens one, and there is one at a
 * time. Groups that open in place are independent, and the current page's opens by itself.
 */
export class OpenGroups {
  readonly #asPopups: Signal<boolean>;
  /** What the user has opened or closed, by the id of the row. */
  readonly #toggled: WritableSignal<ReadonlyMap<string, boolean>>;

  /** The ids of the open popup and of the open groups within it. */
  readonly inPopup: Signal<readonly string[]> = computed(() =>
    this.#asPopups() ? [...this.#toggled()].flatMap(([id, open]) => (open ? id : [])) : [],
  );

  constructor(asPopups: Signal<boolean>, page: Signal<unknown>) {
    this.#asPopups = asPopups;
    this.#toggled = linkedSignal<unknown, ReadonlyMap<string, boolean>>({
      source: () => [page(), asPopups()],
      // A new page closes a popup. In place, what was opened stays open.
      computation: (_, before) =>
        new Map(asPopups() ? [] : [...(before?.value ?? [])].filter(([, open]) => open)),
    });
  }

  has({ id, item }: Row): boolean {
    return !item.disabled && (this.#toggled().get(id) ?? (item.active && !this.#asPopups()));
  }

  set(id: string, open: boolean): void {
    const stays = (other: string): boolean => !this.#asPopups() || id.startsWith(other + '-');
    this.#toggled.update((toggled) =>
      new Map([...toggled].filter(([other]) => stays(other))).set(id, open),
    );
  }

  closePopup(): void {
    if (this.inPopup().length) this.#toggled.set(new Map());
  }
}
