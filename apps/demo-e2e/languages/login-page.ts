import { Component, inject } from '@angular/core';
import { Router } from '@angular/router';
import { TranslocoPipe } from '@jsverse/transloco';
import { injectRdtQuery, RdtRouterService } from 'rdt-router';
import { Auth, LOGIN } from './app.routes.def';

@Component({
  imports: [TranslocoPipe],
  template: `
    <h1>{{ 'login' | transloco }}</h1>
    <button type="button" (click)="signIn()">{{ 'login' | transloco }}</button>
  `,
})
export class LoginPage {
  readonly #auth = inject(Auth);
  readonly #router = inject(Router);
  readonly #rdtRouter = inject(RdtRouterService);
  readonly #query = injectRdtQuery(LOGIN);

  protected async signIn(): Promise<void> {
    this.#auth.isSignedIn.set(true);
    const url = this.#query.returnUrl() ?? '/';
    const isOurs = url.startsWith('/') && this.#rdtRouter.parseAbsoluteUrl(url);
    await this.#router.navigateByUrl(isOurs ? url : '/', { replaceUrl: true });
  }
}
