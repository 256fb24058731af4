import { effect, signal, type WritableSignal } from '@angular/core';

/** A signal that outlives a reload. `accept` makes a valid value of whatever was stored. */
export function storedSignal<Value>(
  name: string,
  accept: (stored: unknown) => Value,
): WritableSignal<Value> {
  const key = `reading-room.${name}`;
  const value = signal(accept(attempt(() => JSON.parse(localStorage.getItem(key) ?? 'null'))));
  effect(() => {
    const text = JSON.stringify(value());
    attempt(() => localStorage.setItem(key, text));
  });
  return value;
}

/** Storage may be blocked, full or hold anything. The app then only forgets. */
function attempt(access: () => unknown): unknown {
  try {
    return access();
  } catch {
    return undefined;
  }
}
