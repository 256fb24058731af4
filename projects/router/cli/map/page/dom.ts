export type Child = Node | string | false | null | undefined;

/**
 * Creates an element, such as `el('span.badge', 'lazy')`. A string becomes a text node, so nothing
 * from the app is ever read as markup.
 */
export function el<Tag extends keyof HTMLElementTagNameMap>(
  selector: Tag | `${Tag}.${string}`,
  ...children: Child[]
): HTMLElementTagNameMap[Tag] {
  const [tag, ...classes] = selector.split('.');
  const element = document.createElement(tag as Tag);
  if (classes.length) element.className = classes.join(' ');
  element.append(...children.filter((child): child is Node | string => !!child));
  return element;
}

export function button(
  classes: string,
  onClick: () => void,
  ...children: Child[]
): HTMLButtonElement {
  const element = el<'button'>(`button.${classes}`, ...children);
  element.addEventListener('click', onClick);
  return element;
}

export function field(
  label: string,
  placeholder: string,
  onInput: (text: string) => void,
): HTMLElement {
  const input = Object.assign(el('input'), { type: 'search', placeholder, spellcheck: false });
  input.addEventListener('input', () => onInput(input.value.trim()));
  return el('label.field', el('span', label), input);
}

/** A titled part of the panel, or nothing if it has no content. */
export function section(title: string, ...content: Child[]): Child {
  return content.some(Boolean) && el('section', el('h3', title), ...content);
}

export function definitions(facts: readonly (readonly [string, Child])[]): Child {
  const rows = facts.filter(([, value]) => value);
  return (
    rows.length > 0 &&
    el('dl', ...rows.flatMap(([label, value]) => [el('dt', label), el('dd', value)]))
  );
}
