import { DOCUMENT, LocationStrategy, PlatformLocation } from '@angular/common';
import { inject, Injectable } from '@angular/core';
import { DefaultUrlSerializer, UrlSerializer } from '@angular/router';
import type { RdtMatch } from 'rdt-router/core';
import { OTHER_ORIGIN } from '../support/core';
import { ROUTE_TABLE } from './route-table';

/** Matches URLs as the app spells them: under its base href or hash, and by its serializer. */
@Injectable({ providedIn: 'root' })
export class UrlReader {
  readonly #table = inject(ROUTE_TABLE);
  readonly #serializer = inject(UrlSerializer);
  readonly #locationStrategy = inject(LocationStrategy);
  readonly #platformLocation = inject(PlatformLocation);
  readonly #document = inject(DOCUMENT);

  /** Never throws. */
  match(url: string): RdtMatch | null {
    try {
      const appUrl = OTHER_ORIGIN.test(url) ? this.#appPart(url) : url;
      if (appUrl === undefined) return null;
      // Core reads the default spelling itself, and copes with more of it than Angular does.
      return this.#table.match(
        this.#serializer.constructor === DefaultUrlSerializer
          ? appUrl
          : String(this.#serializer.parse(appUrl)),
      );
    } catch {
      return null;
    }
  }

  #appPart(url: string): string | undefined {
    const root = new URL(
      this.#locationStrategy.prepareExternalUrl('/'),
      this.#platformLocation.href,
    );
    const { origin, pathname, search, hash } = new URL(url, root);
    // The two differ only under a test's fake location.
    if (origin !== root.origin && origin !== this.#document.location?.origin) return undefined;
    const [base, rest] = root.hash
      ? [root.hash.slice(1), pathname === root.pathname && (hash.slice(1) || '/')]
      : [root.pathname, pathname + search + hash];
    const prefix = base.replace(/\/$/, '');
    return rest && rest.startsWith(prefix) && /^(?:$|[/?#])/.test(rest.slice(prefix.length))
      ? rest.slice(prefix.length)
      : undefined;
  }
}
