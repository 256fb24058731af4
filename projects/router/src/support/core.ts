// Core's private exports, under the names that they have there.
export {
  ɵcompareLists as compareLists,
  ɵcompareSpecificity as compareSpecificity,
  ɵendingOf as endingOf,
  ɵindexOf as indexOf,
  ɵmodelOf as modelOf,
  ɵOTHER_ORIGIN as OTHER_ORIGIN,
  ɵoutranks as outranks,
  ɵSegmentKind as SegmentKind,
  ɵspecificityOf as specificityOf,
  type ɵPathParam as PathParam,
  type ɵQueryParam as QueryParam,
  type ɵWriteOptions as WriteOptions,
  type ɵRouteDeclaration as RouteDeclaration,
  type ɵRouteIndex as RouteIndex,
  type ɵRouteModel as RouteModel,
  type ɵSpecificity as Specificity,
} from 'rdt-router/core';
