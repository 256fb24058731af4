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
  tap,
  throwError,
  type Observable,
} from 'rxjs';
import { callIn, observe } from '../../support/answer';
import { LiveAnswers, type Ask } from '../../state/live-answers';
import type { RouteModel } from '../../support/core';
import { pathUpTo, readAs } from '../../state/paths';

/**
 * The one place that decides whether a route may be entered. A `path` is the route's own, and
 * gives the checks their params.
 */
@Injectable({ providedIn: 'root' })
export class Permissions {
  readonly #injector = inject(EnvironmentInjector);
  readonly #answers = inject(LiveAnswers);

  /** Asks the checks of a route's chain once, from the root down, until one refuses. */
  async allows(model: RouteModel, path: string): Promise<boolean> {
    for (const step of model.layout.chain) {
      if (!step.declaration.canBeEntered) continue;
      const answers = untracked(() => this.ask(step, pathUpTo(step, path), this.#injector));
      if (!(await firstValueFrom(answers))) return false;
    }
    return true;
  }

  /** The same within a `LiveAnswers` computation. A check that is pending counts as a refusal. */
  allowsNow(ask: Ask, model: RouteModel, path: string): boolean {
    return model.layout.chain.every((step) => {
      if (!step.declaration.canBeEntered) return true;
      const own = pathUpTo(step, path);
      return ask(step, 'may ' + own, (injector) => this.#check(step, own, injector));
    });
  }

  /** Asks a route's own check afresh. Its links and menu items get the answer too. */
  ask(model: RouteModel, path: string, injector: Injector): Observable<boolean> {
    return this.#check(model, path, injector).pipe(
      tap((allowed) => this.#answers.share(model, 'may ' + path, allowed)),
    );
  }

  /** It fails closed: whatever is not a boolean is reported and refuses. */
  #check(model: RouteModel, path: string, injector: Injector): Observable<boolean> {
    let answers: Observable<unknown>;
    try {
      const { params } = readAs(model, path)!;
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
