/** How close a popup may come to the edge of the screen, in pixels. */
const SCREEN_MARGIN = 8;

/** A touch on plain content gives no click in Safari, and a screen reader's click no pointer. */
const DISMISSALS = ['pointerdown', 'click', 'focusin', 'keydown'];

/**
 * Moves a popup sideways as far as it takes to be seen whole. Gives the way to move it back, since
 * the list that is the panel now is the bar in a wider viewport.
 */
export function keepOnScreen(popup: HTMLElement): () => void {
  const { left, right } = popup.getBoundingClientRect();
  const { clientWidth } = popup.ownerDocument.documentElement;
  const shift = Math.max(SCREEN_MARGIN - left, Math.min(0, clientWidth - SCREEN_MARGIN - right));
  popup.style.translate = `${shift}px`;
  return () => void (popup.style.translate = '');
}

/** Calls `close` for a click, the focus or Escape outside the open group. Gives the way to stop. */
export function onDismissal(menu: HTMLElement, close: () => void): () => void {
  const document = menu.ownerDocument;
  const listener = (event: Event): void => {
    const group = menu.querySelector('[aria-expanded=true]')?.parentElement;
    if (group && event.composedPath().includes(group)) return;
    if (event.type !== 'keydown' || (event as KeyboardEvent).key === 'Escape') close();
  };
  // Capturing, so that no handler on the page can keep a popup open.
  for (const type of DISMISSALS) document.addEventListener(type, listener, true);
  return () => {
    for (const type of DISMISSALS) document.removeEventListener(type, listener, true);
  };
}
