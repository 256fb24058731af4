import { Location } from '@angular/common';
import { Component, ErrorHandler, inject } from '@angular/core';
import { TestBed } from '@angular/core/testing';
import { ActivatedRoute, provideRouter, Router, RouterOutlet, type Route } from '@angular/router';
import { provideRdtRouter, RdtRouterService, toAngularRoute, type RdtRouteLike } from 'rdt-router';

/** Shows `[label]`, from its route's data, and then its outlet. */
@Component({ imports: [RouterOutlet], template: '[{{ label }}]<router-outlet />' })
export class Page {
  readonly label = inject(ActivatedRoute).snapshot.data['label'];
}

@Component({ imports: [RouterOutlet], template: '<router-outlet /><router-outlet name="side" />' })
class Shell {}

/** Starts a binding that shows `[label]`. */
export const page = (route: RdtRouteLike, label: string, ...children: Route[]) =>
  toAngularRoute(route)
    .setComponent(Page)
    .setOptions({ data: { label } })
    .setChildren(...children);

/** A built binding that shows `[label]`. */
export const show = (route: RdtRouteLike, label: string, ...children: Route[]) =>
  page(route, label, ...children).build();

/** A plain Angular route that shows `[label]`. */
export const plain = (path: string, label: string, rest: Route = {}): Route => ({
  path,
  component: Page,
  data: { label },
  ...rest,
});

export const tick = () => new Promise((resolve) => setTimeout(resolve));

/** A promise with its `resolve` and `reject` on it. */
export function deferred<Value>() {
  let settle;
  const promise = new Promise<Value>((resolve, reject) => (settle = { resolve, reject }));
  return Object.assign(
    promise,
    settle as unknown as { resolve(value: Value): void; reject(error: unknown): void },
  );
}

/** Runs an app on the real router. It does not navigate until it is told to. */
export function startApp(
  declared,
  routes: Route[],
  { features = [], routerFeatures = [], providers = [], root = Shell } = {},
) {
  const errors: (Error & { code?: string })[] = [];
  TestBed.resetTestingModule();
  TestBed.configureTestingModule({
    rethrowApplicationErrors: false,
    providers: [
      provideRouter(routes, ...routerFeatures),
      declared ? provideRdtRouter(declared, ...features) : [],
      { provide: ErrorHandler, useValue: { handleError: (error) => errors.push(error) } },
      providers,
    ],
  });
  const router = TestBed.inject(Router);
  const location = TestBed.inject(Location);
  const fixture = TestBed.createComponent(root);
  router.setUpLocationChangeListener();

  const settle = async () => {
    // A step through the history reaches the router after two timers.
    for (let i = 0; i < 3; i++) await tick();
    await fixture.whenStable();
  };
  const text = () => {
    fixture.detectChanges();
    return fixture.nativeElement.textContent as string;
  };
  return {
    router,
    location,
    fixture,
    errors,
    settle,
    text,
    get rdt() {
      return TestBed.inject(RdtRouterService);
    },
    /** Navigates by URL, and gives what is then on screen. */
    async visit(url: string, extras?) {
      await router.navigateByUrl(url, extras);
      return text();
    },
    /** Starts the app as a browser does that opens this URL. */
    async load(url: string) {
      location.replaceState(url);
      router.initialNavigation();
      await settle();
      return text();
    },
  };
}
