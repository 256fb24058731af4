import fc from 'fast-check';

const piece = fc.oneof(
  fc.constantFrom(
    ...'/////?#&=;()%:.\\+ ',
    '//',
    '..',
    '%2F',
    '%E9',
    '\ud800',
    '\n',
    '__proto__',
    'hasOwnProperty=',
    'side:',
    'primary:',
  ),
  fc.constantFrom(
    '/shelves/1',
    '/authors',
    '/a',
    '/u',
    '/2026-03-09',
    '?page=',
    'https://example.org',
    'http://_empty_',
  ),
  fc.string({ unit: 'binary', maxLength: 4 }),
);

/** Any text, with a liking for the characters that URLs give a meaning. */
export const anyUrl = fc.array(piece, { maxLength: 10 }).map((pieces) => pieces.join(''));
