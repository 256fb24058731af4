import { bindRoute } from 'rdt-router';
import { AUTHORS, SHELF, SLOT, tree } from './routes.test-d';

class Page {
  readonly name = 'page';
}

bindRoute(SHELF, { index: Page, children: [bindRoute(SLOT, { component: Page, title: 'Slot' })] });
bindRoute(tree.authors, { loadChildren: async () => [], canMatch: [() => true] });
bindRoute(SHELF, { redirect: AUTHORS });
bindRoute(SHELF, { redirect: tree.authors });
bindRoute(SHELF, { redirect: { to: SLOT } });
bindRoute(SHELF, { redirect: { to: SLOT, params: ({ shelfId }) => ({ shelfId, slot: shelfId }) } });

// @ts-expect-error 'path' does not exist
bindRoute(SHELF, { path: 'other', component: Page });
// @ts-expect-error 'redirectTo' does not exist
bindRoute(SHELF, { redirectTo: '/' });
// @ts-expect-error 'slot' is missing
bindRoute(SHELF, { redirect: { to: SLOT, params: ({ shelfId }) => ({ shelfId }) } });
// @ts-expect-error 'string' is not assignable to type 'number'
bindRoute(SHELF, { redirect: { to: SLOT, params: ({ shelfId }) => ({ shelfId, slot: 'a' }) } });
