import type { Author, Book } from './model';

interface Holding extends Author {
  readonly works: readonly Omit<Book, 'authorId' | 'authorName'>[];
}

export const authors: readonly Holding[] = [
  {
    authorId: 1,
    name: 'Jane Austen',
    years: '1775–1817',
    about: 'Found all of human folly within a few country parishes.',
    works: [
      {
        bookId: 1,
        title: 'Pride and Prejudice',
        year: 1813,
        genre: 'novel',
        blurb: 'Two clever people take a whole book to admit a first mistake.',
      },
      {
        bookId: 2,
        title: 'Emma',
        year: 1815,
        genre: 'novel',
        blurb: 'A matchmaker reads every heart in the village but her own.',
      },
      {
        bookId: 3,
        title: 'Persuasion',
        year: 1817,
        genre: 'novel',
        blurb: 'Eight years after she said no, the captain comes ashore.',
      },
    ],
  },
  {
    authorId: 2,
    name: 'Mary Shelley',
    years: '1797–1851',
    about: 'Began her first novel at eighteen, and a genre with it.',
    works: [
      {
        bookId: 4,
        title: 'Frankenstein',
        year: 1818,
        genre: 'gothic',
        blurb: 'A student makes a living being, then runs from the room.',
      },
      {
        bookId: 5,
        title: 'The Last Man',
        year: 1826,
        genre: 'science-fiction',
        blurb: 'A plague empties the world, and one witness writes it down.',
      },
    ],
  },
  {
    authorId: 3,
    name: 'Charlotte Brontë',
    years: '1816–1855',
    about: 'Gave plain, poor heroines the last word.',
    works: [
      {
        bookId: 6,
        title: 'Jane Eyre',
        year: 1847,
        genre: 'gothic',
        blurb: 'A governess finds love in a house with a locked upper floor.',
      },
      {
        bookId: 7,
        title: 'Villette',
        year: 1853,
        genre: 'novel',
        blurb: 'A teacher abroad keeps her secrets, even from the reader.',
      },
    ],
  },
  {
    authorId: 4,
    name: 'Jules Verne',
    years: '1828–1905',
    about: 'Sent his travellers everywhere, and did the arithmetic.',
    works: [
      {
        bookId: 8,
        title: 'Journey to the Centre of the Earth',
        year: 1864,
        genre: 'science-fiction',
        blurb: 'A runic note leads down an Icelandic volcano.',
      },
      {
        bookId: 9,
        title: 'Twenty Thousand Leagues Under the Seas',
        year: 1870,
        genre: 'science-fiction',
        blurb: 'The sea monster turns out to have a captain and a library.',
      },
      {
        bookId: 10,
        title: 'Around the World in Eighty Days',
        year: 1872,
        genre: 'adventure',
        blurb: 'A punctual man bets a fortune on the timetables.',
      },
    ],
  },
  {
    authorId: 5,
    name: 'Robert Louis Stevenson',
    years: '1850–1894',
    about: 'Wrote of ships, maps and divided selves.',
    works: [
      {
        bookId: 11,
        title: 'Treasure Island',
        year: 1883,
        genre: 'adventure',
        blurb: 'A boy has the map, and the cook has other plans.',
      },
      {
        bookId: 12,
        title: 'Kidnapped',
        year: 1886,
        genre: 'adventure',
        blurb: 'An heir, sold to sea by his uncle, walks home across the Highlands.',
      },
      {
        bookId: 13,
        title: 'Strange Case of Dr Jekyll and Mr Hyde',
        year: 1886,
        genre: 'gothic',
        blurb: 'A lawyer wonders why his friend would leave it all to a brute.',
      },
    ],
  },
  {
    authorId: 6,
    name: 'Arthur Conan Doyle',
    years: '1859–1930',
    about: 'A doctor whose detective would not stay dead.',
    works: [
      {
        bookId: 14,
        title: 'A Study in Scarlet',
        year: 1887,
        genre: 'mystery',
        blurb: 'Two lodgers share the rent, and then a murder case.',
      },
      {
        bookId: 15,
        title: 'The Hound of the Baskervilles',
        year: 1902,
        genre: 'mystery',
        blurb: 'A family curse leaves real footprints on the moor.',
      },
      {
        bookId: 16,
        title: 'The Lost World',
        year: 1912,
        genre: 'adventure',
        blurb: 'A rude professor is right about the dinosaurs.',
      },
    ],
  },
  {
    authorId: 7,
    name: 'H. G. Wells',
    years: '1866–1946',
    about: 'Let the impossible loose on the Home Counties.',
    works: [
      {
        bookId: 17,
        title: 'The Time Machine',
        year: 1895,
        genre: 'science-fiction',
        blurb: 'A host is late for dinner by eight hundred thousand years.',
      },
      {
        bookId: 18,
        title: 'The Invisible Man',
        year: 1897,
        genre: 'science-fiction',
        blurb: 'A scientist learns how cold it is to go unseen.',
      },
      {
        bookId: 19,
        title: 'The War of the Worlds',
        year: 1898,
        genre: 'science-fiction',
        blurb: 'Mars invades Surrey, and overlooks one small thing.',
      },
    ],
  },
  {
    authorId: 8,
    name: 'Wilkie Collins',
    years: '1824–1889',
    about: 'Built plots out of letters, diaries and bad witnesses.',
    works: [
      {
        bookId: 20,
        title: 'The Woman in White',
        year: 1860,
        genre: 'mystery',
        blurb: 'A meeting on a night road unravels a stolen identity.',
      },
      {
        bookId: 21,
        title: 'The Moonstone',
        year: 1868,
        genre: 'mystery',
        blurb: 'A diamond vanishes, and everyone has a version.',
      },
    ],
  },
  {
    authorId: 9,
    name: 'Virginia Woolf',
    years: '1882–1941',
    about: 'Followed the mind wherever an ordinary day took it.',
    works: [
      {
        bookId: 22,
        title: 'Mrs Dalloway',
        year: 1925,
        genre: 'novel',
        blurb: 'One June day in London, with a party at the end of it.',
      },
      {
        bookId: 23,
        title: 'To the Lighthouse',
        year: 1927,
        genre: 'novel',
        blurb: 'A boat trip is put off for ten years.',
      },
      {
        bookId: 24,
        title: 'Orlando',
        year: 1928,
        genre: 'novel',
        blurb: 'A poet lives three centuries, and wakes one day a woman.',
      },
    ],
  },
];

export const books: readonly Book[] = authors.flatMap(({ authorId, name, works }) =>
  works.map((work) => ({ ...work, authorId, authorName: name })),
);
