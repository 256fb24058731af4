import {
  afterRenderEffect,
  CSP_NONCE,
  DOCUMENT,
  effect,
  inject,
  signal,
  type Signal,
} from '@angular/core';

/**
 * Collapses a menu below a width of the viewport. Tells whether it is collapsed, once a browser has
 * rendered it.
 *
 * A style sheet does the hiding, so that the server's HTML is right at any width and nothing moves
 * when the app starts. A media query cannot read a variable, so each menu has one of its own.
 */
export function collapseBelow(
  id: string,
  width: Signal<string | null | undefined>,
): Signal<boolean> {
  const document = inject(DOCUMENT);
  const nonce = inject(CSP_NONCE, { optional: true });
  const collapsed = signal(false);
  const query = (): string | undefined => (width() ? `(width < ${width()})` : undefined);

  effect((onCleanup) => {
    const media = query();
    if (!media) return;
    // After hydration, the server's is there already.
    const style = document.getElementById(`${id}-style`) ?? document.createElement('style');
    style.id = `${id}-style`;
    style.setAttribute('media', media);
    if (nonce) style.setAttribute('nonce', nonce);
    style.textContent = `[id="${id}"] { --_toggle: flex; --_closed-list: none; }`;
    if (!style.parentNode) document.head.appendChild(style);
    onCleanup(() => style.remove());
  });

  afterRenderEffect((onCleanup) => {
    const media = query();
    const list = media ? document.defaultView?.matchMedia?.(media) : undefined;
    const update = (): void => collapsed.set(!!list?.matches);
    update();
    list?.addEventListener('change', update);
    onCleanup(() => list?.removeEventListener('change', update));
  });
  return collapsed;
}
