export const GENRES = ['novel', 'gothic', 'mystery', 'adventure', 'science-fiction'] as const;
export type Genre = (typeof GENRES)[number];

export const GENRE_NAMES: Record<Genre, string> = {
  novel: 'Novel',
  gothic: 'Gothic',
  mystery: 'Mystery',
  adventure: 'Adventure',
  'science-fiction': 'Science fiction',
};

export const ORDERS = ['title', 'author', 'year'] as const;
export type Order = (typeof ORDERS)[number];

export interface Author {
  readonly authorId: number;
  readonly name: string;
  readonly years: string;
  readonly about: string;
}

export interface Book {
  readonly bookId: number;
  readonly authorId: number;
  readonly authorName: string;
  readonly title: string;
  readonly year: number;
  readonly genre: Genre;
  readonly blurb: string;
}
