import { DECLARE, MODEL, PRESET, ROUTE, WITH } from '../model/keys';
import { RouteModel, type RouteDeclaration } from '../model/route-model';
import type { BRAND, SHAPE } from '../types/keys';
import type { Preset } from '../writing/url-writer';
import type { RdtRoute } from './route';

type RouteClass = new (model: RouteModel, preset: Preset) => RdtRoute;

const NO_PRESET: Preset = {};

/**
 * The members of a route that are no API. They have a class of their own, because TypeScript can
 * lose the symbol keys of a class that another module adds to, as the main entry point does.
 */
export abstract class RouteBase<Model, Shape> {
  declare readonly [BRAND]?: Model;
  declare readonly [SHAPE]: Shape;
  declare readonly [MODEL]: RouteModel;
  declare readonly [PRESET]: Preset;

  protected constructor(model: RouteModel, preset: Preset) {
    this[MODEL] = model;
    this[PRESET] = preset;
    model.route ??= this[ROUTE];
  }

  static [DECLARE](declaration: RouteDeclaration): RdtRoute {
    return new (this as unknown as RouteClass)(new RouteModel(declaration), NO_PRESET);
  }

  get [ROUTE](): RdtRoute {
    return this as unknown as RdtRoute;
  }

  /** Gives a copy that carries these values too. */
  [WITH](change: Preset): RdtRoute {
    return change === NO_PRESET
      ? this[ROUTE]
      : new (this.constructor as RouteClass)(this[MODEL], { ...this[PRESET], ...change });
  }
}
