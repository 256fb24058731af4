import { NgTemplateOutlet } from '@angular/common';
import {
  ChangeDetectionStrategy,
  ChangeDetectorRef,
  Component,
  computed,
  contentChild,
  ElementRef,
  inject,
  input,
  linkedSignal,
  TemplateRef,
} from '@angular/core';
import { RdtRouterLink, RdtRouterService } from 'rdt-router';
import { injectRdtMenu } from './inject-menu';
import type { RdtMenuEntry, RdtResolvedMenuItem } from './menu-item';
import { controlsOf, moveFor } from './menu-keys';
import { rowsOf } from './menu-rows';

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
    '(focusout)': 'onFocusOut($event)',
    '(document:click)': 'onDocumentClick($event)',
    '(document:keydown.escape)': 'closePopups()',
  },
})
export class RdtMenu {
  /** The items. A bare route is an item too. */
  readonly items = input.required<readonly RdtMenuEntry[]>();
  /** A horizontal menu opens its groups as popups, and a vertical one in place. */
  readonly orientation = input<'horizontal' | 'vertical'>('horizontal');
  /** The accessible name of the navigation landmark. */
  readonly label = input('Main');
  /** The content of each item. The same as an `<ng-template>` inside the element. */
  readonly itemTemplate = input<TemplateRef<{ $implicit: RdtResolvedMenuItem }>>();

  readonly #host: HTMLElement = inject(ElementRef).nativeElement;
  readonly #changeDetector = inject(ChangeDetectorRef);
  readonly #parts = inject(RdtRouterService)['~parts'];

  protected readonly projectedTemplate = contentChild(TemplateRef);
  protected readonly horizontal = computed(() => this.orientation() === 'horizontal');
  protected readonly visibleItems = injectRdtMenu(this.items);

  /** The groups that the user has opened or closed on this page, by the path of their keys. */
  readonly #toggled = linkedSignal<unknown, ReadonlyMap<string, boolean>>({
    source: () => [this.#parts.state.path(), this.horizontal()],
    // A new page closes all popups. In place, what was opened stays open.
    computation: (_, before) =>
      new Map(this.horizontal() ? [] : [...(before?.value ?? [])].filter(([, open]) => open)),
  });

  protected rows(group: RdtResolvedMenuItem): readonly RdtResolvedMenuItem[] {
    return rowsOf(group, ({ route }) => !route || this.#parts.isPage(route['~model']));
  }

  protected isOpen(group: RdtResolvedMenuItem, id: string): boolean {
    return !group.disabled && (this.#toggled().get(id) ?? (group.active && !this.horizontal()));
  }

  protected setOpen(id: string, open: boolean): void {
    this.#toggled.update((toggled) => {
      // Of the popups, only those on the way to this one stay.
      const kept = [...toggled].filter(
        ([other]) => !this.horizontal() || id.startsWith(other + '/'),
      );
      return new Map(kept).set(id, open);
    });
  }

  protected choose(item: RdtResolvedMenuItem, event: Event): void {
    if (item.disabled) return;
    if (this.horizontal()) {
      // The chosen control is about to be hidden, which would drop the focus.
      const bar = this.#host.querySelector('ul')!;
      controlsOf(bar)
        .find((control) => control.parentElement!.contains(event.target as Node))
        ?.focus();
      this.closePopups();
    }
    item.command?.(event);
  }

  protected closePopups(): void {
    if (this.horizontal() && this.#toggled().size) this.#toggled.set(new Map());
  }

  protected onDocumentClick(event: Event): void {
    if (!event.composedPath().includes(this.#host)) this.closePopups();
  }

  protected onFocusOut({ relatedTarget }: FocusEvent): void {
    // Safari does not focus a clicked button, so a missing target says nothing.
    if (relatedTarget && !this.#host.contains(relatedTarget as Node)) this.closePopups();
  }

  protected onKeydown(event: KeyboardEvent): void {
    const control = event.target as HTMLElement;
    const list = control.parentElement?.parentElement;
    if (!list?.matches('ul') || event.altKey || event.ctrlKey || event.metaKey || event.shiftKey)
      return;
    const owner = list.previousElementSibling as HTMLElement | null;
    const isTop = list.parentElement!.matches('nav');
    const rightToLeft = getComputedStyle(this.#host).direction === 'rtl';
    const move =
      event.key === 'Escape'
        ? 'leave'
        : moveFor(event.key, isTop && this.horizontal(), rightToLeft);
    if (!move) return;

    if (move === 'leave') {
      const group =
        control.getAttribute('aria-expanded') === 'true' ? control : isTop ? null : owner;
      if (!group) return;
      this.setOpen(group.dataset['group']!, false);
      group.focus();
      // One Escape closes one group, and no dialog around the menu.
      event.stopPropagation();
    } else if (move === 'enter') {
      if (!control.dataset['group']) return;
      this.setOpen(control.dataset['group'], true);
      this.#changeDetector.detectChanges();
      controlsOf(control.nextElementSibling!)[0]?.focus();
    } else {
      const controls = controlsOf(list);
      const at = controls.indexOf(control);
      const target = { first: 0, last: -1, previous: at - 1, next: (at + 1) % controls.length };
      controls.at(target[move])?.focus();
    }
    event.preventDefault();
  }
}
