import { menuFromRoutes, type RdtMenuItem } from 'rdt-router/menu';
import { ADMIN, AUTHORS, BOOKS, SHELF } from './app.routes.def';
import { GENRE_NAMES, GENRES } from './catalogue/model';

/** No item says who may see it: the routes' own permissions decide that. */
export const MAIN_MENU: readonly RdtMenuItem[] = [
  BOOKS,
  AUTHORS,
  {
    label: 'Discover',
    items: [
      { label: 'Oldest first', routerLink: BOOKS.withQuery({ sort: 'year' }) },
      {
        label: 'Genres',
        items: GENRES.map((genre) => ({
          label: GENRE_NAMES[genre],
          routerLink: BOOKS.withQuery({ genre: [genre] }),
        })),
      },
      { label: 'Project Gutenberg', href: 'https://www.gutenberg.org', target: '_blank' },
    ],
  },
  SHELF,
  ...menuFromRoutes([ADMIN]),
];
