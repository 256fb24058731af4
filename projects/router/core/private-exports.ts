// What the package's other entry points need of this one. None of it is API: the API reports leave
// it out, and any release may change it.

export type { WriteOptions as ɵWriteOptions } from './declaring/route';
export { RouteSet as ɵRouteSet } from './declaring/route-set';
export { lastJoin as ɵlastJoin } from './model/joins';
export {
  DECLARE as ɵDECLARE,
  MODEL as ɵMODEL,
  PRESET as ɵPRESET,
  ROUTE as ɵROUTE,
  WITH as ɵWITH,
} from './model/keys';
export type { PathParam as ɵPathParam, Segment as ɵSegment } from './model/pattern';
export type { QueryParam as ɵQueryParam } from './model/query';
export {
  modelOf as ɵmodelOf,
  type RouteDeclaration as ɵRouteDeclaration,
  type RouteModel as ɵRouteModel,
} from './model/route-model';
export {
  compareLists as ɵcompareLists,
  compareSpecificity as ɵcompareSpecificity,
  endingOf as ɵendingOf,
  outranks as ɵoutranks,
  SegmentKind as ɵSegmentKind,
  specificityOf as ɵspecificityOf,
  type Specificity as ɵSpecificity,
} from './model/specificity';
export { indexOf as ɵindexOf, type RouteIndex as ɵRouteIndex } from './reading/route-index';
export { fold as ɵfold } from './text/spellings';
export {
  MAX_URL_LENGTH as ɵMAX_URL_LENGTH,
  OTHER_ORIGIN as ɵOTHER_ORIGIN,
  pathIn as ɵpathIn,
} from './text/url-text';
export type { BRAND as ɵBRAND, SHAPE as ɵSHAPE } from './types/keys';
export type { MissingIn as ɵMissingIn, ParamsCheck as ɵParamsCheck } from './types/link-types';
export type { None as ɵNone } from './types/pattern-types';
export type { ParamsBelow as ɵParamsBelow, UrlBelow as ɵUrlBelow } from './types/route-types';
