import type { Routes } from '@angular/router';
import { AUTHORS } from './app.routes.def';
import { AuthorList } from './pages';

export const routes: Routes = [AUTHORS.toAngularRoute().setComponent(AuthorList).build()];
