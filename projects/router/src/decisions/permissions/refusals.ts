import { inject, Injectable, InjectionToken } from '@angular/core';
import { Router, type Navigation, type RedirectCommand } from '@angular/router';
import { isPage } from '../../state/binding';
import type { RouteModel } from '../../support/core';
import { parseUrl, pathUpTo } from '../../state/paths';
import { RouteConfig } from '../../state/route-config';
import { Redirects, type Redirect } from '../redirects';

/** Gives the place to send a refused navigation to, if the app has one for it. */
export type DeniedRedirect = (refused: RouteModel, url: string) => Promise<Redirect | false>;

export const DENIED_REDIRECT = new InjectionToken<DeniedRedirect>('');

/** Decides what becomes of a navigation that a permission has refused. */
@Injectable({ providedIn: 'root' })
export class Refusals {
  readonly #router = inject(Router);
  readonly #config = inject(RouteConfig);
  readonly #redirects = inject(Redirects);
  readonly #deniedRedirect = inject(DENIED_REDIRECT, { optional: true });
  /** The pages above the routes that were refused along one trail of redirects, nearest first. */
  readonly #pagesAbove = new WeakMap<string[], string[]>();

  async handle(
    navigation: Navigation,
    refused: RouteModel,
    path: string,
  ): Promise<RedirectCommand | false> {
    const { trail } = this.#redirects;
    const redirect = await this.#deniedRedirect?.(refused, trail.at(-1)!);
    if (navigation !== this.#router.currentNavigation()) return false;

    const pages = refused.layout.chain
      .slice(0, -1)
      .filter((model) => isPage(this.#config.routeOf(model)))
      .reverse();
    const above = [
      ...(this.#pagesAbove.get(trail) ?? []),
      ...pages.map((page) => pathUpTo(page, path)),
    ];
    this.#pagesAbove.set(trail, above);

    if (redirect && !this.#redirects.visited(this.#redirects.treeOf(redirect))) {
      return this.#redirects.follow(redirect);
    }

    // With no page on screen, or the refused one itself, the user cannot simply stay.
    const stranded = !navigation.previousNavigation || trail[0] === this.#router.url;
    const target = (stranded ? [...above, ''] : [])
      .map(parseUrl)
      .find((tree) => !this.#redirects.visited(tree));
    return target ? this.#redirects.to(target) : this.#redirects.cancel();
  }
}
