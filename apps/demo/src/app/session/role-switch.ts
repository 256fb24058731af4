import { ChangeDetectionStrategy, Component, inject } from '@angular/core';
import { RdtHistory } from 'rdt-router';
import { ROLES, Session, type Role } from './session';

@Component({
  selector: 'app-role-switch',
  template: `
    <div class="row" role="radiogroup" aria-label="Role">
      @for (role of roles; track role) {
        <label class="chip">
          <input
            type="radio"
            name="role"
            [checked]="role === session.role()"
            (change)="become(role)"
          />
          {{ role }}
        </label>
      }
    </div>
  `,
  styles: '.row { gap: 0.25rem; }',
  changeDetection: ChangeDetectionStrategy.OnPush,
})
export class RoleSwitch {
  readonly #history = inject(RdtHistory);

  protected readonly session = inject(Session);
  protected readonly roles = ROLES;

  protected async become(role: Role): Promise<void> {
    this.session.role.set(role);
    // Menus and links follow by themselves. This also asks whether the open page may stay.
    await this.#history.refresh();
  }
}
