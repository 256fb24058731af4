import { isPlatformServer } from '@angular/common';
import {
  computed,
  createEnvironmentInjector,
  DestroyRef,
  EnvironmentInjector,
  inject,
  Injectable,
  isSignal,
  PendingTasks,
  PLATFORM_ID,
  signal,
  untracked,
  type Signal,
  type WritableSignal,
} from '@angular/core';
import type { Observable } from 'rxjs';
import { RouterState } from './router-state';

/**
 * Asks the app something, such as a permission or a title, and gives the latest answer:
 * `undefined` while there is none. Everyone who asks the same `subject` with the same `key` shares
 * one run. `run` gets an injector that lives as long as its answer, and must not fail.
 */
export type Ask = (subject: object, key: string, run: Run) => unknown;
type Run = (injector: EnvironmentInjector) => Observable<unknown> | Signal<unknown>;

interface Answer {
  readonly value: Signal<unknown>;
  readonly set: (value: unknown) => void;
  readonly stop: () => void;
  users: number;
}

/** Turns the app's callbacks into signals, and ends each subscription when no one reads it. */
@Injectable({ providedIn: 'root' })
export class LiveAnswers {
  readonly #injector = inject(EnvironmentInjector);
  readonly #state = inject(RouterState);
  /** A server render waits for answers. A browser must become stable without them. */
  readonly #tasks = isPlatformServer(inject(PLATFORM_ID)) ? inject(PendingTasks) : undefined;
  readonly #answers = new WeakMap<object, Map<string, Answer>>();
  readonly #round = signal(0);

  /** Counts the calls of `refresh`. */
  readonly round: Signal<number> = this.#round;

  /** Like `computed`, for a computation that asks. It lets go of what it no longer asks for. */
  computed<Value>(compute: (ask: Ask) => Value, owner: DestroyRef): Signal<Value> {
    let held: Answer[] | undefined;
    const ask: Ask = (subject, key, run) => {
      if (owner.destroyed) return undefined;
      if (!held) owner.onDestroy(() => release(held));
      const answer = this.#acquire(subject, key, run);
      (held ??= []).push(answer);
      return answer.value();
    };
    return computed(() => {
      const before = held?.splice(0);
      try {
        return compute(ask);
      } finally {
        release(before);
      }
    });
  }

  /** Passes on an answer that was got elsewhere, as by a navigation, to those who follow it. */
  share(subject: object, key: string, value: unknown): void {
    this.#answers.get(subject)?.get(key)?.set(value);
  }

  /** Asks everything again. */
  refresh(): void {
    this.#round.update((round) => round + 1);
  }

  #acquire(subject: object, key: string, run: Run): Answer {
    const byKey = this.#answers.get(subject) ?? new Map<string, Answer>();
    const answer = byKey.get(key) ?? this.#follow(run, () => byKey.delete(key));
    this.#answers.set(subject, byKey.set(key, answer));
    answer.users++;
    return answer;
  }

  #follow(run: Run, forget: () => void): Answer {
    let scope: EnvironmentInjector | undefined;
    let latest: WritableSignal<unknown> | undefined;
    const source = computed(() => {
      this.#round();
      const injector = untracked(() => {
        scope?.destroy();
        return (scope = createEnvironmentInjector([], this.#injector));
      });
      const result = run(injector);
      if (isSignal(result)) return result;

      const own = (latest = signal<unknown>(undefined));
      const subscription = untracked(() => {
        const done = this.#tasks?.add();
        const started = result.subscribe((value) => {
          untracked(() => own.set(value));
          done?.();
        });
        started.add(done);
        return started;
      });
      injector.get(DestroyRef).onDestroy(() => subscription.unsubscribe());
      // An answer that was final at once may rest on plain fields, so each page asks again.
      if (subscription.closed) this.#state.visit();
      return own;
    });
    return {
      value: computed(() => source()()),
      set: (value) => untracked(() => latest?.set(value)),
      stop: () => {
        forget();
        scope?.destroy();
      },
      users: 0,
    };
  }
}

function release(answers: Answer[] | undefined): void {
  for (const answer of answers?.splice(0) ?? []) {
    if (!--answer.users) untracked(answer.stop);
  }
}
