import { inject } from '@angular/core';
import { RdtRouteBuilder } from 'rdt-router';
import { later, Session } from './session';

export const AUTHORS = new RdtRouteBuilder().setName('Authors').setPath('authors').build();
export const AUTHOR = new RdtRouteBuilder()
  .setName('Author')
  .setParent(AUTHORS)
  .setPath('{authorId:integer}')
  .setTitle(({ params }) => later(`Author ${params.authorId} for ${inject(Session).user()}`))
  .build();
export const WRITER = new RdtRouteBuilder().setPath('writers/:authorId').build();

export const ADMIN = new RdtRouteBuilder()
  .setName('Admin')
  .setPath('admin')
  .setCanBeEntered(() => later(inject(Session).user() === 'ada'))
  .build();
export const USER = new RdtRouteBuilder()
  .setName('User')
  .setParent(ADMIN)
  .setPath('users/{userId:integer}')
  .build();
export const LOGIN = new RdtRouteBuilder().setName('Sign in').setPath('login').build();

export const TAG = new RdtRouteBuilder().setName('Tag').setPath('tags/:tag').build();
export const DAY = new RdtRouteBuilder().setName('Day').setPath('days/{day:date}').build();

export const FILE = new RdtRouteBuilder().setPath('*path').build();
export const FILES = new RdtRouteBuilder().setPath('files').setChildren(FILE).build();
export const NEWS = new RdtRouteBuilder().setPath('news/{year?:integer}').build();

export const catalogue = [AUTHORS, WRITER, ADMIN, LOGIN, TAG, DAY, FILES, NEWS];
