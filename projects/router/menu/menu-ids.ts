import { APP_ID, inject, Injectable } from '@angular/core';

/** Numbers the menus of one app, so that each render on a server gives the same ids. */
@Injectable({ providedIn: 'root' })
export class MenuIds {
  readonly #appId = inject(APP_ID);
  #count = 0;

  next(): string {
    return `${this.#appId}-rdt-menu-${this.#count++}`;
  }
}
