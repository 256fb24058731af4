import {
  EnvironmentInjector,
  ErrorHandler,
  inject,
  Injectable,
  untracked,
  type Injector,
} from '@angular/core';
import { RdtError } from 'rdt-router/core';
import {
  catchError,
  defaultIfEmpty,
  firstValueFrom,
  map,
  of,
  throwError,
  type Observable,
} from 'rxjs';
import { callIn, observe } from '../answers/answer';
import type { Ask } from '../answers/live-answers';
import type { RouteModel } from '../core-types';
import { pathUpTo, readAs } from '../navigation/paths';

/**
 * The one place that decides whether a route may be entered. Every `path` is one that leads to
 * the route or through it, and gives the checks their params.
 */
@Injectable({ providedIn: 'root' })
export class Permissions {
  readonly #injector = inject(EnvironmentInjector);

  /** Asks the checks of a route's chain once, from the root down, until one refuses. */
  async allows(model: RouteModel, path: string): Promise<boolean> {
    for (const step of model.layout.chain) {
      if (!step.declaration.canBeEntered) continue;
      if (!(await firstValueFrom(untracked(() => this.check(step, path, this.#injector)))))
        return false;
    }
    return true;
  }

  /** The same within a `LiveAnswers` computation. A check that is pending counts as a refusal. */
  allowsNow(ask: Ask, model: RouteModel, path: string): boolean {
    return model.layout.chain.every(
      (step) =>
        !step.declaration.canBeEntered ||
        ask(step, 'may ' + pathUpTo(step, path), (injector) => this.check(step, path, injector)),
    );
  }

  /** Runs a route's own check. It fails closed: whatever is not a boolean is reported and refuses. */
  check(model: RouteModel, path: string, injector: Injector): Observable<boolean> {
    let answers: Observable<unknown>;
    try {
      const { params } = readAs(model, pathUpTo(model, path))!;
      answers = observe(
        callIn(injector, () => model.declaration.canBeEntered!({ params: params as never })),
      );
    } catch (error) {
      answers = throwError(() => error);
    }
    const refuse = (error: unknown): false => {
      this.#injector.get(ErrorHandler).handleError(error);
      return false;
    };
    return answers.pipe(
      defaultIfEmpty(undefined),
      map((answer) =>
        typeof answer === 'boolean'
          ? answer
          : refuse(new RdtError('INVALID_PERMISSION', model.label, undefined, answer)),
      ),
      catchError((error) => of(refuse(error))),
    );
  }
}
