import { Component, inject } from '@angular/core';
import {
  bindRoute,
  defineRoutes,
  injectRdtParams,
  RDT_LINK_DIRECTIVES,
  RdtRouteBuilder,
  RdtRouterService,
  redirectTo,
  withDeniedRedirect,
  withLabels,
  type RdtRoute,
} from 'rdt-router';
import { of } from 'rxjs';
import { expectType } from './routes.test-d';

const at = <Path extends string>(path: Path) => new RdtRouteBuilder().setPath(path);
export const LANG = at(':lang')
  .setParam('lang', ['en', 'de'], { sticky: true, default: 'en' })
  .setQueryParam('currency', 'string', { sticky: true })
  .build();
export const LOGIN = at('login').setParent(LANG).build();
export const PROJECT = at('projects/{id:integer}').setParent(LANG).build();
export const TASK = at('tasks/{taskId:integer}').setParent(PROJECT).build();
export const NOTE = at('notes/{id:integer}').setParent(PROJECT).build();
export const USER = at('users/{id:integer}').setParent(LANG).build();
export const tree = defineRoutes({
  org: {
    path: ':org',
    params: { org: { type: 'string', sticky: true } },
    children: { team: { path: '{team:integer}', children: { member: ':name' } }, about: {} },
  },
});
const router = inject(RdtRouterService);

router.navigate(LOGIN);
router.navigate(LOGIN, { lang: 'de' }, { query: { currency: null } });
router.navigate(PROJECT, { id: 1 });
router.navigate(tree.org.about);
router.navigate(tree.org.team(1).member, { name: 'ada' });
redirectTo(LOGIN);
withDeniedRedirect(LOGIN);
withDeniedRedirect(tree.org.about);
withDeniedRedirect(({ url, route }) => route.name !== url && redirectTo(LOGIN));
withLabels((text) => of(text));
bindRoute(at('').build(), { redirect: LANG });
expectType<'en' | 'de'>()(injectRdtParams(TASK)().lang);
expectType<string>()(injectRdtParams(tree.org.about)().org);

// @ts-expect-error Missing param: id
router.navigate(PROJECT);
// @ts-expect-error '"fr"' is not assignable
router.navigate(LOGIN, { lang: 'fr' });
// @ts-expect-error '"fr"' is not assignable
at(':lang').setParam('lang', ['en'], { sticky: true, default: 'fr' });
// @ts-expect-error is not assignable
defineRoutes({ a: { path: ':l', params: { l: { type: ['en'], sticky: true, default: 'fr' } } } });
// @ts-expect-error '"fr"' is not assignable
router.currentWith(LANG, { lang: 'fr' });

router.navigate(TASK, { taskId: 5 }, { relativeTo: PROJECT });
router.navigate(PROJECT, {}, { relativeTo: TASK });
router.href(TASK, undefined, { relativeTo: TASK });
router.createUrlTree(NOTE, { id: 2 }, { relativeTo: TASK, preserveOutlets: true });
router.navigate(tree.org.team.member, { name: 'ada' }, { relativeTo: tree.org.team });

const VIEW = at('users/:id/view/:tab').build();
const EDIT = at('users/:id/edit/:tab').build();
router.navigate(EDIT, { tab: 'name' }, { relativeTo: VIEW });
router.navigate(router.previousUrl ? PROJECT : LOGIN, {}, { relativeTo: TASK });

// @ts-expect-error Missing param: id
router.navigate(router.previousUrl ? PROJECT : NOTE, {}, { relativeTo: PROJECT });
// @ts-expect-error Missing param: tab
router.navigate(EDIT, {}, { relativeTo: VIEW });
// @ts-expect-error Missing param: taskId
router.navigate(TASK, {}, { relativeTo: PROJECT });
// @ts-expect-error Missing param: id
router.navigate(NOTE, {}, { relativeTo: PROJECT });
// @ts-expect-error Missing param: id
router.navigate(USER, {}, { relativeTo: PROJECT });
// @ts-expect-error Property 'id' is missing
router.navigate(TASK, { taskId: 5 }, { relativeTo: USER });

@Component({
  imports: [RDT_LINK_DIRECTIVES],
  // prettier-ignore
  template: `
    <a [rdtRouterLink]="LOGIN" preserveOutlets scroll="manual" browserUrl="/masked">.</a>
    <a [rdtRouterLink]="router.currentWith(LANG, { lang: 'en' })">.</a>
    <a [rdtRouterLink]="TASK" [relativeTo]="PROJECT" [params]="{ taskId: 5 }">.</a>
    <a [rdtRouterLink]="PROJECT" [relativeTo]="TASK">.</a>
    <a [rdtRouterLink]="NOTE" [relativeTo]="TASK" [params]="{ id: 2 }">.</a>

    <!-- @expect-error Missing param: taskId -->
    <a [rdtRouterLink]="TASK" [relativeTo]="PROJECT">.</a>
    <!-- @expect-error Missing param: id -->
    <a [rdtRouterLink]="NOTE" [relativeTo]="PROJECT">.</a>
    <!-- @expect-error Property 'taskId' is missing -->
    <a [rdtRouterLink]="TASK" [relativeTo]="PROJECT" [params]="{}">.</a>
    <!-- @expect-error Property 'id' is missing -->
    <a [rdtRouterLink]="TASK" [params]="{ taskId: 5 }">.</a>
  `,
})
export class Links {
  readonly LANG = LANG;
  readonly LOGIN = LOGIN;
  readonly NOTE = NOTE;
  readonly PROJECT = PROJECT;
  readonly TASK = TASK;
  readonly router = router;
}

export const anyRoutes: RdtRoute[] = [LOGIN, TASK, NOTE, tree.org.team.member.route];
