import { count } from '../../source/collections';
import type { MapApp, MapRoute } from '../map-data';
import { notesView, routeView } from './details';
import { button, el, field, type Child } from './dom';
import { explainUrl } from './explain';
import { RouteIndex } from './routes';
import { Tree } from './tree';

const apps: MapApp[] = JSON.parse(document.getElementById('data')!.textContent!);
const page = document.body.appendChild(el('div.page'));
showApp(apps[0]);

function showApp(app: MapApp): void {
  const index = new RouteIndex(app);
  const panel = Object.assign(el('aside.panel'), { tabIndex: 0, ariaLabel: 'Details' });
  const status = Object.assign(el('span.quiet'), { role: 'status' });
  const tree = new Tree(index, (route) => show(routeView(index, route)));

  function show(view: Child[]): void {
    panel.replaceChildren(el('div', ...view));
    panel.scrollTop = 0;
  }
  function select(route: MapRoute): void {
    tree.reveal(route);
    show(routeView(index, route));
  }
  function showProblems(): void {
    show(notesView(index, 'Problems', app.problems, select));
  }
  function tryUrl(url: string): void {
    if (!url) return showProblems();
    const { route, view } = explainUrl(index, url, select);
    if (route) tree.reveal(route);
    show(view);
  }
  function search(query: string): void {
    const found = tree.search(query);
    status.textContent = query && `${count(found, 'route')} found`;
  }

  const routes = index.all.filter((route) => !route.unread).length;
  const header = el(
    'header.top',
    el('div.title', el('h1', app.name), apps.length > 1 && appChoice(app)),
    el(
      'span.quiet',
      `${count(routes, 'route')} · ${app.links.checked} of ${count(app.links.total, 'link')} checked`,
    ),
    button(
      app.problems.length ? 'pill.problem' : 'pill',
      showProblems,
      count(app.problems.length, 'problem'),
    ),
    button(
      'pill',
      () => show(notesView(index, 'Skipped', app.skipped, select)),
      `${app.skipped.length} skipped`,
    ),
  );
  const treeTools = el(
    'div.tools',
    field('Search', 'A path, component, guard or file', search),
    status,
    button('pill', () => tree.unfold(() => true), 'Unfold all'),
    button('pill', () => tree.unfold(() => false), 'Fold all'),
  );
  const urlTools = el('div.tools', field('Try a URL', '/some/path', tryUrl));

  document.title = `Routes of ${app.name}`;
  page.replaceChildren(
    header,
    el('main', el('div.column', treeTools, tree.element), el('div.column', urlTools, panel)),
  );
  showProblems();
}

function appChoice(current: MapApp): HTMLElement {
  const choice = Object.assign(el('select', ...apps.map(({ name }) => el('option', name))), {
    ariaLabel: 'Application',
  });
  choice.selectedIndex = apps.indexOf(current);
  choice.addEventListener('change', () => showApp(apps[choice.selectedIndex]));
  return choice;
}
