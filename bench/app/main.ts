import { runInInjectionContext } from '@angular/core';
import { bootstrapApplication } from '@angular/platform-browser';
import { Router } from '@angular/router';
import { links, plain, typed, type RouteSpec, type Visit } from './variants';

/** Starts one variant, and gives the page its two measurements, in milliseconds. */
async function start(name: 'plain' | 'typed', roots: readonly RouteSpec[]): Promise<void> {
  const variant = { plain, typed }[name](roots);
  const app = await bootstrapApplication(variant.root, { providers: variant.providers });
  const navigate = runInInjectionContext(app.injector, variant.navigator);
  const router = app.injector.get(Router);
  await app.whenStable();

  const render = (visits: readonly Visit[]): number => {
    links.set([]);
    app.tick();
    const before = performance.now();
    links.set(visits);
    app.tick();
    const time = performance.now() - before;
    const hrefs = Array.from(document.querySelectorAll('a'), (link) => link.getAttribute('href'));
    if (hrefs.join() !== visits.map(({ url }) => url).join()) throw new Error('A link is wrong.');
    return time;
  };

  const visit = async (visits: readonly Visit[]): Promise<number> => {
    let time = 0;
    for (const each of visits) {
      const before = performance.now();
      await navigate(each);
      app.tick();
      time += performance.now() - before;
      if (router.url !== each.url) throw new Error(`Did not arrive at ${each.url}.`);
    }
    return time / visits.length;
  };
  Object.assign(window, { render, visit });
}

Object.assign(window, { start });
