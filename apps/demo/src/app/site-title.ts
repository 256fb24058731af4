import { inject, Injectable } from '@angular/core';
import { Title } from '@angular/platform-browser';
import { TitleStrategy, type RouterStateSnapshot } from '@angular/router';

/** Adds the name of the site to the title that the route gives. */
@Injectable()
export class SiteTitle extends TitleStrategy {
  readonly #title = inject(Title);

  override updateTitle(snapshot: RouterStateSnapshot): void {
    this.#title.setTitle(`${this.buildTitle(snapshot)} · The Reading Room`);
  }
}
