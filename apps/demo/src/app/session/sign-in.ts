import { ChangeDetectionStrategy, Component, computed, inject } from '@angular/core';
import { injectRdtQuery, RdtRouterService } from 'rdt-router';
import { HOME, NOT_FOUND, SIGN_IN } from '../app.routes.def';
import { Session, type Role } from './session';

@Component({
  selector: 'app-sign-in',
  template: `
    <h1>Sign in</h1>
    <p class="lead" role="status">
      @if (wanted()?.route?.name; as page) {
        “{{ page }}” needs another role.
      }
      You are browsing as a {{ session.role() }}.
    </p>
    <div class="row">
      <button type="button" class="button primary" (click)="signIn('Member')">
        Continue as a Member
      </button>
      <button type="button" class="button" (click)="signIn('Librarian')">
        Continue as a Librarian
      </button>
    </div>
  `,
  changeDetection: ChangeDetectionStrategy.OnPush,
})
export class SignIn {
  readonly #router = inject(RdtRouterService);
  readonly #query = injectRdtQuery(SIGN_IN);

  protected readonly session = inject(Session);

  /** Anyone can write a `returnUrl`, so only one that names a page of this app counts. */
  protected readonly wanted = computed(() => {
    const returnUrl = this.#query.returnUrl();
    const match = returnUrl ? this.#router.parseAbsoluteUrl(returnUrl) : null;
    return match?.route === NOT_FOUND ? null : match;
  });

  protected async signIn(role: Role): Promise<void> {
    this.session.role.set(role);
    const wanted = this.wanted();
    if (!wanted) {
      await this.#router.navigate(HOME, {}, { replaceUrl: true });
    } else if (await this.#router.canBeEntered(wanted.route, wanted.params)) {
      const { route, params, query, fragment } = wanted;
      await this.#router.navigate(route, params, { query, fragment, replaceUrl: true });
    }
  }
}
