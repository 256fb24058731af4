import { RdtError } from 'rdt-router/core';
import { gateExtensions } from '../../decisions/gate/extensions';
import { NotFoundPages } from '../../decisions/not-found/not-found-pages';

/**
 * Ends a loader, or a guard or resolver of a bound route, with "not found". The nearest `**` shows,
 * the address stays as it was asked for, and a server answers 404.
 *
 * @example
 * const loadBook = defineLoader(BOOK, ({ params }) => inject(Books).find(params.id) ?? notFound());
 */
export const notFound: () => never = /* @__PURE__ */ (() => {
  // It is thrown where there is no injector, so the gate has to be ready for it beforehand. A bundler
  // drops this together with the function.
  gateExtensions.add(NotFoundPages);
  return () => {
    throw new RdtError('NOT_FOUND');
  };
})();
