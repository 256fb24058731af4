// Stands in for the sign-in service of the manual's example app.

import { Injectable, signal } from '@angular/core';

@Injectable({ providedIn: 'root' })
export class Auth {
  readonly isAdmin = signal(false);
  readonly isSignedIn = signal(false);

  async mayReadLoan(loanId: number): Promise<boolean> {
    return loanId < 100;
  }
}
