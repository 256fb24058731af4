import { Component } from '@angular/core';
import { RouterLink, type Routes } from '@angular/router';

@Component({
  selector: 'app-photos',
  imports: [RouterLink],
  template: `<h1>Photos</h1>
    <a routerLink="front">Front</a>`,
})
export class PhotoList {}

@Component({ selector: 'app-photo', template: '<h1>Photo</h1>' })
export class PhotoPage {}

const routes: Routes = [
  { path: '', component: PhotoList },
  { path: ':photo', component: PhotoPage },
];

export default routes;
