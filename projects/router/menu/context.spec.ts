import { inject, Injectable, signal } from '@angular/core';
import { TestBed } from '@angular/core/testing';
import { NavigationStart } from '@angular/router';
import { provideTransloco, translateSignal, TranslocoService } from '@jsverse/transloco';
import { withLabels } from 'rdt-router';
import { plain } from '../test/app';
import { LANG, PROJECT, PROJECTS, startTracker } from '../test/tracker';

const marks = (app) =>
  app.root.menu().map(({ label, href, active, current }) => [label, href, active, current]);

describe('a menu below a sticky prefix', () => {
  it('has the items of the routes, and treats the prefix as it does /', async () => {
    const app = startTracker();
    await app.visit('/de/projects');
    expect(marks(app)).toEqual([
      ['Home', '/de', false, false],
      ['Projects', '/de/projects', true, true],
    ]);
    await app.visit('/en?currency=EUR');
    expect(marks(app)).toEqual([
      ['Home', '/en?currency=EUR', true, true],
      ['Projects', '/en/projects?currency=EUR', false, false],
    ]);
  });

  it('marks an exact item only on its own page', async () => {
    const app = startTracker({ items: [{ routerLink: PROJECTS, exact: true }, PROJECTS] });
    const active = async (url) => (
      await app.visit(url),
      app.root.menu().map((item) => item.active)
    );
    expect([await active('/de/projects'), await active('/de/projects/1')]).toEqual([
      [true, true],
      [false, true],
    ]);
  });
});

describe('a crumb', () => {
  it('keeps the query that its route declares', async () => {
    const app = startTracker();
    await app.visit('/de/projects/3/tasks/1?view=grid&utm=x');
    expect(app.root.crumbs().map(({ href }) => href)).toEqual([
      '/de',
      '/de/projects',
      '/de/projects/3?view=grid',
      '/de/projects/3/tasks/1?view=grid',
    ]);
  });
});

describe('withLabels', () => {
  const TEXTS = {
    en: {
      Home: 'Start',
      Projects: 'Projects',
      Project: 'Project',
      Help: '<b>Help</b>',
      Old: 'Old page',
    },
    de: {
      Home: 'Anfang',
      Projects: 'Projekte',
      Project: 'Projekt',
      Help: '<b>Hilfe</b>',
      Old: 'Alte Seite',
    },
  };
  @Injectable()
  class Loader {
    getTranslation = async (lang: string) => TEXTS[lang];
  }
  const transloco = provideTransloco({
    config: { availableLangs: ['en', 'de'], defaultLang: 'en', reRenderOnLangChange: true },
    loader: Loader,
  });
  const labels = (app) => [
    app.root.menu().map(({ label }) => label),
    app.root.crumbs().map(({ label }) => label),
    document.title,
  ];

  it.each([
    ['an observable', (key) => inject(TranslocoService).selectTranslate(key)],
    ['a signal', (key) => translateSignal(key)],
  ])("follows Transloco's language as %s, without a navigation", async (_, translate) => {
    const app = startTracker({
      items: [LANG, { label: 'Help', href: '/help' }],
      beside: [plain('old', 'old', { title: 'Old' })],
      features: [withLabels(translate)],
      providers: [transloco],
    });
    await app.visit(PROJECT.url({ id: 1 }));
    labels(app);
    await app.settle();
    expect(labels(app)).toEqual([
      ['Start', '<b>Help</b>'],
      ['Start', 'Projects', 'Project'],
      'Project',
    ]);

    const navigations = [];
    app.router.events.subscribe(
      (event) => event instanceof NavigationStart && navigations.push(event),
    );
    TestBed.inject(TranslocoService).setActiveLang('de');
    await app.settle();
    expect(labels(app)).toEqual([
      ['Anfang', '<b>Hilfe</b>'],
      ['Anfang', 'Projekte', 'Projekt'],
      'Projekt',
    ]);
    expect([navigations, app.errors]).toEqual([[], []]);

    await app.visit('/old');
    await app.settle();
    expect(document.title).toBe('Alte Seite');
  });

  it('asks once for each text, follows a signal that it reads, and keeps the text if it fails', async () => {
    const suffix = signal('!');
    const asked = [];
    const translate = async (text: string) => {
      asked.push(text);
      if (text === 'Home') throw new Error('missing');
      return text + suffix();
    };
    const app = startTracker({ features: [withLabels(translate)] });
    await app.visit('/de/projects');
    labels(app);
    await app.settle();
    expect([labels(app), asked.sort()]).toEqual([
      [['Home', 'Projects!'], ['Home', 'Projects!'], 'Projects!'],
      ['Home', 'Projects'],
    ]);
    suffix.set('?');
    await app.settle();
    await app.settle();
    expect([document.title, app.errors.map(({ message }) => message)]).toEqual([
      'Projects?',
      ['missing'],
    ]);
  });
});
