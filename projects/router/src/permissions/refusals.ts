import { inject, Injectable, InjectionToken } from '@angular/core';
import {
  DefaultUrlSerializer,
  Router,
  type Navigation,
  type RedirectCommand,
  type UrlTree,
} from '@angular/router';
import { isPage } from '../adapter/binding';
import type { RouteModel } from '../core-types';
import { pathUpTo } from '../navigation/paths';
import { Redirects } from '../navigation/redirects';

/** Gives the place to send a refused navigation to, unless the refused route lies on the way. */
export const DENIED_REDIRECT = new InjectionToken<
  (refused: RouteModel, url: string) => UrlTree | undefined
>('');

/** Decides what becomes of a navigation that a permission has refused. */
@Injectable({ providedIn: 'root' })
export class Refusals {
  readonly #router = inject(Router);
  readonly #redirects = inject(Redirects);
  readonly #deniedRedirect = inject(DENIED_REDIRECT, { optional: true });

  handle(navigation: Navigation, refused: RouteModel, path: string): RedirectCommand | false {
    const url = this.#router.serializeUrl(navigation.extractedUrl);
    const targets = [this.#deniedRedirect?.(refused, url)];

    // With no page on screen, or the refused one itself, the user cannot simply stay.
    if (!navigation.previousNavigation || url === this.#router.url) {
      const pages = refused.layout.chain.slice(0, -1).filter(isPage).reverse();
      for (const above of [...pages.map((page) => pathUpTo(page, path)), '']) {
        targets.push(new DefaultUrlSerializer().parse(above));
      }
    }

    const target = targets.find((tree) => tree && !this.#redirects.visited(tree));
    return target ? this.#redirects.to(target) : this.#redirects.cancel();
  }
}
