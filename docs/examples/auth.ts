import { Injectable, signal } from '@angular/core';

@Injectable({ providedIn: 'root' })
export class Auth {
  readonly isAdmin = signal(false);
  readonly isSignedIn = signal(false);
}
