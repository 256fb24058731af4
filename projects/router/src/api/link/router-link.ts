import {
  booleanAttribute,
  DestroyRef,
  Directive,
  ElementRef,
  ErrorHandler,
  inject,
  InjectionToken,
  Injector,
  input,
  untracked,
  type DoCheck,
  type Signal,
} from '@angular/core';
import {
  Router,
  RouterLink,
  type NavigationBehaviorOptions,
  type Params,
  type QueryParamsHandling,
  type UrlTree,
} from '@angular/router';
import type { RdtParams, RdtQuery, RdtRoute, RdtRouteLike } from 'rdt-router/core';
import { LiveAnswers, type Ask } from '../../state/live-answers';
import { Destinations, type Destination, type UrlExtras } from '../../state/destinations';
import type { FromIn, LinkTarget, RouteIn } from '../navigation/target-types';
import { Permissions } from '../../decisions/permissions/permissions';
import { LINK_REGISTRY } from './link-registry';
import { PagePaths } from './page-paths';

/** Where a link leads, why it cannot, or `undefined` while it is simply disabled. */
type Outcome = Destination | Error | undefined;

/** The `RouterLink` that stands in for a link. Angular only makes it when something asks for it. */
const STAND_IN = new InjectionToken<RouterLink>('');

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
  // `routerLinkActive` looks for a `RouterLink`. As a host directive, one would cost every link as
  // much again; as a provider, it costs only those that `routerLinkActive` looks at.
  providers: [
    { provide: STAND_IN, useClass: RouterLink },
    { provide: RouterLink, useFactory: () => inject(RdtRouterLink).createStandIn() },
  ],
  // The bindings that read the outcome stay together. To read a signal again after another one,
  // Angular searches all that the view has read, which is quadratic in the number of links.
  host: {
    '[attr.href]': 'isAnchor ? destination()?.href : ownHref',
    '[attr.aria-disabled]': 'enabled() ? null : true',
    '[attr.disabled]': 'isButton && !enabled() ? "" : null',
    '[attr.target]': 'target()',
    '(click)': 'onClick($event)',
  },
})
export class RdtRouterLink<
  Target extends LinkTarget = RdtRoute | string | null,
  Keys extends PropertyKey = PropertyKey,
  From extends RdtRouteLike = never,
