export type { RdtAnswer, RdtTitleAnswer } from './types/answer-types';
export { defineRoutes } from './declaring/define-routes';
export { RdtError } from './errors/error';
export type { RdtErrorCode } from './errors/error-texts';
export type { RdtMatch } from './reading/match';
export type { RdtCodec, RdtParamType, RdtParamValue, RdtQueryValue } from './types/param-types';
export type {
  RdtDeclaredShape,
  RdtMerge,
  RdtPathParams,
  RdtRootShape,
  RdtTypedParams,
} from './types/pattern-types';
export { RdtRoute, type RdtRouteLike, type RdtUrlOptions } from './declaring/route';
export { createRouteTable, type RdtRoutes, type RdtRouteTable } from './declaring/route-table';
export type {
  RdtFixedShape,
  RdtLinkable,
  RdtLooseShape,
  RdtParams,
  RdtParamsOf,
  RdtQuery,
  RdtQueryOf,
  RdtRouteShape,
} from './types/route-types';
export type {
  RdtParamNode,
  RdtRouteDefinition,
  RdtRouteDefinitions,
  RdtRouteNode,
  RdtRouteTree,
} from './types/tree-types';

export * from './private-exports';
