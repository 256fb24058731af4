export type { RdtAnswer, RdtTitleAnswer } from './types/answer-types';
export { defineRoutes } from './declaring/define-routes';
export { RdtError } from './errors/error';
export type { RdtErrorCode } from './errors/error-texts';
export type { RdtMatch } from './reading/match';
export type { RdtCodec, RdtParamType, RdtParamValue, RdtQueryValue } from './types/param-types';
export type { RdtMerge, RdtPathParams, RdtTypedParams } from './types/pattern-types';
export { RdtRoute, type RdtRouteLike, type RdtUrlOptions } from './declaring/route';
export { createRouteTable, type RdtRoutes, type RdtRouteTable } from './declaring/route-table';
export type { RdtLinkable, RdtParams, RdtQuery } from './types/link-types';
export type {
  RdtDeclaredShape,
  RdtFixedShape,
  RdtLooseShape,
  RdtParamsOf,
  RdtQueryOf,
  RdtRootShape,
  RdtRouteShape,
  RdtShape,
} from './types/route-types';
export type {
  RdtParamNode,
  RdtRouteDefinition,
  RdtRouteDefinitions,
  RdtRouteNode,
  RdtRouteTree,
} from './types/tree-types';

export * from './private-exports';
