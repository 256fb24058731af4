import type { Type } from '@angular/core';
import { TestBed, type ComponentFixture } from '@angular/core/testing';
import { Router } from '@angular/router';
import { RouterTestingHarness } from '@angular/router/testing';
import {
  RdtRouterService,
  type RdtLinkable,
  type RdtMatch,
  type RdtNavigationExtras,
  type RdtParams,
  type RdtRouteLike,
} from 'rdt-router';
import type { ɵParamsCheck as ParamsCheck } from 'rdt-router/core';

/**
 * Navigates by route in a `TestBed` that has the router and the routes among its providers.
 *
 * @example
 * const harness = await RdtRouterHarness.create();
 * await harness.navigate(BOOK, { bookId: 9 });
 * expect(harness.element?.textContent).toContain('Orlando');
 */
export class RdtRouterHarness {
  readonly #service = TestBed.inject(RdtRouterService);
  readonly #router = TestBed.inject(Router);
  readonly #outlet: RouterTestingHarness;

  private constructor(outlet: RouterTestingHarness) {
    this.#outlet = outlet;
  }

  /** Renders a root component with a router outlet. One test can have one harness. */
  static async create(): Promise<RdtRouterHarness> {
    return new RdtRouterHarness(await RouterTestingHarness.create());
  }

  /** The fixture of the root component. */
  get fixture(): ComponentFixture<unknown> {
    return this.#outlet.fixture;
  }

  /** The element of the outermost routed component, which holds those of its children. */
  get element(): HTMLElement | null {
    return this.#outlet.routeNativeElement;
  }

  /** The app's URL after redirects. */
  get url(): string {
    return this.#service.currentUrl;
  }

  /** The route on screen with its params. */
  get match(): RdtMatch | null {
    return this.#service.currentMatch();
  }

  /** Navigates as `RdtRouterService` does, and waits until the page is rendered and stable. */
  navigate<
    Route extends RdtRouteLike,
    Keys extends PropertyKey = never,
    Given extends RdtRouteLike = never,
  >(
    route: Given | RdtLinkable<Route, Keys>,
    params?: RdtParams<Route, Keys>,
    extras?: RdtNavigationExtras<Route>,
    ..._check: ParamsCheck<Given, Keys>
  ): Promise<boolean> {
    return this.#settle(
      this.#service.navigate<Route, Keys>(route as RdtLinkable<Route, Keys>, params, extras),
    );
  }

  /** The same for a URL as a user would type it, such as one that no route would write. */
  navigateByUrl(url: string): Promise<boolean> {
    return this.#settle(this.#router.navigateByUrl(url));
  }

  /** Gives the component of this type that is on screen, at any depth, or throws. */
  component<Component>(type: Type<Component>): Component {
    const found = this.fixture.debugElement.query((node) => node.componentInstance instanceof type);
    if (!found) throw new Error(`No ${type.name} is on screen at ${this.url}.`);
    return found.componentInstance as Component;
  }

  async #settle(navigation: Promise<boolean>): Promise<boolean> {
    const arrived = await navigation;
    this.#outlet.detectChanges();
    await this.fixture.whenStable();
    this.#outlet.detectChanges();
    return arrived;
  }
}
