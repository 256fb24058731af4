import { Component, computed, inject } from '@angular/core';
import { injectRdtParams, RdtRouterService } from 'rdt-router';
import { AUTHOR } from './catalogue.def';

/** Shows what the library makes of the URL. */
@Component({ selector: 'app-match', template: '<h1>{{ text() }}</h1>' })
export class MatchPage {
  private readonly match = inject(RdtRouterService).currentMatch;
  protected readonly text = computed(() => {
    const params = Object.values(this.match()?.params ?? {}).filter((value) => value !== undefined);
    const shown = params.map((value) => (value instanceof Date ? value.toDateString() : value));
    return `${this.match()?.route.pattern} ${JSON.stringify(shown)}`;
  });
}

@Component({ selector: 'app-author', template: '<h1>Next is {{ params().authorId + 1 }}</h1>' })
export class AuthorPage {
  protected readonly params = injectRdtParams(AUTHOR);
}

@Component({ selector: 'app-plain', template: '<h1>Plain</h1>' })
export class PlainPage {}
