import {
  booleanAttribute,
  DestroyRef,
  Directive,
  ElementRef,
  ErrorHandler,
  inject,
  input,
  type DoCheck,
  type Signal,
} from '@angular/core';
import { RouterLink, type Params, type QueryParamsHandling } from '@angular/router';
import type { RdtParams, RdtQuery, RdtRoute, RdtRouteLike } from 'rdt-router/core';
import { LiveAnswers, type Ask } from '../answers/live-answers';
import { Destinations, type Destination, type RdtUrlExtras } from '../navigation/destinations';
import type { RouteIn, WithoutParams } from '../navigation/target-types';
import { Permissions } from '../permissions/permissions';
import { LINK_REGISTRY } from './link-registry';

type LinkTarget = RdtRouteLike | string | null | undefined;

/** Where a link leads, why it cannot, or `undefined` while it is simply disabled. */
type Outcome = Destination | Error | undefined;

/**
 * Links an anchor or a button to a route. The link is disabled while its route is refused, and
 * works with `routerLinkActive`. Import `RDT_LINK_DIRECTIVES` to have it fully checked.
 *
 * @example
 * <a [rdtRouterLink]="SHELF" [params]="{ shelfId: 3 }" [query]="{ page: 2 }">Next</a>
 */
@Directive({
  selector: '[rdtRouterLink]',
  exportAs: 'rdtRouterLink',
  hostDirectives: [
    {
      directive: RouterLink,
      inputs: ['target', 'replaceUrl', 'skipLocationChange', 'state', 'info'],
    },
  ],
  host: {
    '[attr.aria-disabled]': 'enabled() ? null : true',
    '[attr.disabled]': 'isButton && !enabled() ? "" : null',
    '(click)': 'openWindow()',
  },
})
export class RdtRouterLink<
  Target extends LinkTarget = RdtRoute | string | null,
  Keys extends PropertyKey = PropertyKey,
> implements DoCheck {
  /** The route, or its id. `null` disables the link. */
  readonly rdtRouterLink = input<Target>();
  /** The path params, or a whole entity. `null` disables the link, as while it is loading. */
  readonly params = input<RdtParams<RouteIn<Target>, Keys> | null>();
  /** Values for the route's declared query params. */
  readonly query = input<RdtQuery<RouteIn<Target>> | null>();
  /** The text after `#`. */
  readonly fragment = input<string | null>();
  /** Query params that the route does not declare. */
  readonly queryParams = input<Params | null>();
  /** Whether to keep the current query: `'merge'` or `'preserve'`. */
  readonly queryParamsHandling = input<QueryParamsHandling | null>();
  /** Keeps the current fragment. */
  readonly preserveFragment = input(false, { transform: booleanAttribute });
  /** Where to open the link. `_blank` opens a new tab from a button too. */
  readonly target = input<string>();
  /** Disables the link, whatever its permission says. */
  readonly disabled = input(false, { transform: booleanAttribute });

  readonly #link = inject(RouterLink);
  readonly #element: HTMLElement = inject(ElementRef).nativeElement;
  readonly #destinations = inject(Destinations);
  readonly #permissions = inject(Permissions);
  readonly #errorHandler = inject(ErrorHandler);
  readonly #outcome: Signal<Outcome> = inject(LiveAnswers).computed(
    (ask) => this.#resolve(ask),
    inject(DestroyRef),
  );
  #applied: Outcome;
  #openedElsewhere = false;

  protected readonly isButton = /^(?:button|input)$/i.test(this.#element.tagName);

  constructor() {
    inject(LINK_REGISTRY, { optional: true })?.set(this.#element, () => this.#destination());
  }

  /** Tells whether the link leads anywhere now. Reading it is reactive. */
  enabled(): boolean {
    return !!this.#destination();
  }

  /**
   * Hands the outcome to `RouterLink`. The host bindings read the same signal, so every change
   * brings about a check, and a link needs no effect or subscription of its own.
   */
  ngDoCheck(): void {
    const outcome = this.#outcome();
    const destination = this.#destination();
    const elsewhere = this.#opensElsewhere();
    // An anchor without an `href` has no role of its own.
    if (!destination && this.#element.tagName === 'A' && !this.#element.hasAttribute('role')) {
      this.#element.setAttribute('role', 'link');
    }
    if (outcome === this.#applied && elsewhere === this.#openedElsewhere) return;

    if (outcome instanceof Error && String(outcome) !== String(this.#applied)) {
      this.#errorHandler.handleError(outcome);
    }
    this.#applied = outcome;
    this.#openedElsewhere = elsewhere;
    this.#link.routerLink = elsewhere ? null : destination?.tree;
    // This is what `routerLinkActive` listens to.
    this.#link.ngOnChanges({});
  }

  protected openWindow(): void {
    const destination = this.#destination();
    if (!destination || !this.#opensElsewhere()) return;
    const href = this.#destinations.href(destination.tree);
    this.#element.ownerDocument.defaultView?.open(href, this.target(), 'noopener');
  }

  /** An anchor leaves `target` to the browser, but `RouterLink` on anything else ignores it. */
  #opensElsewhere(): boolean {
    const target = this.target();
    return (
      !!target &&
      target !== '_self' &&
      !('href' in this.#element || /^a(?:rea)?$/i.test(this.#element.tagName))
    );
  }

  #destination(): Destination | undefined {
    const outcome = this.#outcome();
    return outcome instanceof Error ? undefined : outcome;
  }

  #resolve(ask: Ask): Outcome {
    const route = this.rdtRouterLink();
    const params = this.params();
    if (route == null || params === null || this.disabled()) return undefined;
    try {
      const destination = this.#destinations.resolve(route, params, {
        query: this.query(),
        fragment: this.fragment(),
        queryParams: this.queryParams(),
        queryParamsHandling: this.queryParamsHandling(),
        preserveFragment: this.preserveFragment(),
      } as RdtUrlExtras);
      return this.#permissions.allowsNow(ask, destination.model, destination.path)
        ? destination
        : undefined;
    } catch (error) {
      return error instanceof Error ? error : new Error(String(error));
    }
  }
}

/** Does nothing at run time. It makes a forgotten `[params]` a compile error. */
@Directive({ selector: '[rdtRouterLink]:not([params])' })
export class RdtRouterLinkParamsCheck<Target extends LinkTarget = RdtRoute | string | null> {
  /** The same binding as the link's, typed for a link without params. */
  readonly rdtRouterLink = input.required<WithoutParams<Target>>();
}

/** The link, and the check that makes a forgotten `[params]` a compile error. */
export const RDT_LINK_DIRECTIVES: [typeof RdtRouterLink, typeof RdtRouterLinkParamsCheck] = [
  RdtRouterLink,
  RdtRouterLinkParamsCheck,
];
