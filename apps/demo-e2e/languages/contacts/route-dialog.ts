import { afterNextRender, DestroyRef, Directive, inject, output, TemplateRef } from '@angular/core';
import { MatDialog } from '@angular/material/dialog';
import { filter, merge } from 'rxjs';

/** Shows a template in a dialog for as long as its page is on screen. */
@Directive({ selector: 'ng-template[appRouteDialog]' })
export class RouteDialog {
  /** The user has pressed Escape or clicked the backdrop. */
  readonly dismissed = output();

  constructor() {
    const dialog = inject(MatDialog);
    const template = inject(TemplateRef);
    const destroyRef = inject(DestroyRef);

    afterNextRender(() => {
      // Only a navigation closes it, so that `canDeactivate` is always asked.
      const ref = dialog.open(template, { disableClose: true, closeOnNavigation: false });
      const escape = ref.keydownEvents().pipe(filter(({ key }) => key === 'Escape'));
      const dismissals = merge(escape, ref.backdropClick()).subscribe(() => this.dismissed.emit());
      destroyRef.onDestroy(() => {
        dismissals.unsubscribe();
        ref.close();
      });
    });
  }
}
