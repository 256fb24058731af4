import { codeOf, errorOf } from '../../test/errors';
import { at, library } from '../../test/routes';
import { createRouteTable } from '../declaring/route-table';

describe('joining routes', () => {
  it('gives each route its members as declared', () => {
    const { AUTHORS, AUTHOR, BOOK, SHELF, SLOT } = library();
    expect([BOOK.name, BOOK.id, BOOK.path, BOOK.pattern]).toEqual([
      'Book',
      'book',
      'book/:bookId',
      '/authors/:authorId/:slug/book/:bookId',
    ]);
    expect(BOOK.parent).toBe(AUTHOR);
    expect(AUTHORS.parent).toBeNull();
    expect(SLOT.parent).toBe(SHELF);
    expect(SHELF.children).toHaveLength(1);
    expect(SHELF.children[0]).toBe(SLOT);
    expect([SLOT.name, SLOT.id, SLOT.tags, SLOT.data]).toEqual([undefined, undefined, [], {}]);
  });

  it('passes on tags, but not data', () => {
    const parent = at('a').setTags('x', 'y').setData({ icon: 'star' }).build();
    const child = at('b').setParent(parent).setTags('y', 'z').build();
    expect([parent.tags, child.tags]).toEqual([
      ['x', 'y'],
      ['x', 'y', 'z'],
    ]);
    expect([parent.data, child.data]).toEqual([{ icon: 'star' }, {}]);
  });

  it('follows a parent that comes after the route was used or copied', () => {
    const leaf = at(':id').build();
    const middle = at('b').setChildren(leaf).build();
    const copy = leaf.withStaticParams({ id: 'x' });
    const table = createRouteTable([leaf]);
    expect([copy.url(), table.has('/b/x')]).toEqual(['/b/x', true]);
    at('a').setChildren(middle).build();
    expect([copy.url(), table.has('/b/x'), table.has('/a/b/x')]).toEqual(['/a/b/x', false, true]);
  });

  it('refuses a second parent, and leaves every route as it was', () => {
    const { BOOK, AUTHOR, SHELF } = library();
    const free = at('free').build();
    const error = errorOf(() => at('x').setParent(SHELF).setChildren(free, BOOK).build());
    expect(error.code).toBe('SECOND_PARENT');
    expect(error.message).toContain('/authors/:authorId/:slug (Author)');
    expect([free.parent, SHELF.children.length]).toEqual([null, 1]);
    expect(BOOK.parent).toBe(AUTHOR);
  });

  it('refuses a cycle', () => {
    const { AUTHORS, BOOK } = library();
    expect(codeOf(() => at('x').setParent(BOOK).setChildren(AUTHORS).build())).toBe('CYCLE');
  });

  it.each([':a?', '*a', '**'])('refuses children below %s', (path) => {
    expect(codeOf(() => at(path).setChildren(at('b').build()).build())).toBe('OPEN_ENDED_PARENT');
    expect(codeOf(() => at('b').setParent(at(path).build()).build())).toBe('OPEN_ENDED_PARENT');
  });

  it('refuses what is no route, such as an import that a cycle left undefined', () => {
    expect(codeOf(() => at('a').setParent(undefined).build())).toBe('NOT_A_ROUTE');
    expect(codeOf(() => at('a').setChildren(at('b')).build())).toBe('NOT_A_ROUTE');
    expect(codeOf(() => createRouteTable([at('b')]))).toBe('NOT_A_ROUTE');
    expect(codeOf(() => createRouteTable([undefined]))).toBe('NOT_A_ROUTE');
  });

  it('refuses a check that is no function, rather than leave the route open', () => {
    expect(codeOf(() => at('a').setCanBeEntered(undefined).build())).toBe('INVALID_PERMISSION');
  });

  it('keeps a built route apart from later changes to its builder', () => {
    const builder = at('a').setName('First');
    const first = builder.build();
    builder.setName('Second').setPath('b');
    expect([first.name, first.url(), builder.build().url()]).toEqual(['First', '/a', '/b']);
  });
});
