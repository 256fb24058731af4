import { RdtError } from 'rdt-router/core';

/** Gives the `RdtError` that a function throws, and fails if it throws none. */
export function errorOf(action: () => unknown): RdtError {
  try {
    action();
  } catch (error) {
    if (error instanceof RdtError) return error;
    throw error;
  }
  throw new Error('Expected an RdtError.');
}

export const codeOf = (action: () => unknown) => errorOf(action).code;
