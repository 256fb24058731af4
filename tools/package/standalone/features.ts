import { redirectTo, withDeniedRedirect, withMiddleware, withPreloadOnIntent } from 'rdt-router';
import { AUTHORS, LOGIN } from './catalogue.def';
import { later } from './session';

export const features = [
  withDeniedRedirect(LOGIN),
  withMiddleware(({ to }) => later(to.url !== '/authors/0' || redirectTo(AUTHORS))),
  withPreloadOnIntent(),
];
