import fc from 'fast-check';
import { at } from '../../test/routes';
import { createRouteTable } from '../declaring/route-table';

const PATHS = ['', 'a', 'b', 'a/b', ':x', '{n:integer}', 'a/:y', ':tab?', '*rest', '**'];
const URLS = ['/', '/a', '/b', '/1', '/a/a', '/a/b', '/a/1', '/1/a', '/c/c', '/a/b/1'];

describe('an index that routes join one by one', () => {
  it('matches as one that is built afterwards', () => {
    const join = fc.tuple(fc.constantFrom(...PATHS), fc.nat(), fc.boolean());
    fc.assert(
      fc.property(fc.array(join, { maxLength: 12 }), (joins) => {
        const root = at('').setName('root').build();
        const parents = [root];
        const table = createRouteTable([root]);
        for (const [i, [path, pick, withChild]] of joins.entries()) {
          const canBeParent = !/[?*]/.test(path);
          const builder = at(path)
            .setName(`r${i}`)
            .setParent(parents[pick % parents.length]);
          if (canBeParent && withChild) builder.setChildren(at('b').setName(`c${i}`).build());
          const route = builder.build();
          if (canBeParent) parents.push(route);

          const names = ({ match }) => URLS.map((url) => match(url)?.route.name);
          expect(names(table)).toEqual(names(createRouteTable([root])));
        }
      }),
    );
  });
});
