import { Component } from '@angular/core';
import { TranslocoPipe } from '@jsverse/transloco';

/** A plain route's panel. What is typed in it shows whether it has been kept or made anew. */
@Component({
  imports: [TranslocoPipe],
  template: `
    <aside>
      <h2>{{ 'help' | transloco }}</h2>
      <label>{{ 'question' | transloco }} <input /></label>
    </aside>
  `,
})
export class HelpPanel {}
