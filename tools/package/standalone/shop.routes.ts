import { HttpClient } from '@angular/common/http';
import { Component, inject } from '@angular/core';
import { bindRoute, defineLoader, injectRdtData, notFound, RDT_LINK_DIRECTIVES } from 'rdt-router';
import { map } from 'rxjs';
import { MatchPage } from './pages';
import { ITEM, NO_SUCH_PAGE, OFFER, OLD_ITEM, SALE, SHOP } from './shop.def';

const item = defineLoader(ITEM, ({ params }) =>
  inject(HttpClient)
    .get<string[]>('/items.json')
    .pipe(map((items) => items[params.id] ?? notFound())),
);

@Component({
  selector: 'app-item',
  imports: [RDT_LINK_DIRECTIVES],
  template: `
    <h1>{{ name() }}</h1>
    <a id="next" [rdtRouterLink]="ITEM" [params]="{ id: 1 }">Next</a>
  `,
})
class ItemPage {
  protected readonly ITEM = ITEM;
  protected readonly name = injectRdtData(item);
}

export const shop = bindRoute(SHOP, {
  children: [
    bindRoute(ITEM, { component: ItemPage, resolve: { item } }),
    bindRoute(OLD_ITEM, { redirect: ITEM }),
    ...[OFFER, SALE, NO_SUCH_PAGE].map((route) => bindRoute(route, { component: MatchPage })),
  ],
});
