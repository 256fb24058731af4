import {
  RdtRoute,
  type RdtAnswer,
  type RdtMerge,
  type RdtParamType,
  type RdtParamValue,
  type RdtQueryValue,
  type RdtRootShape,
  type RdtRouteLike,
  type RdtRouteShape,
  type RdtShape,
  type RdtTitleAnswer,
} from 'rdt-router/core';
import { toAngularRoute, type RdtAngularRoute } from '../binding/angular-route';
import {
  DECLARE,
  type None,
  type ParamsBelow,
  type RouteDeclaration,
  type SHAPE,
  type UrlBelow,
} from '../../support/core';
import type { CallbackParams, Fitting, OwnParams, ParamName, QueryOptions } from './builder-types';

declare module 'rdt-router/core' {
  interface RdtRoute<Model, Shape> {
    /**
     * Starts binding this route to components and guards.
     *
     * @example
     * const routes = [AUTHORS.toAngularRoute().setComponent(AuthorList).build()];
     */
    toAngularRoute(): RdtAngularRoute<RdtRoute<Model, Shape>>;
  }
}

// Core must not know Angular, and a subclass would split `RdtRoute` into two types, with matches
// and tables giving the wrong one. So this entry point adds the one method that needs Angular.
RdtRoute.prototype.toAngularRoute = function (this: RdtRoute) {
  return toAngularRoute(this);
};

/**
 * Declares a route. The optional `Model` is the entity that the route shows: its params must be
 * fields of it, and a link then takes a whole entity.
 *
 * @example
 * const BOOK = new RdtRouteBuilder().setName('Book').setPath('books/{bookId:integer}').build();
 */
export class RdtRouteBuilder<
  Model extends object = never,
  Path extends string = string,
  Types = unknown,
  Parent extends RdtRouteShape = RdtRootShape,
  Query = None,
  Sticky = never,
> {
  readonly #declaration: RouteDeclaration = {};

  /**
   * Sets the route's own part of the URL: `a/b`, `:id`, `{id:number}`, an optional `:id?` or
   * `{id?:number}` at the end, a rest `*path`, the catch-all `**`, or `''` for a layout or index.
   */
  setPath<NewPath extends string>(
    pattern: NewPath,
  ): RdtRouteBuilder<Model, NewPath, Types, Parent, Query, Sticky> {
    return this.#set('path', pattern);
  }

  /**
   * Gives a path param its type. Without one, it is a string. A `sticky` param may be left out of a
   * link, which then takes it from the current URL, or else from `default`.
   */
  setParam<
    Name extends ParamName<Model, Path>,
    const Type extends RdtParamType,
    IsSticky extends boolean = false,
  >(
    name: Name,
    type: Fitting<Type, Model, Name>,
    options?: { sticky: IsSticky; default?: NoInfer<RdtParamValue<Type>> },
  ): RdtRouteBuilder<
    Model,
    Path,
    RdtMerge<Types, { [Key in Name]: RdtParamValue<Type> }>,
    Parent,
    Query,
    [IsSticky] extends [true] ? Sticky | Name : Sticky
  > {
    return this.#set('params', {
      ...this.#declaration.params,
      [name]: { ...options, type: type as Type },
    });
  }

  /**
   * Declares a query param, which descendants inherit. Text that its type refuses reads as the
   * default, and a value that equals the default is left out of the URL. A `sticky` one is carried
   * from the current URL to each link whose route has it.
   */
  setQueryParam<
    Name extends string,
    const Type extends RdtParamType,
    const Options extends QueryOptions<Type> = { array?: false },
  >(
    name: Name,
    type: Type,
    options?: Options,
  ): RdtRouteBuilder<
    Model,
    Path,
    Types,
    Parent,
    RdtMerge<Query, { [Key in Name]: RdtQueryValue<Type, Options> }>,
    Sticky
  > {
    return this.#set('query', { ...this.#declaration.query, [name]: { ...options, type } });
  }

  /** Puts the route below another. Its type then knows the params and query of its ancestors. */
  setParent<NewParent extends RdtRouteLike>(
    route: NewParent,
  ): RdtRouteBuilder<Model, Path, Types, NewParent[SHAPE], Query, Sticky> {
    return this.#set('parent', route);
  }

  /** Puts routes below this one. A route has one parent. */
  setChildren(...routes: RdtRouteLike[]): this {
    return this.#set('children', routes);
  }

  /**
   * Sets the one check that guards the route and its descendants, disables their links and hides
   * their menu items. It runs in an injection context, and only `true` lets the user in.
   *
   * @example
   * builder.setCanBeEntered(() => inject(Auth).isAdmin());
   */
  setCanBeEntered(
    check: (context: { params: CallbackParams<Path, Types, Parent> }) => RdtAnswer<boolean>,
  ): this {
    return this.#set('canBeEntered', check);
  }

  /** Sets the label for menus, breadcrumbs and the document's title. */
  setName(text: string): this {
    return this.#set('name', text);
  }

  /**
   * Sets the title for the document and the breadcrumb. A function runs in an injection context
   * and may answer later; the page does not wait for it.
   */
  setTitle(
    title:
      | string
      | ((context: {
          params: CallbackParams<Path, Types, Parent>;
          query: RdtMerge<Parent['query'], Query> & Record<string, unknown>;
        }) => RdtTitleAnswer),
  ): this {
    return this.#set('title', title);
  }

  /** Sets a stable id, for links and menu items that come from JSON. */
  setId(id: string): this {
    return this.#set('id', id);
  }

  /** Sets tags, which descendants inherit. */
  setTags(...tags: string[]): this {
    return this.#set('tags', tags);
  }

  /** Sets the app's own fields, which `route.data` gives back. */
  setData(data: object): this {
    return this.#set('data', data);
  }

  /** Checks the declaration and gives the route, or throws an `RdtError`. */
  build(): RdtRoute<
    Model,
    // This is `RdtDeclaredShape` spelt out, which is cheaper to check.
    RdtShape<
      UrlBelow<Parent, Path, Query>[0],
      ParamsBelow<Parent['params'], OwnParams<Path, Types>>,
      Path,
      keyof OwnParams<Path, Types>,
      Exclude<keyof OwnParams<Path, Types>, Sticky> | Parent['open'],
      [Model] extends [never] ? true : false
    >
  > {
    return RdtRoute[DECLARE]({ ...this.#declaration }) as never;
  }

  /** Gives this same builder, under whichever type the caller declares. */
  #set<Key extends keyof RouteDeclaration>(key: Key, value: RouteDeclaration[Key]): never {
    this.#declaration[key] = value;
    return this as never;
  }
}
