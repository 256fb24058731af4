import { Component, computed, inject, signal } from '@angular/core';
import { FormsModule } from '@angular/forms';
import { MatButton } from '@angular/material/button';
import { MatDialogModule } from '@angular/material/dialog';
import { TranslocoPipe, TranslocoService } from '@jsverse/transloco';
import { injectRdtParams, RdtRouterService } from 'rdt-router';
import { CONTACT, CONTACTS } from '../app.routes.def';
import { ALL_CONTACTS } from './contacts';
import { RouteDialog } from './route-dialog';

@Component({
  imports: [FormsModule, MatButton, MatDialogModule, RouteDialog, TranslocoPipe],
  template: `
    <ng-template appRouteDialog (dismissed)="close()">
      <h2 mat-dialog-title>{{ contact()?.name }}</h2>
      <mat-dialog-content>
        <label>{{ 'note' | transloco }} <input [(ngModel)]="note" /></label>
      </mat-dialog-content>
      <mat-dialog-actions>
        <button type="button" matButton (click)="close()">{{ 'close' | transloco }}</button>
      </mat-dialog-actions>
    </ng-template>
  `,
})
export class ContactDialog {
  readonly #router = inject(RdtRouterService);
  readonly #transloco = inject(TranslocoService);
  readonly #params = injectRdtParams(CONTACT);

  protected readonly contact = computed(() =>
    ALL_CONTACTS.find(({ id }) => id === this.#params().id),
  );
  protected readonly note = signal('');

  mayClose(): boolean {
    return !this.note() || confirm(this.#transloco.translate('discard'));
  }

  protected async close(): Promise<void> {
    await this.#router.navigate(
      CONTACTS,
      {},
      { queryParamsHandling: 'preserve', scroll: 'manual' },
    );
  }
}
