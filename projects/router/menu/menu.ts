import { NgTemplateOutlet } from '@angular/common';
import {
  afterRenderEffect,
  ChangeDetectionStrategy,
  ChangeDetectorRef,
  Component,
  computed,
  contentChild,
  effect,
  ElementRef,
  inject,
  input,
  linkedSignal,
  TemplateRef,
} from '@angular/core';
import { RdtRouterLink, ɵRouterState } from 'rdt-router';
import { injectRdtMenu } from './inject-menu';
import { collapseBelow } from './menu-collapse';
import { controlsIn, groupAround, topControlOf } from './menu-dom';
import { MenuIds } from './menu-ids';
import type { RdtMenuItem, RdtResolvedMenuItem } from './menu-item';
import { moveFor, type MenuMove } from './menu-keys';
import { keepOnScreen, onDismissal } from './menu-popup';
import { rowsOf, type Row } from './menu-rows';
import { OpenGroups } from './open-groups';

/**
 * Site navigation in the WAI-ARIA disclosure pattern: real links, and buttons that open groups.
 * Items whose route is refused are hidden. An `<ng-template let-item>` inside replaces the content
 * of each item.
 *
 * @example
 * <rdt-menu [items]="[AUTHORS, { label: 'Staff', items: [ADMIN] }]" />
 */
@Component({
  selector: 'rdt-menu',
  imports: [NgTemplateOutlet, RdtRouterLink],
  templateUrl: './menu.html',
  styleUrls: ['./theme.css', './menu.css'],
  changeDetection: ChangeDetectionStrategy.OnPush,
  host: {
    '[class.rdt-menu-horizontal]': 'horizontal()',
    '(keydown)': 'onKeydown($event)',
  },
})
export class RdtMenu {
  /** The items; a bare route is one too. `null` and `undefined` stand for items yet to load. */
  readonly items = input.required<readonly RdtMenuItem[] | null | undefined>();
  /** A horizontal menu opens its groups as popups, and a vertical one in place. */
  readonly orientation = input<'horizontal' | 'vertical'>('horizontal');
  /** The accessible name of the navigation landmark. */
  readonly label = input('Main');
  /** A CSS length, such as `40rem`. In a narrower viewport, the menu is one button that opens a panel. */
  readonly collapseBelow = input<string | null>();
  /** The text of that button. */
  readonly toggleLabel = input('Menu');
  /** The content of each item. The same as an `<ng-template>` inside the element. */
  readonly itemTemplate = input<TemplateRef<{ $implicit: RdtResolvedMenuItem }>>();

  readonly #host: HTMLElement = inject(ElementRef).nativeElement;
  readonly #changeDetector = inject(ChangeDetectorRef);
  readonly #path = inject(ɵRouterState).path;
  readonly #visibleItems = injectRdtMenu(() => this.items() ?? []);

  protected readonly id = inject(MenuIds).next();
  readonly #collapsed = collapseBelow(this.id, this.collapseBelow);

