// The menu is nested lists: `nav > ul > li > control`, with a group's `ul` right after its button.

/** The visible controls that can take the focus, within a list and its open groups. */
export function controlsIn(list: Element): HTMLElement[] {
  return Array.from(list.querySelectorAll<HTMLElement>('.rdt-menu-item')).filter(
    (control) => control.matches('[href], button:enabled') && !control.closest('ul[hidden]'),
  );
}

/** The button of the group that holds a control, or `null` at the top level. */
export function groupAround(control: Element): HTMLElement | null {
  const before = control.closest('ul')!.previousElementSibling;
  return before?.matches('.rdt-menu-group') ? (before as HTMLElement) : null;
}

/** The control at the top level that is, or whose group holds, this one. */
export function topControlOf(control: HTMLElement): HTMLElement {
  const group = groupAround(control);
  return group ? topControlOf(group) : control;
}
