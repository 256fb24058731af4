import { PrerenderFallback, RenderMode, type ServerRoute } from '@angular/ssr';
import { createSitemap, toServerRoute, type RdtServerRouteOptions } from 'rdt-router/ssr';
import { AUTHOR, AUTHORS, BOOK, fixedSlot, SHELF, SLOT, tree, type Author } from './routes.test-d';

declare const authors: Author[];
const renderMode = RenderMode.Prerender;

export const serverRoutes: ServerRoute[] = [
  toServerRoute(AUTHORS, { renderMode }),
  toServerRoute(BOOK, { renderMode: RenderMode.Server, status: 200, headers: { vary: 'Cookie' } }),
  toServerRoute(AUTHOR, { renderMode, params: authors, fallback: PrerenderFallback.Client }),
  toServerRoute(AUTHOR, { renderMode, params: async () => authors }),
  toServerRoute(BOOK, { renderMode, params: [{ authorId: 3, slug: 'woolf', bookId: 9 }] }),
  toServerRoute(SLOT, { renderMode, params: () => [{ shelfId: 1, slot: 2 }] }),
  toServerRoute(fixedSlot, { renderMode, params: [{ slot: 2 }] }),
  toServerRoute(tree.day, { renderMode, params: [{ day: new Date() }] }),
  toServerRoute(SHELF, { renderMode, params: [] }),
];

// @ts-expect-error 'string' is not assignable to type 'number'
toServerRoute(SHELF, { renderMode, params: [{ shelfId: '1' }] });
// @ts-expect-error 'string' is not assignable to type 'Date'
toServerRoute(tree.day, { renderMode, params: [{ day: '2026-03-09' }] });
// @ts-expect-error 'slug' is missing
toServerRoute(AUTHOR, { renderMode, params: [{ authorId: 3 }] });
// @ts-expect-error 'shelfId' is missing
toServerRoute(SLOT, { renderMode, params: [{ slot: 2 }] });
// @ts-expect-error 'row' does not exist
toServerRoute(SHELF, { renderMode, params: [{ shelfId: 1, row: 2 }] });
// @ts-expect-error property 'params'
toServerRoute(SHELF, { renderMode: RenderMode.Server, params: [{ shelfId: 1 }] });
// @ts-expect-error 'status' does not exist
toServerRoute(AUTHORS, { renderMode, status: 404 });

// What a function gives is checked too.
type ShelfParams = RdtServerRouteOptions<typeof SHELF, 'shelfId'>['params'];
type TakesFunctionOf<Result> = (() => Result) extends ShelfParams ? true : false;
export const numbers: TakesFunctionOf<Promise<{ shelfId: number }[]>> = true;
export const texts: TakesFunctionOf<{ shelfId: string }[]> = false;
export const laterTexts: TakesFunctionOf<Promise<{ shelfId: string }[]>> = false;

const base = 'https://example.org';
createSitemap([AUTHORS, tree.authors.author(3), { route: AUTHOR, params: authors[0] }], { base });
// @ts-expect-error '"often"' is not assignable
createSitemap([{ route: AUTHORS, changefreq: 'often' }], { base });
