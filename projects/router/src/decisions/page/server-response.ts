import { ErrorHandler, inject, RESPONSE_INIT } from '@angular/core';
import { NavigationCancel, RoutesRecognized } from '@angular/router';
import { RdtError } from 'rdt-router/core';
import { endsInCatchAll, MatchReader, type Step } from '../../state/match-reader';
import { primaryRoutes } from '../../state/paths';
import { ROUTE_TABLE } from '../../state/route-table';
import { MODEL, SegmentKind, type RouteModel } from '../../support/core';
import { specificityThrough } from '../choice/step-specificity';
import { Redirects } from '../redirects';
import { onRouterEvent } from '../../support/router-events';

/**
 * Angular's server picks the status and the headers by a route's pattern, and knows no types. For
 * `/books/abc` it picks those of `books/{id:integer}`. This corrects them once the page is known.
 */
export function correctServerResponse(): void {
  const models = inject(ROUTE_TABLE).models();
  reportConflicts(models);
  const response = inject(RESPONSE_INIT, { optional: true });
  if (!response) return;
  const reader = inject(MatchReader);
  const redirects = inject(Redirects);
  const { status } = response;

  onRouterEvent((event) => {
    // Angular answers a redirect with this status, and that cannot be 404.
    if (event instanceof NavigationCancel) response.status = status;
    if (!(event instanceof RoutesRecognized)) return;
    if (redirects.trail[1] || event.url !== event.urlAfterRedirects) return;

    const steps = primaryRoutes(event.state.root);
    const texts = steps.flatMap((step) => step.url).map((segment) => segment.path);
    const opened = reader.match(steps)?.route[MODEL];
    const notFound = endsInCatchAll(steps);
    const mistaken = models.filter(
      (model) => model !== opened && fitsUntyped(model, texts) && !hasMoreFixedText(steps, model),
    );
    if (!mistaken[0]) return;

    const picked = mistaken.find((model) => carries(response, model.serverRoute));
    if (picked) replaceFields(response, picked, opened);
    // No redirect has happened, so its status would come without a location.
    const current = response.status ?? 200;
    if (current < 400 && (notFound || current >= 300)) response.status = notFound ? 404 : undefined;
  });
}

/** The pattern without names and types, which is all that Angular's server tells routes apart by. */
function untyped({ layout, own }: RouteModel): string {
  const parts = layout.segments.map((segment) => (typeof segment === 'string' ? segment : '*'));
  return parts.join('/') + (own.openEnded ? '/**' : '');
}

/** Angular's server prefers fixed text to a param, and compares from left to right. */
function hasMoreFixedText(steps: readonly Step[], model: RouteModel): boolean {
  const { kinds } = specificityThrough(steps);
  const isFixed = (i: number): boolean => kinds[i] === SegmentKind.Fixed;
  const differs = model.layout.segments.findIndex(
    (segment, i) => (typeof segment === 'string') !== isFixed(i),
  );
  return isFixed(differs);
}

/** Tells whether a route with params would take these segments if it had no types. */
function fitsUntyped({ layout, own }: RouteModel, texts: string[]): boolean {
  const { segments, params } = layout;
  return (
    !!params[0] &&
    !own.catchAll &&
    (texts.length === segments.length || (params.at(-1)!.rest && texts.length > segments.length)) &&
    segments.every((segment, i) => typeof segment !== 'string' || segment === texts[i])
  );
}

function carries(response: ResponseInit, fields: RouteModel['serverRoute']): boolean {
  const headers = new Headers(response.headers);
  return (
    !!fields &&
    fields.status === response.status &&
    Object.entries(fields.headers ?? {}).every(([name, value]) => headers.get(name) === value)
  );
}

function replaceFields(response: ResponseInit, from: RouteModel, to: RouteModel | undefined): void {
  const headers = new Headers(response.headers);
  for (const name in from.serverRoute?.headers) headers.delete(name);
  for (const [name, value] of Object.entries(to?.serverRoute?.headers ?? {})) {
    headers.set(name, value);
  }
  response.headers = headers;
  response.status = to?.serverRoute?.status;
}

/** A render mode is picked before the app runs, so two routes with one pattern have to share it. */
function reportConflicts(models: RouteModel[]): void {
  const byPattern = new Map<string, RouteModel>();
  for (const model of models.filter((each) => each.serverRoute)) {
    const other = byPattern.get(untyped(model)) ?? model;
    byPattern.set(untyped(model), other);
    if (other.serverRoute!.renderMode === model.serverRoute!.renderMode) continue;
    inject(ErrorHandler).handleError(
      new RdtError('CONFLICTING_RENDER_MODES', `${other.label} and ${model.label}`),
    );
  }
}
