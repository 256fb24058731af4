import type { Book, Genre, Order } from './model';

const COMPARE: Record<Order, (a: Book, b: Book) => number> = {
  title: (a, b) => a.title.localeCompare(b.title),
  author: (a, b) => surname(a).localeCompare(surname(b)),
  year: (a, b) => a.year - b.year,
};

/** Gives the books whose title or author holds the text, in any of the genres if some are given. */
export function search(
  books: readonly Book[],
  text: string,
  genres: readonly Genre[],
  order: Order,
): Book[] {
  const wanted = fold(text.trim());
  return books
    .filter((book) => fold(`${book.title} ${book.authorName}`).includes(wanted))
    .filter((book) => !genres.length || genres.includes(book.genre))
    .sort(COMPARE[order]);
}

function surname(book: Book): string {
  return book.authorName.split(' ').at(-1)!;
}

/** Lets "bronte" find "Brontë". */
function fold(text: string): string {
  return text
    .normalize('NFD')
    .replace(/\p{Mark}/gu, '')
    .toLowerCase();
}
