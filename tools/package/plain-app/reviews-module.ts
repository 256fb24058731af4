import { Component, inject, NgModule } from '@angular/core';
import { ActivatedRoute, Router, RouterLink, RouterModule, type Routes } from '@angular/router';

@Component({
  selector: 'app-reviews',
  imports: [RouterLink],
  template: `<h1>Reviews</h1>
    <a [routerLink]="['./', 3]">Latest</a>`,
})
export class ReviewList {}

@Component({
  selector: 'app-review',
  imports: [RouterLink],
  template: `<h1>Review</h1>
    <a routerLink="photos">Photos</a> <button type="button" (click)="close()">Back</button>`,
})
export class ReviewPage {
  private readonly route = inject(ActivatedRoute);
  private readonly router = inject(Router);

  protected close(): void {
    this.router.navigate(['..'], { relativeTo: this.route });
  }
}

// The app mounts this below a shop and below a brand.
const routes: Routes = [
  { path: '', component: ReviewList },
  { path: ':reviewId', component: ReviewPage },
  { path: ':reviewId/photos', loadChildren: () => import('./photos.routes') },
];

@NgModule({ imports: [RouterModule.forChild(routes)] })
export class ReviewsModule {}
