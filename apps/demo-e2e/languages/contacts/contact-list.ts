import { Component, computed } from '@angular/core';
import { FormsModule } from '@angular/forms';
import { RouterOutlet } from '@angular/router';
import { TranslocoPipe } from '@jsverse/transloco';
import { injectRdtQuery, RDT_LINK_DIRECTIVES } from 'rdt-router';
import { CONTACT, CONTACTS } from '../app.routes.def';
import { ALL_CONTACTS } from './contacts';

@Component({
  imports: [FormsModule, RDT_LINK_DIRECTIVES, RouterOutlet, TranslocoPipe],
  template: `
    <h1>{{ 'contacts' | transloco }}</h1>
    <label>{{ 'filter' | transloco }} <input [(ngModel)]="query.q" /></label>
    <ul>
      @for (contact of shown(); track contact.id) {
        <li>
          <a
            [rdtRouterLink]="CONTACT"
            [params]="contact"
            queryParamsHandling="preserve"
            scroll="manual"
            >{{ contact.name }}</a
          >
        </li>
      }
    </ul>
    <router-outlet />
  `,
  styles: 'li { padding-block: 0.5rem; }',
})
export class ContactList {
  protected readonly CONTACT = CONTACT;
  protected readonly query = injectRdtQuery(CONTACTS);
  protected readonly shown = computed(() =>
    ALL_CONTACTS.filter(({ name }) => name.includes(this.query.q())),
  );
}
