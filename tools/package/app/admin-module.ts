import { NgModule } from '@angular/core';
import { RouterModule } from '@angular/router';
import { USER } from './catalogue.def';
import { MatchPage } from './pages';

@NgModule({
  imports: [RouterModule.forChild([USER.toAngularRoute().setComponent(MatchPage).build()])],
})
export class AdminModule {}
