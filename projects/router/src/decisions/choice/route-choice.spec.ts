import fc from 'fast-check';
import { createRouteTable } from 'rdt-router';
import { page, plain, show, startApp } from '../../../test/app';
import { at } from '../../../test/routes';

describe("Angular's choice of a route", () => {
  const start = () => {
    const routes = [
      '**',
      'u/:name/posts',
      'u/{id:number}',
      'u/new',
      'docs/:page?',
      'files/*path',
    ].map((path) => at(path).build());
    return startApp(
      routes,
      routes.map((route) => show(route, route.path)),
    );
  };

  it.each([
    ['/u/new', '[u/new]', {}],
    ['/u/1', '[u/:id]', { id: 1 }],
    ['/u/1/', '[u/:id]', { id: 1 }],
    ['/u/1/?x=1#f', '[u/:id]', { id: 1 }],
    ['/u;k=v/1', '[u/:id]', { id: 1 }],
    ['/u/1;id=2', '[u/:id]', { id: 1 }],
    ['/u/new/posts', '[u/:name/posts]', { name: 'new' }],
    ['/docs', '[docs/:page?]', {}],
    ['/docs/', '[docs/:page?]', {}],
    ['/docs/a', '[docs/:page?]', { page: 'a' }],
    ['/files/a/b%20c', '[files/*path]', { path: 'a/b c' }],
    ...[
      '/u/abc',
      '/u/12abc',
      '/u/0x10',
      '/u/9007199254740993',
      '/u/',
      '/files',
      '/docs/a/b',
      '/constructor',
    ].map((url) => [url, '[**]', {}]),
  ])('shows %s as %s', async (url, text, params) => {
    const app = start();
    expect(await app.visit(url)).toBe(text);
    expect(app.rdt.currentMatch().params).toEqual(params);
  });

  it('keeps the query, the fragment and the state when it drops a trailing slash', async () => {
    const app = start();
    await app.visit('/u/1/?x=a/#f', { state: { from: 'here' } });
    expect([app.router.url, app.location.getState()]).toEqual([
      '/u/1?x=a%2F#f',
      expect.objectContaining({ from: 'here' }),
    ]);
  });

  it('loads no lazy code for a route that loses', async () => {
    const [SLUG, ABOUT] = [':slug', 'about'].map((path) => at(path).build());
    const load = jest.fn(() => [plain('', 'lazy')]);
    const app = startApp(
      [SLUG, ABOUT],
      [page(SLUG, 'slug').setLoadChildren(load).build(), show(ABOUT, 'about')],
    );
    expect([await app.visit('/about'), load.mock.calls.length]).toEqual(['[about]', 0]);
  });

  it.each([
    [
      'lazy children',
      (USERS) =>
        page(USERS, 'users')
          .setLoadChildren(() => [plain('', 'list')])
          .build(),
    ],
    ['a plain catch-all', (USERS) => show(USERS, 'users', plain('**', '404'))],
    ['a plain param', (USERS) => show(USERS, 'users', plain(':name', 'name'))],
  ])(
    'does not let a route with %s take the URL of a better one, refused or not',
    async (_, bind) => {
      for (const allowed of [true, false]) {
        const USERS = at('users')
          .setCanBeEntered(() => allowed)
          .build();
        const PROFILE = at('users/{id:integer}').build();
        const app = startApp([USERS, PROFILE], [bind(USERS), show(PROFILE, 'profile')]);
        expect(await app.visit('/users/1')).toBe('[profile]');
      }
    },
  );

  it.each([true, false])(
    'tries lazy children before an eager catch-all (declared: %p)',
    async (declared) => {
      const ADMIN = at('admin').build();
      const USERS = at('users').setParent(ADMIN).build();
      const notFound = declared
        ? show(at('**').setParent(ADMIN).build(), '404')
        : plain('**', '404');
      const app = startApp(
        [ADMIN],
        [
          page(ADMIN, 'admin', notFound)
            .setLoadChildren(() => [show(USERS, 'users')])
            .build(),
        ],
      );
      expect([await app.visit('/admin/users'), await app.visit('/admin/x')]).toEqual([
        '[admin][users]',
        '[admin][404]',
      ]);
    },
  );

  it("is the table's, for any tree in any order of declaration and binding", async () => {
    const segment = fc.constantFrom(
      'a',
      'b',
      '1',
      ':s',
      '{i:integer}',
      '{n:number}',
      '{f:boolean}',
    );
    const inner = fc.uniqueArray(segment, { maxLength: 2 }).map((parts) => parts.join('/'));
    const leaf = fc
      .tuple(inner, fc.constantFrom('', '', '', ':o?', '{k?:integer}', '*r', '**'))
      .map((parts) => parts.filter(Boolean).join('/'));
    const forest = (depth: number) =>
      fc.array(
        fc.oneof(
          fc.record({ path: leaf, order: fc.nat() }),
          ...(depth
            ? [
                fc.record({
                  path: inner,
                  order: fc.nat(),
                  lazy: fc.boolean(),
                  children: forest(depth - 1),
                }),
              ]
            : []),
        ),
        { minLength: 1, maxLength: 4 },
      );
    const url = fc
      .array(fc.constantFrom('a', 'b', '1', '2', '2.5', 'true', 'x', 'a;m=1'), { maxLength: 4 })
      .map((parts) => '/' + parts.join('/'));

    let matched = 0;
    await fc.assert(
      fc.asyncProperty(
        forest(2),
        fc.array(url, { minLength: 8, maxLength: 8 }),
        async (nodes, urls) => {
          let count = 0;
          const declare = (node) => {
            const children = (node.children ?? []).map(declare);
            return {
              ...node,
              children,
              route: at(node.path)
                .setId(`r${count++}`)
                .setChildren(...children.map((child) => child.route))
                .build(),
            };
          };
          const bind = (siblings) =>
            [...siblings]
              .sort((a, b) => a.order - b.order)
              .map(({ route, children, lazy }) =>
                lazy
                  ? page(route, route.id)
                      .setLoadChildren(() => bind(children))
                      .build()
                  : show(route, route.id, ...bind(children)),
              );
          const roots = nodes.map(declare);
          const table = createRouteTable(roots.map((root) => root.route));
          const app = startApp(table.routes, bind(roots));

          for (const each of urls) {
            const expected = table.match(each);
            const text = await app
              .visit(each)
              .catch((error) => (error.code === 4002 ? null : Promise.reject(error)));
            // Angular takes `/` with no route at all for an empty page.
            expect(text || null).toBe(
              expected && expected.chain.map((route) => `[${route.id}]`).join(''),
            );
            if (!expected) continue;
            matched++;
            expect(app.rdt.currentMatch().route).toBe(expected.route);
            expect(app.rdt.currentMatch().params).toEqual(expected.params);
            let snapshot = app.router.routerState.snapshot.root;
            for (const route of expected.chain) {
              snapshot = snapshot.firstChild;
              for (const [name, value] of Object.entries(expected.get(route))) {
                expect(snapshot.params[name]).toBe(String(value));
              }
            }
          }
        },
      ),
    );
    expect(matched).toBeGreaterThan(300);
  });
});
