import { RenderMode, type ServerRoute } from '@angular/ssr';
import { toServerRoute } from 'rdt-router/ssr';
import { DAY, FILE, TAG } from './catalogue.def';
import { later } from './session';
import { OFFER, OLD_ITEM, SALE } from './shop.def';

const tags = ['sea', 'é', 'a b', '日本', 'a+b=c&d', '50%', 'Film (1999)', 'a/b', 'a?b#c;d'];

export const serverRoutes: ServerRoute[] = [
  toServerRoute(TAG, {
    renderMode: RenderMode.Prerender,
    params: () => later(tags.map((tag) => ({ tag }))),
  }),
  toServerRoute(DAY, { renderMode: RenderMode.Prerender, params: [{ day: new Date(2026, 2, 9) }] }),
  toServerRoute(FILE, { renderMode: RenderMode.Server, headers: { 'X-Area': 'files' } }),
  toServerRoute(OFFER, { renderMode: RenderMode.Server, headers: { 'X-Offer': 'by-id' } }),
  toServerRoute(SALE, { renderMode: RenderMode.Server, headers: { 'X-Offer': 'by-day' } }),
  toServerRoute(OLD_ITEM, { renderMode: RenderMode.Server, status: 301 }),
  { path: '**', renderMode: RenderMode.Server },
];
