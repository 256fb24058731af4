export type { RdtAnswer, RdtTitleAnswer } from './answer-types';
export { defineRoutes } from './define-routes';
export { RdtError } from './error';
export type { RdtErrorCode } from './error-texts';
export type { RdtMatch } from './match';
export type { RdtCodec, RdtParamType, RdtParamValue, RdtQueryValue } from './param-types';
export type {
  RdtDeclaredShape,
  RdtMerge,
  RdtPathParams,
  RdtRootShape,
  RdtTypedParams,
} from './pattern-types';
export { RdtRoute, type RdtRouteLike, type RdtUrlOptions } from './route';
export { createRouteTable, type RdtRoutes, type RdtRouteTable } from './route-table';
export type {
  RdtFixedShape,
  RdtLinkable,
  RdtLooseShape,
  RdtParams,
  RdtParamsOf,
  RdtQuery,
  RdtQueryOf,
  RdtRouteShape,
} from './route-types';
export type {
  RdtParamNode,
  RdtRouteDefinition,
  RdtRouteDefinitions,
  RdtRouteNode,
  RdtRouteTree,
} from './tree-types';
