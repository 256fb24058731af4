import { Location } from '@angular/common';
import { provideLocationMocks } from '@angular/common/testing';
import { ErrorHandler, type ApplicationConfig, type Type } from '@angular/core';
import { TestBed, type ComponentFixture } from '@angular/core/testing';
import { By } from '@angular/platform-browser';
import { Router, type ActivatedRouteSnapshot } from '@angular/router';
import { posix } from 'node:path';
import * as ts from 'typescript';
import type { Fixture } from './fixture';

/** Compiles and runs the files of a fixture, and gives what one of them exports. */
function loader(fixture: Fixture): (path: string) => Record<string, unknown> {
  const loaded = new Map<string, Record<string, unknown>>();
  const compilerOptions = {
    module: ts.ModuleKind.CommonJS,
    target: ts.ScriptTarget.ES2022,
    experimentalDecorators: true,
  };
  return function load(path) {
    if (!loaded.has(path)) {
      loaded.set(path, {});
      const { outputText } = ts.transpileModule(fixture[`${path}.ts`], { compilerOptions });
      new Function('exports', 'require', outputText)(loaded.get(path), (name: string) =>
        name.startsWith('.')
          ? load(posix.join(posix.dirname(path), name))
          : jest.requireActual(name),
      );
    }
    return loaded.get(path)!;
  };
}

/** A `standalone` fixture, running on Angular's real router. */
export class RunningApp {
  readonly errors: string[] = [];
  readonly router: Router;
  readonly #root: ComponentFixture<unknown>;

  constructor(fixture: Fixture) {
    const load = loader(fixture);
    const { providers } = load('src/app/config')['config'] as ApplicationConfig;
    const handleError = (error: Error) => this.errors.push(error.message);
    TestBed.resetTestingModule().configureTestingModule({
      providers: [
        providers,
        provideLocationMocks(),
        { provide: ErrorHandler, useValue: { handleError } },
      ],
      rethrowApplicationErrors: false,
    });
    this.router = TestBed.inject(Router);
    this.#root = TestBed.createComponent(load('src/app/app')['App'] as Type<unknown>);
  }

  /** Runs a navigation, and tells whether it found a route. */
  async settle(navigate: () => Promise<unknown>): Promise<boolean> {
    const succeeded = await (async () => navigate())().then(
      () => true,
      () => false,
    );
    await this.#root.whenStable();
    return succeeded;
  }

  open(url: string): Promise<boolean> {
    return this.settle(() => this.router.navigateByUrl(url));
  }

  get snapshots(): ActivatedRouteSnapshot[] {
    const chain = [this.router.routerState.snapshot.root];
    for (const { firstChild } of chain) if (firstChild) chain.push(firstChild);
    return chain;
  }

  /** The instance of a component on screen. */
  component<Instance>(selector: string): Instance | undefined {
    return this.#root.debugElement.query(By.css(selector))?.componentInstance;
  }

  /** What a user, and the components, can see. */
  get screen() {
    const element: HTMLElement = this.#root.nativeElement;
    return {
      url: TestBed.inject(Location).path(),
      text: element.textContent,
      params: this.snapshots.map((snapshot) => snapshot.params),
      hrefs: [...element.querySelectorAll('a')].map((link) => link.getAttribute('href')),
    };
  }
}
