import { explain, type RdtErrorCode } from './error-texts';

declare const ngDevMode: unknown;

/**
 * What the library throws for a wrong declaration, binding or link. Branch on `code`: the message
 * is for people, and production builds shorten it to the code and the names.
 */
export class RdtError extends Error {
  /** Always `'RdtError'`. */
  override readonly name = 'RdtError';

  /** @param detail The offending value, which the message shows in development. */
  constructor(
    /** What went wrong. A code never changes between versions. */
    readonly code: RdtErrorCode,
    /** The pattern and name of the route concerned, or the id that was asked for. */
    readonly route?: string,
    /** The name of the param concerned. */
    readonly param?: string,
    detail?: unknown,
  ) {
    super(
      code +
        (route ? `: route ${route}` : '') +
        (param ? `, param "${param}"` : '') +
        (typeof ngDevMode === 'undefined' || ngDevMode ? `. ${explain(code, detail)}` : ''),
    );
  }
}