> implements DoCheck {
  /** The route, or its id. `null` disables the link. */
  readonly rdtRouterLink = input<Target>();
  /** The path params, or a whole entity. `null` disables the link, as while it is loading. */
  readonly params = input<RdtParams<RouteIn<Target>, Keys, FromIn<From>> | null>();
  /** A route on screen. The params that the target shares with it come from the link's own page. */
  readonly relativeTo = input<From | null>();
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
  /** Keeps the named outlets that are open, where the target has a place for them. */
  readonly preserveOutlets = input(false, { transform: booleanAttribute });
  /** Where to open the link. `_blank` opens a new tab from a button too. */
  readonly target = input<string | null>();
  /** Disables the link, whatever its permission says. */
  readonly disabled = input(false, { transform: booleanAttribute });
  /** Replaces the current history entry. */
  readonly replaceUrl = input(false, { transform: booleanAttribute });
  /** Navigates without changing the browser's URL. */
  readonly skipLocationChange = input(false, { transform: booleanAttribute });
  /** Goes into the history entry's state. */
  readonly state = input<object>();
  /** Goes with this one navigation, and is not kept. */
  readonly info = input<unknown>();
  /** What the address bar shows in place of the link's URL. */
  readonly browserUrl = input<UrlTree | string>();
  /** `'manual'` leaves the scroll position as it is. */
  readonly scroll = input<NavigationBehaviorOptions['scroll']>();

  readonly #injector = inject(Injector);
  readonly #element: HTMLElement = inject(ElementRef).nativeElement;
  readonly #destinations = inject(Destinations);
  readonly #permissions = inject(Permissions);
  readonly #outcome: Signal<Outcome> = inject(LiveAnswers).computed(
    (ask) => this.#resolve(ask),
    inject(DestroyRef),
  );
  #applied: Outcome | null = null;
  #standIn: RouterLink | undefined;

  protected readonly isAnchor = isAnchor(this.#element);
  /** What is no anchor keeps its `href`, as an SVG `<use>` has to. */
  protected readonly ownHref: string | null = this.#element.getAttribute('href');
  protected readonly isButton = /^(?:button|input)$/i.test(this.#element.tagName);

  constructor() {
    inject(LINK_REGISTRY, { optional: true })?.set(this.#element, () => this.destination());
  }

  /** Tells whether the link leads anywhere now. Reading it is reactive. */
  enabled(): boolean {
    return !!this.destination();
  }

  /**
   * Acts on a new outcome. The host bindings read the same signal, so every change brings about a
   * check, and a link needs no effect or subscription of its own.
   */
  ngDoCheck(): void {
    const outcome = this.#outcome();
    if (outcome === this.#applied) return;
    if (outcome instanceof Error && String(outcome) !== String(this.#applied))
      this.#report(outcome);
    this.#applied = outcome;
    this.#updateStandIn();

    // An anchor without an `href` has no role of its own, and most other elements no tab stop.
    if (this.isAnchor ? !this.enabled() : !this.isButton) {
      const [name, value] = this.isAnchor ? ['role', 'link'] : ['tabindex', '0'];
      if (!this.#element.hasAttribute(name)) this.#element.setAttribute(name, value);
    }
  }

  protected destination(): Destination | undefined {
    const outcome = this.#outcome();
    return outcome instanceof Error ? undefined : outcome;
  }

  protected onClick(event: MouseEvent): void {
    const destination = this.destination();
    if (!destination) return;
    const target = this.target();
    const elsewhere = !!target && target !== '_self';
    if (this.isAnchor) {
      const { button, ctrlKey, metaKey, shiftKey, altKey } = event;
      if (elsewhere || button || ctrlKey || metaKey || shiftKey || altKey) return;
      event.preventDefault();
    } else if (elsewhere) {
      this.#element.ownerDocument.defaultView?.open(destination.href, target, 'noopener');
      return;
    }
    this.#injector
      .get(Router)
      .navigateByUrl(destination.tree(), {
        replaceUrl: this.replaceUrl(),
        skipLocationChange: this.skipLocationChange(),
        state: this.state(),
        info: this.info(),
        browserUrl: this.browserUrl(),
        scroll: this.scroll(),
      })
      .catch((error: unknown) => this.#report(error));
  }

  private createStandIn(): RouterLink {
    this.#standIn = this.#injector.get(STAND_IN);
    untracked(() => this.#updateStandIn());
    return this.#standIn;
  }

  #updateStandIn(): void {
    if (!this.#standIn) return;
    this.#standIn.routerLink = this.#applied instanceof Error ? null : this.#applied?.tree();
    // This is what `routerLinkActive` listens to.
    this.#standIn.ngOnChanges({});
  }

  #report(error: unknown): void {
    this.#injector.get(ErrorHandler).handleError(error);
  }

  #resolve(ask: Ask): Outcome {
    const route = this.rdtRouterLink();
    const params = this.params();
    if (route == null || params === null || this.disabled()) return undefined;
    try {
      const relativeTo = this.relativeTo();
      const relativePath = relativeTo
        ? this.#injector.get(PagePaths).of(relativeTo, this.#injector)
        : undefined;
      if (relativePath === null) return undefined;
      const extras = {
        query: this.query(),
        fragment: this.fragment(),
        queryParams: this.queryParams(),
        queryParamsHandling: this.queryParamsHandling(),
        preserveFragment: this.preserveFragment(),
        preserveOutlets: this.preserveOutlets(),
        relativeTo,
      };
      const destination = this.#destinations.resolve(route, params, extras as UrlExtras, {
        relativePath,
      });
      return this.#permissions.allowsNow(ask, destination.model, destination.path)
        ? destination
        : undefined;
    } catch (error) {
      return error instanceof Error ? error : new Error(String(error));
    }
  }
}

/** Goes by the tag, which is all that a server's DOM knows. A custom element may take an `href` too. */
function isAnchor(element: HTMLElement): boolean {
  const tag = element.tagName.toLowerCase();
  if (!tag.includes('-')) return tag === 'a' || tag === 'area';
  const type = globalThis.customElements?.get(tag) as { observedAttributes?: string[] } | undefined;
  return 'href' in element || !!type?.observedAttributes?.includes?.('href');
}
