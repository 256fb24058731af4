import { Component, signal } from '@angular/core';
import { TestBed } from '@angular/core/testing';
import { provideRouter } from '@angular/router';
import { injectRdtParams, provideRdtRouter } from 'rdt-router';
import { RdtRouterHarness } from 'rdt-router/testing';
import { Page, plain, show } from '../test/app';
import { at, library } from '../test/routes';

const { SHELF, SLOT } = library();
const allowed = signal(false);
const ADMIN = at('admin')
  .setCanBeEntered(async () => allowed())
  .build();
const OLD = at('old/:shelfId').build();

@Component({ template: 'slot {{ params().slot }}' })
class SlotPage {
  readonly params = injectRdtParams(SLOT);
}

describe('RdtRouterHarness', () => {
  let harness: RdtRouterHarness;

  beforeEach(async () => {
    allowed.set(false);
    const routes = [
      show(
        SHELF,
        'shelf',
        SLOT.toAngularRoute()
          .setLoadComponent(async () => SlotPage)
          .build(),
      ),
      show(ADMIN, 'admin'),
      OLD.toAngularRoute().setRedirect(SHELF).build(),
      plain('**', 'not found'),
    ];
    TestBed.configureTestingModule({
      providers: [provideRouter(routes), provideRdtRouter([SHELF, ADMIN, OLD])],
    });
    harness = await RdtRouterHarness.create();
  });

  it('shows nothing before the first navigation', () => {
    expect([harness.element, harness.match]).toEqual([null, null]);
  });

  it('navigates by route, and renders the page', async () => {
    expect(await harness.navigate(SLOT, { shelfId: 1, slot: 2 }, { query: { page: 3 } })).toBe(
      true,
    );
    expect(harness.url).toBe('/shelves/1/2?page=3');
    expect(harness.match.get(SLOT)).toEqual({ slot: 2 });
    expect(harness.element.textContent).toBe('[shelf]slot 2');

    await harness.navigate(SLOT, { shelfId: 1, slot: 5 });
    expect(harness.element.textContent).toBe('[shelf]slot 5');
  });

  it('finds a component at any depth, and names one that is not there', async () => {
    await harness.navigate(SLOT, { shelfId: 1, slot: 2 });
    expect(harness.component(Page).label).toBe('shelf');
    expect(harness.component(SlotPage).params()).toEqual({ shelfId: 1, slot: 2 });

    await harness.navigate(SHELF, { shelfId: 1 });
    expect(() => harness.component(SlotPage)).toThrow('No SlotPage is on screen at /shelves/1.');
  });

  it('tells a refusal from an arrival', async () => {
    await harness.navigate(SHELF, { shelfId: 1 });
    expect([await harness.navigate(ADMIN), harness.url]).toEqual([false, '/shelves/1']);
    allowed.set(true);
    expect([await harness.navigate(ADMIN), harness.url]).toEqual([true, '/admin']);
  });

  it('follows a redirect', async () => {
    await harness.navigate(OLD, { shelfId: '7' });
    expect([harness.url, harness.element.textContent]).toEqual(['/shelves/7', '[shelf]']);
  });

  it('takes a URL that no route would write', async () => {
    await harness.navigateByUrl('/shelves/abc');
    expect([harness.match, harness.element.textContent]).toEqual([null, '[not found]']);
  });

  it('rejects when the params make no URL', async () => {
    await expect(harness.navigate(SHELF, { shelfId: NaN })).rejects.toMatchObject({
      code: 'INVALID_PARAM',
    });
  });
});
