import { explain, type RdtErrorCode } from './error-texts';

declare const ngDevMode: unknown;

/**
 * What the library throws for a wrong declaration, binding or link. Branch on `code`: the message
 * is for people, and production builds shorten it to the code and the names.
 */
export class RdtError extends Error {
  override readonly name = 'RdtError';

  /**
   * @param code What went wrong; it never changes between versions.
   * @param route The pattern and name of the route concerned, or the id that was asked for.
   * @param param The name of the param concerned.
   * @param detail The offending value, which the message shows in development.
   */
  constructor(
    readonly code: RdtErrorCode,
    readonly route?: string,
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
