import { ChangeDetectionStrategy, Component, inject } from '@angular/core';
import { Router } from '@angular/router';

/** Shows while a navigation waits for data or code. A quick one is over before it fades in. */
@Component({
  selector: 'app-progress-bar',
  template: `
    @if (router.currentNavigation()) {
      <div role="progressbar" aria-label="Loading the page"></div>
    }
  `,
  styles: `
    :host {
      position: fixed;
      z-index: 2000;
      inset: 0 0 auto;
    }

    div {
      block-size: 3px;
      background: var(--accent);
      animation: advance 8s 100ms cubic-bezier(0, 0.8, 0.2, 1) both;
    }

    @keyframes advance {
      from {
        inline-size: 0;
      }

      to {
        inline-size: 90%;
      }
    }
  `,
  changeDetection: ChangeDetectionStrategy.OnPush,
})
export class ProgressBar {
  protected readonly router = inject(Router);
}
