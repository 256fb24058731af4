import fc from 'fast-check';
import * as v from 'valibot';
import { z } from 'zod';
import { codeOf } from '../../test/errors';
import { at } from '../../test/routes';
import { RdtError } from '../errors/error';

const routeOf = (type) => at('p/:value').setParam('value', type).build();
const read = (type, text: string) => routeOf(type).parse('/p/' + text)?.params.value;
const write = (type, value) => routeOf(type).url({ value }).slice('/p/'.length);

const point = {
  parse: (text: string) => {
    const [, x, y] = /^(-?\d+),(-?\d+)$/.exec(text);
    return { x: +x, y: +y };
  },
  serialize: ({ x, y }) => `${x},${y}`,
};

describe('param types', () => {
  it.each([
    ['number', '-1.5', -1.5],
    ['number', '1.50', 1.5],
    ['number', '1e-7', 1e-7],
    ['number', '-0', 0],
    ['integer', '9007199254740991', 9007199254740991],
    ['boolean', 'false', false],
    ['string', '662E41', '662E41'],
    ['string', '01234', '01234'],
    ['date', '2024-02-29', new Date(2024, 1, 29)],
    [['a', 'b c'], 'b%20c', 'b c'],
  ])('reads a %j from %s', (type, text, value) => expect(read(type, text)).toEqual(value));

  it.each([
    [
      'number',
      [
        'abc',
        '12abc',
        '0x10',
        '9007199254740993',
        '1e3',
        '1,5',
        '1%20000',
        '%201',
        '+1',
        '01',
        '1.',
        '.5',
        'NaN',
        'Infinity',
        '٣',
      ],
    ],
    ['integer', ['1.5', '1.0', '1e-7']],
    ['boolean', ['1', 'TRUE', 'yes']],
    [
      'date',
      [
        '2026-02-30',
        '2026-13-01',
        '2026-3-9',
        '09.03.2026',
        '03-09-2026',
        '20260309',
        '2026-03-09T10:00',
        '2026-03',
        '0NaN-NaN-NaN',
      ],
    ],
    [
      ['a', 'b'],
      ['c', 'A', 'length'],
    ],
  ])('does not guess at a %j', (type, texts) => {
    expect(texts.filter((text) => read(type, text) !== undefined)).toEqual([]);
  });

  it("writes a date's local day, and refuses an invalid one", () => {
    expect(write('date', new Date(2026, 2, 9, 23, 59))).toBe('2026-03-09');
    for (const value of [new Date(NaN), new Date(12_026, 0), '2026-03-09', 0]) {
      expect(codeOf(() => write('date', value))).toBe('INVALID_PARAM');
    }
  });

  it('takes a codec that refuses by throwing or by giving undefined', () => {
    expect(read(point, '1,-2')).toEqual({ x: 1, y: -2 });
    expect(write(point, { x: 1, y: -2 })).toBe('1,-2');
    expect(read(point, 'here')).toBeUndefined();
    expect(routeOf({ parse: () => undefined, serialize: String }).parse('/p/x')).toBeNull();
    expect(codeOf(() => write(point, { x: 1.5, y: 0 }))).toBe('INVALID_PARAM');
  });

  it('refuses a value that its codec would read back as another', () => {
    const lower = { parse: (text: string) => text.toLowerCase(), serialize: String };
    expect(write(lower, 'abc')).toBe('abc');
    expect(codeOf(() => write(lower, 'ABC'))).toBe('INVALID_PARAM');
  });

  it.each([
    ['Zod', z.coerce.number().int().min(1)],
    ['Valibot', v.pipe(v.string(), v.transform(Number), v.integer(), v.minValue(1))],
  ])('takes a schema of %s', (_, schema) => {
    expect([read(schema, '7'), read(schema, '0'), read(schema, 'x'), write(schema, 7)]).toEqual([
      7,
      undefined,
      undefined,
      '7',
    ]);
    expect(codeOf(() => write(schema, 0))).toBe('INVALID_PARAM');
    const list = at('a').setQueryParam('n', schema, { array: true }).build();
    expect(list.parse('/a?n=1&n=0&n=2').query).toEqual({ n: [1, 2] });
  });

  it('lets an asynchronous schema match nothing, and says why on writing', () => {
    const schema = z.string().refine(async () => true);
    expect(routeOf(schema).parse('/p/a')).toBeNull();
    expect(() => write(schema, 'a')).toThrow(/must be synchronous/);
  });

  const day = fc
    .date({ min: new Date('0001-01-02'), max: new Date('9999-12-30') })
    .map((date) => new Date(date.setHours(0, 0, 0, 0)));
  it.each([
    ['number', fc.double()],
    ['integer', fc.maxSafeInteger()],
    ['boolean', fc.boolean()],
    ['date', day],
    ['string', fc.string({ unit: 'binary' })],
    [['a', '..', 'b/c'], fc.constantFrom('a', '..', 'b/c')],
    [point, fc.record({ x: fc.integer(), y: fc.integer() }, { noNullPrototype: true })],
  ])('refuses any value or reads it back equal: %j', (type, fitting) => {
    const route = at('p/:value').setParam('value', type).setQueryParam('q', type).build();
    let written = 0;
    fc.assert(
      fc.property(fc.oneof(fitting, fc.anything({ maxDepth: 1 })), (value) => {
        let url;
        try {
          url = route.url({ value }, { query: { q: value } });
        } catch (error) {
          expect(error).toBeInstanceOf(RdtError);
          return;
        }
        written++;
        const { params, query } = route.parse(url);
        const expected = value === 0 ? 0 : value;
        expect([params.value, query.q]).toEqual([expected, expected]);
      }),
    );
    expect(written).toBeGreaterThan(20);
  });
});
