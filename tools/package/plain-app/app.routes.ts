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
      {
        path: ':shopId/reviews',
        loadChildren: () => import('./reviews-module').then((file) => file.ReviewsModule),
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
  {
    path: 'brands/:brand/reviews',
    loadChildren: () => import('./reviews-module').then((file) => file.ReviewsModule),
  },
  {
    path: 'legal',
    children: ['Terms', 'Privacy'].map((title) => ({
      path: `our-${title}`,
      component: HomePage,
      title,
    })),
  },
  { path: '**', component: NotFoundPage },
];
