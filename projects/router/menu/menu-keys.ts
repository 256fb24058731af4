/** What a key does to the control that has the focus. */
export type MenuMove = 'next' | 'previous' | 'first' | 'last' | 'enter' | 'leave';

/**
 * The keys of the WAI-ARIA disclosure navigation pattern. Tab, Enter and Space need no
 * help, as the menu is made of real links and buttons.
 *
 * @param inBar Whether the control is in a horizontal row, as opposed to a vertical list.
 */
export function moveFor(key: string, inBar: boolean, rightToLeft: boolean): MenuMove | undefined {
  const [towardsStart, towardsEnd] = rightToLeft
    ? ['ArrowRight', 'ArrowLeft']
    : ['ArrowLeft', 'ArrowRight'];
  switch (key) {
    case 'Escape':
      return 'leave';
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
