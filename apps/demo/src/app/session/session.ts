import { computed, Injectable } from '@angular/core';
import { storedSignal } from './stored-signal';

export const ROLES = ['Guest', 'Member', 'Librarian'] as const;
export type Role = (typeof ROLES)[number];

/** Who is reading. A real app would ask its server, which would also enforce the answer. */
@Injectable({ providedIn: 'root' })
export class Session {
  readonly role = storedSignal<Role>(
    'role',
    (stored) => ROLES.find((role) => role === stored) ?? 'Guest',
  );
  /** The ids of the books on the reader's shelf. */
  readonly shelf = storedSignal<readonly number[]>('shelf', (stored) =>
    Array.isArray(stored) ? stored.filter(Number.isInteger) : [],
  );

  readonly isSignedIn = computed(() => this.role() !== 'Guest');
  readonly isLibrarian = computed(() => this.role() === 'Librarian');
}
