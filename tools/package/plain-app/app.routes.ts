import { inject } from '@angular/core';
import { Router, type Routes } from '@angular/router';
import { HomePage, ItemPage, NotFoundPage, ShopList, ShopPage, SignInPage } from './pages';
import { PATHS } from './paths';

export const routes: Routes = [
  { path: '', component: HomePage },
  { path: PATHS.signIn, component: SignInPage, title: 'Sign in' },
  {
    path: PATHS.shops,
    children: [
      { path: '', component: ShopList },
      {
        path: ':shopId',
        component: ShopPage,
        children: [{ path: 'items/:item', component: ItemPage }],
      },
      // Angular never gets here, and must not after the migration.
      { path: 'new', component: SignInPage },
    ],
  },
  {
    path: 'account',
    component: HomePage,
    canActivate: [() => inject(Router).createUrlTree(['/', PATHS.signIn])],
  },
  { path: 'help', loadChildren: () => import('./help-module').then((file) => file.HelpModule) },
  { path: '**', component: NotFoundPage },
];
