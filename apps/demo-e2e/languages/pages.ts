import { Component } from '@angular/core';
import { RouterLink } from '@angular/router';
import { TranslocoPipe } from '@jsverse/transloco';
import { RDT_LINK_DIRECTIVES } from 'rdt-router';
import { CONTACTS } from './app.routes.def';

@Component({
  imports: [RDT_LINK_DIRECTIVES, RouterLink, TranslocoPipe],
  template: `
    <h1>{{ 'home' | transloco }}</h1>
    <p>
      <a [routerLink]="['/', { outlets: { side: 'help' } }]">{{ 'help' | transloco }}</a>
    </p>
    <p>
      <a [rdtRouterLink]="CONTACTS" preserveOutlets>{{ 'browse' | transloco }}</a>
    </p>
  `,
})
export class HomePage {
  protected readonly CONTACTS = CONTACTS;
}

@Component({ imports: [TranslocoPipe], template: `<h1>{{ 'account' | transloco }}</h1>` })
export class AccountPage {}
