import type { Routes } from '@angular/router';
import { bindRoute } from 'rdt-router';
import { ACCOUNT, CONTACT, CONTACTS, LANG, LOGIN, ROOT } from './app.routes.def';
import { ContactDialog } from './contacts/contact-dialog';
import { ContactList } from './contacts/contact-list';
import { HelpPanel } from './help-panel';
import { Layout } from './layout';
import { LoginPage } from './login-page';
import { AccountPage, HomePage } from './pages';

const contact = bindRoute(CONTACT, {
  component: ContactDialog,
  canDeactivate: [(dialog: ContactDialog) => dialog.mayClose()],
});

export const routes: Routes = [
  bindRoute(ROOT, { redirect: LANG }),
  bindRoute(LANG, {
    component: Layout,
    index: HomePage,
    children: [
      bindRoute(CONTACTS, { component: ContactList, children: [contact] }),
      bindRoute(ACCOUNT, { component: AccountPage }),
      bindRoute(LOGIN, { component: LoginPage }),
    ],
  }),
  { path: 'help', outlet: 'side', component: HelpPanel },
];
