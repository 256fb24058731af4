import { Component, effect } from '@angular/core';
import { TestBed } from '@angular/core/testing';
import { injectRdtParams } from 'rdt-router';
import { plain, show, startApp } from '../../../test/app';
import { codeOf } from '../../../test/errors';
import { library } from '../../../test/routes';

describe('injectRdtParams', () => {
  const { SHELF, SLOT } = library();
  const start = (component) =>
    startApp(
      [SHELF],
      [
        show(SHELF, 'shelf', SLOT.toAngularRoute().setComponent(component).build()),
        plain('away', 'away'),
      ],
    );

  it('gives the parsed params from the constructor on, and changes only when they do', async () => {
    const seen = [];
    @Component({ template: '' })
    class Slot {
      params = injectRdtParams(SLOT);
      constructor() {
        seen.push(this.params());
        effect(() => seen.push(this.params()));
      }
    }
    const app = start(Slot);
    for (const url of ['/shelves/1/2', '/shelves/1/2?page=2', '/shelves/3/2', '/away']) {
      await app.visit(url);
      await app.settle();
    }
    expect(seen).toEqual([1, 1, 3].map((shelfId) => ({ shelfId, slot: 2 })));
    expect(app.errors).toEqual([]);
  });

  it('keeps its last value while the page is being left, even if nobody read that', async () => {
    let last;
    @Component({ template: '' })
    class Slot {
      params = injectRdtParams(SLOT);
      // eslint-disable-next-line @angular-eslint/use-lifecycle-interface
      ngOnDestroy() {
        last = this.params();
      }
    }
    const app = start(Slot);
    for (const url of ['/shelves/1/2', '/shelves/1/3', '/away']) await app.visit(url);
    expect(last).toEqual({ shelfId: 1, slot: 3 });
  });

  it('says so when its route has not been on screen', async () => {
    @Component({ template: '' })
    class Slot {}
    const app = start(Slot);
    const params = TestBed.runInInjectionContext(() => injectRdtParams(SHELF));
    expect(codeOf(params)).toBe('ROUTE_NOT_ACTIVE');
    await app.visit('/shelves/1/2');
    expect(params()).toEqual({ shelfId: 1 });
  });
});
