import { inject, Injectable } from '@angular/core';
import {
  PRIMARY_OUTLET,
  UrlSerializer,
  type Route,
  type UrlSegmentGroup,
  type UrlTree,
} from '@angular/router';
import { expectedPlace } from '../../decisions/choice/expected-place';
import { primaryGroupIn, waysThrough } from '../../state/ways';
import { endsInCatchAll, MatchReader } from '../../state/match-reader';
import { pathOf, primarySegments } from '../../state/paths';
import { RouteConfig } from '../../state/route-config';
import { ROUTE_TABLE } from '../../state/route-table';
import { childrenOf, isUnloaded } from '../../support/angular-fields';
import { MAX_URL_LENGTH, MODEL, type RouteModel } from '../../support/core';
import { repairPath } from './repair-path';
import { repairQuery } from './repair-query';
import { escapeStrayGroups, escapeStrayPercents } from './repair-text';

/** Mends a URL that a person has typed or pasted. */
@Injectable({ providedIn: 'root' })
export class UrlRepair {
  readonly #serializer = inject(UrlSerializer);
  readonly #table = inject(ROUTE_TABLE);
  readonly #config = inject(RouteConfig);
  readonly #reader = inject(MatchReader);

  /** The URL that Angular makes of a text by itself. */
  unrepaired(url: string): string {
    return this.#serializer.serialize(this.#parse(url) ?? this.#serializer.parse('/'));
  }

  /**
   * Gives `undefined` for a URL that needs no repair, or has none. It never throws.
   *
   * @param lazyFiles By default, a lazy file that has not loaded is taken to hold the page.
   */
  repair(url: string, lazyFiles?: 'hold-nothing'): UrlTree | undefined {
    if (url.length > MAX_URL_LENGTH) return undefined;
    const asTyped = this.#parse(url);
    const before = asTyped && this.#serializer.serialize(asTyped);

    const [, path, tail] = /^([^?#]*)(.*)/s.exec(escapeStrayPercents(url))!;
    const tree = this.#parse(escapeStrayGroups(path, this.#outletTest()) + tail);
    if (!tree) return undefined;
    const opens = (each: UrlTree): boolean => this.#opens(each, !lazyFiles);
    // The `)` of a sentence is all that Angular has cut off from `/books/3)`.
    const result =
      opens(tree) || this.#repairPath(tree) || !asTyped || !opens(asTyped) ? tree : asTyped;
    result.queryParams = repairQuery(result.queryParams, this.#routeOf(result)?.layout.query ?? []);
    return this.#serializer.serialize(result) === before ? undefined : result;
  }

  /** Tells whether it has found a repair. */
  #repairPath(tree: UrlTree): boolean {
    const segments = primarySegments(tree.root);
    const models = this.#table.models();
    const texts = repairPath(
      segments.map(({ path }) => path),
      models,
    );
    if (!texts) return false;
    texts.forEach((text, i) => (segments[i].path = text));
    if (segments[texts.length]) lastGroup(tree.root).segments.pop();
    return true;
  }

  /** A `**` is no page that a URL names. */
  #opens({ root }: UrlTree, trustsLazyFiles: boolean): boolean {
    const group = primaryGroupIn(root);
    const path = pathOf(primarySegments(group));
    const declared = this.#table.matchParts(path, '', '')?.route[MODEL];
    return (
      (!!declared && !declared.own.catchAll) ||
      waysThrough(this.#config.listIn(), group).some(
        (way) =>
          way.end !== 'dead-end' &&
          (way.end !== 'lazy' || trustsLazyFiles) &&
          !endsInCatchAll(way.steps),
      )
    );
  }

  #routeOf(tree: UrlTree): RouteModel | undefined {
    const match =
      this.#reader.match(expectedPlace(tree, this.#table, this.#config).steps) ??
      this.#table.matchParts(pathOf(primarySegments(tree.root)), '', '');
    return match?.route[MODEL];
  }

  /** Until every lazy file has loaded, any name that looks like an outlet's may be one. */
  #outletTest(): (name: string) => boolean {
    const all = (routes: readonly Route[]): Route[] =>
      routes.flatMap((route) => [route, ...all(childrenOf(route) ?? [])]);
    const routes = all(this.#config.listIn());
    const names = new Set([PRIMARY_OUTLET, ...routes.map(({ outlet }) => outlet)]);
    const mayBeMore = routes.some(isUnloaded);
    return (name) => names.has(name) || (mayBeMore && /^[a-z][\w-]*$/.test(name));
  }

  #parse(url: string): UrlTree | undefined {
    try {
      const tree = this.#serializer.parse(url);
      // Half a surrogate pair parses, but cannot be written.
      this.#serializer.serialize(tree);
      return tree;
    } catch {
      return undefined;
    }
  }
}

function lastGroup(group: UrlSegmentGroup): UrlSegmentGroup {
  const primary = group.children[PRIMARY_OUTLET];
  return primary ? lastGroup(primary) : group;
}
