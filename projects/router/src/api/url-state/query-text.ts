import {
  DOCUMENT,
  inject,
  linkedSignal,
  untracked,
  type Signal,
  type WritableSignal,
} from '@angular/core';
import type { QueryParam } from '../../support/core';

/** The text of a query param, for a form control. Setting `''` or `null` removes the key. */
export interface RdtQueryText extends WritableSignal<string> {
  set(text: string | null): void;
  /** Signal Forms infers its model's type from the last signature. */
  // eslint-disable-next-line @typescript-eslint/unified-signatures
  set(text: string): void;
}

/** What the user has typed. It shows for as long as the key has the texts that it had just after. */
interface Typed {
  readonly text: unknown;
  readonly texts: unknown;
}

/**
 * Makes the `text` of a query signal, and gives the way to forget what was typed.
 *
 * @param texts Changes whenever the key's texts do.
 */
export function queryText(
  param: QueryParam,
  value: Signal<unknown>,
  texts: Signal<unknown>,
  write: (value: unknown) => void,
): [text: RdtQueryText, forget: () => void] {
  const document = inject(DOCUMENT);
  const typed = linkedSignal<unknown, Typed | undefined>({
    source: texts,
    computation: (current, before) =>
      before?.value?.texts === current ? before?.value : undefined,
  });
  let hasTyped = false;
  const text = linkedSignal(() => {
    if (typed()) return typed()!.text as string;
    return [value() ?? []]
      .flat()
      .map((item) => param.codec.write(item) ?? '')
      .join(', ');
  }) as RdtQueryText;

  text.set = (given: unknown) => {
    const input = String(given ?? '');
    try {
      if (!input) write(null);
      else if (input.trim() || param.codec.read(input) !== undefined) writeParsed(input);
    } catch {
      // It is no value yet, as `-` or half an emoji is not. The key stays as it was.
    }
    // A number field gives `ngModel` a number, or `null` for `-`, and is overwritten by any other model.
    const isNumberField = document.activeElement?.matches('input[type=number]');
    hasTyped = true;
    untracked(() => typed.set({ text: isNumberField ? given : input, texts: texts() }));
  };
  text.update = (change) => text.set(change(untracked(text)));

  function writeParsed(input: string): void {
    // In a URL, a comma is part of a string. In a field, it can only stand between two.
    const parts =
      param.array && !param.codec.respell
        ? input
            .split(',')
            .map((part) => part.trim())
            .filter(Boolean)
        : [input];
    const parsed = parts.map((part) => param.parse(part));
    if (!parsed.includes(undefined)) write(param.array ? parsed.flat() : parsed[0]![0]);
  }

  const forget = (): void => {
    // Setting a linked signal reads its source, and a page that is left keeps the last value read.
    if (hasTyped) untracked(() => typed.set(undefined));
    hasTyped = false;
  };
  return [text, forget];
}
