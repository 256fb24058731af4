export interface Contact {
  readonly id: number;
  readonly name: string;
}

const GIVEN = ['Ada', 'Ben', 'Cleo', 'Dan', 'Eva', 'Finn', 'Gus', 'Hana', 'Ida', 'Jon'];
const FAMILY = ['Adler', 'Bauer', 'Fischer', 'Gray', 'Hill', 'Keller', 'Long', 'Meyer', 'Wood'];

/** Enough for the list to scroll, with a filter too. */
export const ALL_CONTACTS: readonly Contact[] = FAMILY.flatMap((family) =>
  GIVEN.map((given) => `${given} ${family}`),
).map((name, i) => ({ id: i + 1, name }));
