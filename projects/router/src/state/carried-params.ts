import { computed, inject, Injectable, type Signal } from '@angular/core';
import { Router } from '@angular/router';
import { MODEL, type PathParam, type QueryParam, type RouteModel } from '../support/core';
import { Arrival, placeAt, placeOf, type Place } from './arrival';
import { MatchReader, pathThrough } from './match-reader';
import { readTexts, textsOf } from './query-texts';
import { RouterState } from './router-state';

/** Finds the values of sticky params, which a link takes from where the app is. */
@Injectable({ providedIn: 'root' })
export class CarriedParams {
  readonly #router = inject(Router);
  readonly #state = inject(RouterState);
  readonly #arrival = inject(Arrival);
  readonly #reader = inject(MatchReader);
  /** One signal for each param, so that its links only wake when its own text changes. */
  readonly #texts = new WeakMap<object, Signal<string | undefined>>();

  readonly #onScreen: Signal<Place> = computed(() => {
    const { url, root } = this.#state.snapshot();
    return url
      ? { ...placeOf(root), queryParams: this.#state.query() }
      : placeAt(this.#router.parseUrl(this.#state.browserUrl()));
  });

  /** @param arriving Takes the value from the URL that the navigation under way has asked for. */
  path(param: PathParam, target: RouteModel, arriving?: boolean): unknown {
    const text = this.#text(param, arriving, (place) => this.#pathText(param, target, place));
    return text && param.codec.read(text);
  }

  query(param: QueryParam, arriving?: boolean): unknown {
    const texts = this.#text(param, arriving, ({ queryParams }) =>
      param.keys.some((key) => key in queryParams) ? textsOf(param, queryParams) : undefined,
    );
    return texts && readTexts(param, texts);
  }

  #text(
    param: object,
    arriving: boolean | undefined,
    textIn: (place: Place) => string | undefined,
  ): string | undefined {
    if (!this.#texts.has(param)) {
      this.#texts.set(
        param,
        computed(() => textIn(this.#onScreen())),
      );
    }
    // It is read in any case, so that a `computed` that first runs during a navigation follows it.
    const onScreen = this.#texts.get(param)!();
    const places = arriving ? this.#arrival.places() : [];
    return places[0] ? places.map(textIn).find((text) => text !== undefined) : onScreen;
  }

  #pathText(param: PathParam, target: RouteModel, { steps }: Place): string | undefined {
    const here = this.#reader.match(steps)?.route[MODEL];
    // Another route may have a sticky param of this name too, as `:lang` and `admin/:lang` do.
    const same = here?.layout.params.find((each) => each.sticky && each.name === param.name);
    if (here && !same && !here.own.catchAll) return undefined;

    // A plain route or a `**` has no params of ours, so its URL is read as the target's would be.
    const { segments } = (same ? here! : target).layout;
    const position = segments.indexOf(same ?? param);
    const texts = pathThrough(steps).split('/').slice(1).map(decodeURIComponent);
    const text = texts[position];
    const fits = segments
      .slice(0, position)
      .every((each, i) => typeof each !== 'string' || each === texts[i]);
    const isFixedText = steps.some((step) => step.routeConfig?.path?.split('/').includes(text));
    return same || (fits && !isFixedText) ? text : undefined;
  }
}
