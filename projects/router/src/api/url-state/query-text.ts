import {
  DOCUMENT,
  inject,
  linkedSignal,
  untracked,
  type Signal,
  type WritableSignal,
} from '@angular/core';
import { RouterState } from '../../state/router-state';
import type { QueryParam } from '../../support/core';
import { PendingWrites } from './pending-writes';

/** The text of a query param, for a form control. Setting `''` or `null` removes the key. */
export interface RdtQueryText extends WritableSignal<string> {
  set(text: string | null): void;
  /** Signal Forms infers its model's type from the last signature. */
  // eslint-disable-next-line @typescript-eslint/unified-signatures
  set(text: string): void;
}

/** One query param as a page sees it. */
export interface BoundParam {
  readonly value: Signal<unknown>;
  /** Changes whenever the key's texts do. */
  readonly texts: Signal<unknown>;
  /** The path of the route that the page has asked for. Reactive. */
  readonly path: () => string | undefined;
  readonly write: (value: unknown) => void;
}

/** How things stand around a key at one time. */
interface Moment {
  readonly writes: number;
  readonly path: string | undefined;
  readonly texts: unknown;
  readonly page: unknown;
}

/** Typed text outlasts its own write, also a failed one, but no other change of the key. */
function outlasts(typed: Moment, now: Moment): boolean {
  return (
    typed.writes === now.writes &&
    typed.path === now.path &&
    (typed.texts === now.texts || typed.page === now.page)
  );
}

/** Makes the `text` of a query signal. */
export function queryText(
  param: QueryParam,
  { value, texts, path, write }: BoundParam,
): RdtQueryText {
  const document = inject(DOCUMENT);
  const { snapshot } = inject(RouterState);
  const writes = inject(PendingWrites).writesTo(param.name);
  const now = (): Moment => ({ writes: writes(), path: path(), texts: texts(), page: snapshot() });

  const typed = linkedSignal<Moment, (Moment & { text: unknown }) | undefined>({
    source: now,
    computation: (moment, before) =>
      before?.value && outlasts(before.value, moment) ? before.value : undefined,
  });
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
      const parsed = input ? parseField(param, input) : null;
      if (parsed !== undefined) write(parsed);
    } catch {
      // It is no value yet, as half an emoji is not. The key stays as it was.
    }
    // A number field gives `ngModel` a number, or `null` for `-`, and is overwritten by any other model.
    const isNumberField = document.activeElement?.matches('input[type=number]');
    untracked(() => typed.set({ ...now(), text: isNumberField ? given : input }));
  };
  text.update = (change) => text.set(change(untracked(text)));
  return text;
}

/** Gives `undefined` for what is no value. */
function parseField(param: QueryParam, input: string): unknown {
  if (!input.trim() && param.codec.read(input) === undefined) return undefined;
  if (!param.array) return param.parse(input)?.[0];
  if (param.codec.respell) return param.parse(input);
  // In a URL, a comma is part of a string. In a field, it stands between two, unless a codec needs it.
  return [/,/, /,\s/]
    .map((separator) => input.split(separator).filter((part) => part.trim()))
    .map((parts) => parts.map((part) => param.codec.read(part.trim())))
    .find((values) => !values.includes(undefined));
}
