import { DOCUMENT, inject, Injectable, REQUEST, signal } from '@angular/core';

/** Knows the user from a cookie, on the server as in the browser. */
@Injectable({ providedIn: 'root' })
export class Session {
  readonly user = signal(/user=(\w+)/.exec(readCookies())?.[1] ?? 'guest');
}

function readCookies(): string {
  const document = inject(DOCUMENT);
  return typeof window === 'undefined'
    ? (inject(REQUEST)?.headers.get('cookie') ?? '')
    : document.cookie;
}

/** Answers as a remote service would, without telling Angular that something is pending. */
export function later<Value>(value: Value): Promise<Value> {
  return new Promise((resolve) => setTimeout(resolve, 100, value));
}
