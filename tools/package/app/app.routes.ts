import type { Routes } from '@angular/router';
import {
  ADMIN,
  AUTHOR,
  AUTHORS,
  DAY,
  FILE,
  FILES,
  LOGIN,
  NEWS,
  TAG,
  WRITER,
} from './catalogue.def';
import { AuthorPage, MatchPage, PlainPage } from './pages';

export const routes: Routes = [
  // The route that `ng add` declared stays a plain one, as in an app that has just adopted it.
  { path: '', pathMatch: 'full', component: MatchPage },
  { path: 'plain', component: PlainPage },
  AUTHORS.toAngularRoute()
    .setIndexComponent(MatchPage)
    .setChildren(AUTHOR.toAngularRoute().setComponent(AuthorPage).build())
    .build(),
  WRITER.toAngularRoute().setRedirect(AUTHOR).build(),
  ADMIN.toAngularRoute()
    .setLoadChildren(() => import('./admin-module').then((file) => file.AdminModule))
    .build(),
  FILES.toAngularRoute().setChildren(FILE.toAngularRoute().setComponent(MatchPage).build()).build(),
  ...[LOGIN, TAG, DAY, NEWS].map((route) => route.toAngularRoute().setComponent(MatchPage).build()),
];
