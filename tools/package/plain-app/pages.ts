import { Component, inject, signal } from '@angular/core';
import { ActivatedRoute, Router, RouterLink, RouterOutlet } from '@angular/router';

@Component({ selector: 'app-home', template: '<h1>Home</h1>' })
export class HomePage {}

@Component({ selector: 'app-sign-in', template: '<h1>Sign in</h1>' })
export class SignInPage {}

@Component({ selector: 'app-not-found', template: '<h1>Not found</h1>' })
export class NotFoundPage {}

@Component({
  selector: 'app-shops',
  imports: [RouterLink],
  template: `
    <h1>Shops</h1>
    @for (shop of shops(); track shop.id) {
      <a [routerLink]="['/shops', shop.id]" [queryParams]="{ from: 'list' }">{{ shop.name }}</a>
    }
  `,
})
export class ShopList {
  protected readonly shops = signal([{ id: 7, name: 'Corner shop' }]);
}

@Component({
  selector: 'app-shop',
  imports: [RouterLink, RouterOutlet],
  template: `
    <h1>Shop {{ id }}</h1>
    <a [routerLink]="['items', item()]" fragment="price">Tea</a>
    <a routerLink="reviews">Reviews</a>
    <router-outlet />
  `,
})
export class ShopPage {
  protected readonly id = inject(ActivatedRoute).snapshot.paramMap.get('shopId');
  protected readonly item = signal('green tea/loose');
}

@Component({
  selector: 'app-item',
  template: `
    <h2>{{ route.snapshot.paramMap.get('item') }}</h2>
    <button type="button" (click)="close()">Close</button>
  `,
})
export class ItemPage {
  protected readonly route = inject(ActivatedRoute);
  private readonly router = inject(Router);

  protected close(): void {
    this.router.navigate(['../..'], { relativeTo: this.route, queryParamsHandling: 'preserve' });
  }
}
