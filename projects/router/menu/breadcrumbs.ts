import { ChangeDetectionStrategy, Component, input } from '@angular/core';
import { RdtRouterLink } from 'rdt-router';
import { injectRdtBreadcrumbs } from './inject-breadcrumbs';

/**
 * Shows the way from the root to the current page, labelled by each route's title or name.
 *
 * @example
 * <rdt-breadcrumbs />
 */
@Component({
  selector: 'rdt-breadcrumbs',
  imports: [RdtRouterLink],
  template: `
    @if (crumbs().length) {
      <nav [attr.aria-label]="label()">
        <ol>
          @for (crumb of crumbs(); track $index) {
            <li>
              @if (crumb.href && !crumb.current) {
                <a [rdtRouterLink]="crumb.route">{{ crumb.label }}</a>
              } @else {
                <span [attr.aria-current]="crumb.current ? 'page' : null">{{ crumb.label }}</span>
              }
            </li>
          }
        </ol>
      </nav>
    }
  `,
  styleUrls: ['./theme.css', './breadcrumbs.css'],
  changeDetection: ChangeDetectionStrategy.OnPush,
})
export class RdtBreadcrumbs {
  /** The accessible name of the navigation landmark. */
  readonly label = input('Breadcrumb');

  protected readonly crumbs = injectRdtBreadcrumbs();
}
