import { DOCUMENT, Location } from '@angular/common';
import { inject, Injectable, untracked } from '@angular/core';
import {
  NavigationEnd,
  Router,
  TitleStrategy,
  UrlTree,
  type NavigationBehaviorOptions,
  type Params,
} from '@angular/router';
import { appState } from '../../state/app-location';
import { isQueryWrite, QUERY_WRITE, RouterState } from '../../state/router-state';

/** The new texts of some keys. A key with none is removed. */
export type QueryChanges = readonly (readonly [key: string, texts: readonly string[]])[];

/** Changes keys of the query, and leaves all else as it is: the address, the title and the focus. */
@Injectable({ providedIn: 'root' })
export class QueryNavigation {
  readonly #router = inject(Router);
  readonly #location = inject(Location);
  readonly #state = inject(RouterState);

  constructor() {
    this.#keepOwnTitle();
  }

  /** Gives `undefined` if the URL would stay as it is. Otherwise it resolves as a navigation does. */
  navigate(changes: QueryChanges, replaceUrl: boolean): Promise<boolean> | undefined {
    const router = this.#router;
    const { state, skipLocationChange, browserUrl } =
      router.lastSuccessfulNavigation()?.extras ?? {};
    const shown = router.parseUrl(router.url);
    const address = skipLocationChange ? shown : router.parseUrl(this.#state.browserUrl());
    // The app may have taken a key out of the address itself, such as the `code` of a sign-in.
    const pathOf = ({ root }: UrlTree): string => router.serializeUrl(new UrlTree(root));
    const isMasked = browserUrl !== undefined || pathOf(address) !== pathOf(shown);
    const target = withChanges(isMasked ? shown : address, changes);
    // Half a surrogate pair throws here. Within the router, it would end all navigation.
    const isNew = (before: UrlTree): boolean =>
      router.serializeUrl(withChanges(before, changes)) !== router.serializeUrl(before);
    if (!isNew(shown) && !isNew(address)) return undefined;

    const extras = {
      [QUERY_WRITE]: true,
      replaceUrl,
      skipLocationChange,
      browserUrl: isMasked ? withChanges(address, changes) : undefined,
      state: replaceUrl
        ? skipLocationChange
          ? state
          : (appState(this.#location.getState()) ?? state)
        : undefined,
      scroll: 'manual',
      // Angular 22 passes this to the Navigation API, which would move the focus out of the field.
      focusReset: 'manual',
    };
    return router.navigateByUrl(target, extras as NavigationBehaviorOptions);
  }

  /** Changes only the address, for a page that is about to unload. */
  writeAddress(changes: QueryChanges): void {
    const address = withChanges(this.#router.parseUrl(this.#state.browserUrl()), changes);
    this.#location.replaceState(this.#router.serializeUrl(address), '', this.#location.getState());
  }

  /** Angular sets the route's title after every navigation, over one that the page has set itself. */
  #keepOwnTitle(): void {
    const document = inject(DOCUMENT);
    const strategy = inject(TitleStrategy);
    // An app's strategy may be a plain object with `updateTitle` alone.
    const routeTitle = (): string | undefined =>
      strategy.buildTitle?.(untracked(this.#state.snapshot));
    let lastSet: string | undefined;
    let before = routeTitle();
    this.#router.events.subscribe((event) => {
      const isWrite = isQueryWrite(untracked(this.#router.currentNavigation));
      if (!(event instanceof NavigationEnd)) {
        if (!untracked(this.#router.currentNavigation)?.finalUrl) before = routeTitle();
        return;
      }
      const own = document.title;
      const stays = isWrite && own !== lastSet;
      // Angular sets it right after this event.
      queueMicrotask(() => {
        lastSet = document.title;
        if (stays && routeTitle() === before) document.title = own;
      });
    });
  }
}

function withChanges({ root, queryParams, fragment }: UrlTree, changes: QueryChanges): UrlTree {
  return new UrlTree(root, changeQuery(queryParams, changes), fragment);
}

export function changeQuery(query: Params, changes: QueryChanges): Params {
  const changed: Params = { ...query };
  for (const [key, texts] of changes) {
    if (texts.length) changed[key] = texts.length > 1 ? texts : texts[0];
    else Reflect.deleteProperty(changed, key);
  }
  return changed;
}
