import { DefaultUrlSerializer, UrlSerializer, type UrlTree } from '@angular/router';
import { notFound } from 'rdt-router';
import { B, bind, expectAsAngular, outcome, P } from './sketch';

class TrailingSlashes extends DefaultUrlSerializer {
  override serialize(tree: UrlTree) {
    return super.serialize(tree).replace(/^([^?#]*[^/?#])(?=[?#]|$)/, '$1/');
  }
}

describe('a serializer that does not read back what it writes', () => {
  const options = { providers: [{ provide: UrlSerializer, useClass: TrailingSlashes }] };

  it('lets a navigation start over', () =>
    expectAsAngular(
      [B('u/:id', 'user'), B('u/new', 'new', { canMatch: [() => false] })],
      '/u/new',
      '[user]',
      options,
    ));

  it.each([
    ['/u/1;id=2', '/u/1/', '[user]'],
    ['/u/1/', '/u/1/', '[user]'],
    ['/gone', '/gone/', '[404]'],
  ])('has %s end at %s', async (asked, url, text) => {
    const { declared, routes } = bind([
      B('u/:id', 'user'),
      B('gone', 'gone', { canActivate: [() => notFound()] }),
      P('**', '404'),
    ]);
    expect(await outcome(declared, routes, asked, options)).toEqual({ url, text, errors: [] });
  });
});
