import { Component, NgModule } from '@angular/core';
import { RouterModule } from '@angular/router';

@Component({
  selector: 'app-topic',
  // eslint-disable-next-line @angular-eslint/prefer-standalone -- Older apps are made of these.
  standalone: false,
  template: `<h1>Topic</h1>
    <a routerLink="../returns">Returns</a> <a routerLink="/shps">All shops</a>`,
})
export class TopicPage {}

@NgModule({
  declarations: [TopicPage],
  imports: [
    RouterModule.forChild([
      { path: '', redirectTo: 'start', pathMatch: 'full' },
      { path: ':topic', component: TopicPage, title: 'Help' },
    ]),
  ],
})
export class HelpModule {}
