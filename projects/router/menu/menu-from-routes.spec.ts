import { defineRoutes } from 'rdt-router';
import { menuFromRoutes } from 'rdt-router/menu';
import { at, library } from '../test/routes';

/** Draws items as `Label /url (…)`. */
const draw = (items) =>
  items
    .map(
      ({ label, routerLink, items }) =>
        `${label} ${routerLink.url()}${items ? ` (${draw(items)})` : ''}`,
    )
    .join(', ');

describe('menuFromRoutes', () => {
  const USERS = at('users').setName('Users').build();
  const LOG = at('log').setName('Log').setChildren(at('old').setName('Old').build()).build();
  const LAYOUT = at('').setChildren(USERS, LOG).build();
  const ADMIN = at('admin').setName('Admin').setChildren(LAYOUT).build();
  const WHOLE = 'Admin /admin (Users /admin/users, Log /admin/log (Old /admin/log/old))';

  it('nests named routes, and lifts the children of one without a name', () => {
    expect(draw(menuFromRoutes([ADMIN]))).toBe(WHOLE);
  });

  it('shows a child once where it is listed beside its parent', () => {
    expect(draw(menuFromRoutes([USERS, ADMIN, LAYOUT, LOG]))).toBe(WHOLE);
  });

  it('leaves out what the filter refuses, with its descendants', () => {
    const items = menuFromRoutes([ADMIN], { filter: (route) => route.name !== 'Log' });
    expect(draw(items)).toBe('Admin /admin (Users /admin/users)');
  });

  it('leaves out a catch-all and routes that need params, but not an optional param', () => {
    const routes = [
      library().AUTHORS,
      at('**').setName('Lost').build(),
      at('news/:day?').setName('News').build(),
    ];
    expect(draw(menuFromRoutes(routes))).toBe('Authors /authors, News /news');
  });

  it('hands fixed params down', () => {
    const TEAM = at('teams/:team')
      .setName('Team')
      .setChildren(at('chat').setName('Chat').build())
      .build();
    expect(draw(menuFromRoutes([TEAM.withStaticParams({ team: 'red' })]))).toBe(
      'Team /teams/red (Chat /teams/red/chat)',
    );
  });

  it('takes a tree, or one node of it', () => {
    const tree = defineRoutes({
      shop: {
        name: 'Shop',
        children: { sale: { name: 'Sale' }, item: { name: 'Item', path: ':id' } },
      },
      help: { name: 'Help' },
    });
    expect(draw(menuFromRoutes(tree))).toBe('Shop /shop (Sale /shop/sale), Help /help');
    expect(draw(menuFromRoutes([tree.shop.sale]))).toBe('Sale /shop/sale');
  });

  it('puts the children of a home route beside it', () => {
    const home = at('').setName('Home').setChildren(at('a').setName('A').build()).build();
    expect(menuFromRoutes([home]).map(({ label, items }) => [label, items])).toEqual([
      ['Home', undefined],
      ['A', undefined],
    ]);
  });
});
