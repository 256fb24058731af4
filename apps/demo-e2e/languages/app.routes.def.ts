import { inject, Injectable, signal } from '@angular/core';
import { RdtRouteBuilder } from 'rdt-router';

export const LANGUAGES = ['en', 'de'] as const;

@Injectable({ providedIn: 'root' })
export class Auth {
  readonly isSignedIn = signal(false);
}

// The names are keys of the files in `i18n`.

export const ROOT = new RdtRouteBuilder().setPath('').build();

export const LANG = new RdtRouteBuilder()
  .setName('home')
  .setPath(':lang')
  .setParam('lang', LANGUAGES, { sticky: true, default: 'en' })
  .build();

export const CONTACTS = new RdtRouteBuilder()
  .setParent(LANG)
  .setName('contacts')
  .setPath('contacts')
  .setQueryParam('q', 'string', { default: '' })
  .build();

export const CONTACT = new RdtRouteBuilder()
  .setParent(CONTACTS)
  .setName('contact')
  .setPath('{id:integer}')
  .build();

export const ACCOUNT = new RdtRouteBuilder()
  .setParent(LANG)
  .setName('account')
  .setPath('account')
  .setCanBeEntered(() => inject(Auth).isSignedIn())
  .build();

export const LOGIN = new RdtRouteBuilder()
  .setParent(LANG)
  .setName('login')
  .setPath('login')
  .setQueryParam('returnUrl', 'string')
  .build();
