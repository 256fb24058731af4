// What the package's other entry points need of this one. None of it is API: the API reports leave
// it out, and any release may change it.

export { QueryNavigation as ɵQueryNavigation } from './api/url-state/query-navigation';
export { Titles as ɵTitles } from './decisions/page/titles';
export { Permissions as ɵPermissions } from './decisions/permissions/permissions';
export { bindingOf as ɵbindingOf, isLinkable as ɵisLinkable } from './state/binding';
export { Destinations as ɵDestinations } from './state/destinations';
export { LiveAnswers as ɵLiveAnswers } from './state/live-answers';
export { readAs as ɵreadAs, withParamsFrom as ɵwithParamsFrom } from './state/paths';
export { RouterState as ɵRouterState } from './state/router-state';
export { provideRouterInitializer as ɵprovideRouterInitializer } from './support/router-initializer';
