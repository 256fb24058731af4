/** What a key does to the control that has the focus. */
export type MenuMove = 'next' | 'previous' | 'first' | 'last' | 'enter' | 'leave';

/**
 * The optional keys of the WAI-ARIA disclosure navigation pattern. Tab, Enter and Space need no
 * help, as the menu is made of real links and buttons.
 *
 * @param inBar Whether the control is in a horizontal row, as opposed to a vertical list.
 */
export function moveFor(key: string, inBar: boolean, rightToLeft: boolean): MenuMove | undefined {
  const [towardsStart, towardsEnd] = rightToLeft
    ? ['ArrowRight', 'ArrowLeft']
    : ['ArrowLeft', 'ArrowRight'];
  switch (key) {
    case 'Home':
      return 'first';
    case 'End':
      return 'last';
    case 'ArrowDown':
      return inBar ? 'enter' : 'next';
    case 'ArrowUp':
      return inBar ? undefined : 'previous';
    case towardsEnd:
      return inBar ? 'next' : 'enter';
    case towardsStart:
      return inBar ? 'previous' : 'leave';
    default:
      return undefined;
  }
}

/** The controls of a list that can take the focus, without those of its groups. */
export function controlsOf(list: Element): HTMLElement[] {
  return Array.from(list.children, (row) => row.firstElementChild as HTMLElement).filter(
    (control) => control.matches('a[href], button:not([disabled])'),
  );
}