  protected readonly projectedTemplate = contentChild(TemplateRef);
  protected readonly horizontal = computed(
    () => this.orientation() === 'horizontal' && !this.#collapsed(),
  );
  /** A new page closes the panel, and so does a wider viewport. */
  protected readonly panelOpen = linkedSignal(() => (this.#path(), this.#collapsed(), false));
  protected readonly rows = computed(() => rowsOf(this.#visibleItems(), this.id));
  protected readonly openGroups = new OpenGroups(this.horizontal, this.#path);

  constructor() {
    const hasPopup = computed(() => this.panelOpen() || !!this.openGroups.inPopup().length);
    // The page is only listened to while a popup is open.
    effect((onCleanup) => {
      if (hasPopup()) onCleanup(onDismissal(this.#host, () => this.#closePopup()));
    });
    afterRenderEffect((onCleanup) => {
      // Another popup may have opened in place of the last.
      this.openGroups.inPopup();
      const popup =
        hasPopup() &&
        this.#host.querySelector<HTMLElement>('.rdt-menu-panel, li > ul:not([hidden])');
      if (popup) onCleanup(keepOnScreen(popup));
    });
  }

  /** The context of an `<ng-template>` has no type. This gives the compiler one to check. */
  protected asRows(rows: readonly Row[]): readonly Row[] {
    return rows;
  }

  protected choose(item: RdtResolvedMenuItem, event: Event): void {
    if (item.href === undefined && !item.command) return;
    const control = event.currentTarget as HTMLElement;
    // The chosen control is about to be hidden, which would drop the focus.
    if (this.panelOpen()) this.#toggle().focus();
    else if (this.horizontal() && groupAround(control)) topControlOf(control).focus();
    this.#closePopup();
    item.command?.(event);
  }

  protected onKeydown(event: KeyboardEvent): void {
    const control = event.target as HTMLElement;
    const modified = event.altKey || event.ctrlKey || event.metaKey || event.shiftKey;
    if (modified) return;
    if (control.matches('.rdt-menu-toggle')) return this.#onToggleKey(event);
    if (!control.matches('.rdt-menu-item')) return;

    const inBar = this.horizontal() && !groupAround(control);
    const move = moveFor(event.key, inBar, getComputedStyle(this.#host).direction === 'rtl');
    if (move === 'leave') {
      if (!this.#leave(control) && !(event.key === 'Escape' && this.#leavePanel())) return;
      // One Escape closes one group, and no dialog around the menu.
      event.stopPropagation();
    } else if (move === 'enter') {
      this.#enter(control);
    } else if (move) {
      this.#step(control, move, inBar);
    }
    if (move) event.preventDefault();
  }

  #onToggleKey(event: KeyboardEvent): void {
    if (event.key === 'Escape' && this.#leavePanel()) event.stopPropagation();
    if (event.key !== 'ArrowDown') return;
    event.preventDefault();
    this.panelOpen.set(true);
    this.#changeDetector.detectChanges();
    this.#enter(this.#toggle());
  }

  #toggle(): HTMLElement {
    return this.#host.querySelector('.rdt-menu-toggle')!;
  }

  /** Closes the panel, and tells whether it was open. */
  #leavePanel(): boolean {
    if (!this.panelOpen()) return false;
    this.#toggle().focus();
    this.panelOpen.set(false);
    return true;
  }

  #closePopup(): void {
    this.panelOpen.set(false);
    this.openGroups.closePopup();
  }

  #enter(control: HTMLElement): void {
    if (control.matches('.rdt-menu-group')) this.#setOpen(control, true);
    const list = control.nextElementSibling;
    if (list) controlsIn(list)[0]?.focus();
  }

  /** Closes the innermost open group, and tells whether there was one. */
  #leave(control: HTMLElement): boolean {
    const group = control.matches('[aria-expanded=true]') ? control : groupAround(control);
    if (!group) return false;
    group.focus();
    this.#setOpen(group, false);
    return true;
  }

  /** Moves along what the eye sees as one list: the bar, a popup, or all of a vertical menu. */
  #step(control: HTMLElement, move: Exclude<MenuMove, 'enter' | 'leave'>, inBar: boolean): void {
    const top = topControlOf(control);
    const list = this.horizontal() && !inBar ? top.nextElementSibling! : top.closest('ul')!;
    const controls = controlsIn(list).filter((other) => !inBar || !groupAround(other));
    const at = controls.indexOf(control);
    const target = { first: 0, last: -1, previous: at - 1, next: (at + 1) % controls.length };
    controls.at(target[move])?.focus();
  }

  /** Renders at once: the focus, and the next key, go by what is in the DOM. */
  #setOpen(group: HTMLElement, open: boolean): void {
    this.openGroups.set(group.getAttribute('aria-controls')!, open);
    this.#changeDetector.detectChanges();
  }
}
