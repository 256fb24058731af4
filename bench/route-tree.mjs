// Seeded route trees and URLs, the same for every contender.

const WORDS = (
  'accounts activity addresses alerts archive audit billing branches budgets calendar campaigns ' +
  'comments contacts contracts customers dashboards deliveries details devices documents drafts ' +
  'edit events exports files history imports insights inventory invoices labels locations members ' +
  'messages new notes offers orders overview payments permissions plans products projects quotes ' +
  'reports returns reviews roles schedules settings shipments suppliers tasks teams templates tickets'
).split(' ');

export const SIZES = [100, 1000, 10_000];
const LEVELS = 5;

/** Gives a function that draws integers below its argument (mulberry32). */
function seeded(seed) {
  return (limit) => {
    seed = (seed + 0x6d2b79f5) | 0;
    let bits = Math.imul(seed ^ (seed >>> 15), seed | 1);
    bits ^= bits + Math.imul(bits ^ (bits >>> 7), bits | 61);
    return ((bits ^ (bits >>> 14)) >>> 0) % limit;
  };
}

/**
 * Makes `count` routes on five levels, each parent before its children. 40% have a param in their
 * own path, alone or after a word; half of those are integers.
 */
export function routeTree(count) {
  const draw = seeded(count);
  const routes = [];
  const roots = [];
  const parents = [];
  for (let id = 0; id < count; id++) {
    const parent = id < Math.sqrt(count) ? undefined : parents[draw(parents.length)];
    const siblings = parent?.children ?? roots;
    const taken = (word) => siblings.some((sibling) => sibling.word === word);
    let word = WORDS[draw(WORDS.length)];
    while (taken(word)) word = `${WORDS[draw(WORDS.length)]}-${WORDS[draw(WORDS.length)]}`;

    const level = (parent?.level ?? 0) + 1;
    const type = draw(2) ? 'integer' : 'string';
    const param = id % 5 < 2 && {
      name: `${word.split('-')[0]}${type === 'integer' ? 'Id' : 'Key'}${level}`,
      type,
    };
    if (param && parent && !parent.param && !taken('')) word = '';

    const own = [word, param].filter(Boolean);
    const route = {
      id,
      parent,
      level,
      word,
      param,
      own,
      segments: [...(parent?.segments ?? []), ...own],
      children: [],
    };
    routes.push(route);
    siblings.push(route);
    if (level < LEVELS) parents.push(route);
  }
  return routes;
}

/** Spells segments with the given spelling of a param. */
export function spell(segments, param = ({ name }) => `:${name}`) {
  return segments
    .map((segment) => (typeof segment === 'string' ? segment : param(segment)))
    .join('/');
}

export const typedPath = (route) => spell(route.own, ({ name, type }) => `{${name}:${type}}`);

/** Draws visits to random routes with random params. One string in twenty needs an escape. */
export function visits(routes, count) {
  const draw = seeded(count + routes.length);
  const valueOf = ({ type }) =>
    type === 'integer'
      ? draw(1_000_000)
      : `${WORDS[draw(WORDS.length)]}${draw(20) ? '-' : ' é'}${draw(10_000)}`;
  return Array.from({ length: count }, () => {
    const route = routes[draw(routes.length)];
    const params = Object.fromEntries(
      route.segments.filter((segment) => segment.name).map((param) => [param.name, valueOf(param)]),
    );
    return {
      route,
      params,
      url: '/' + spell(route.segments, ({ name }) => encodeURIComponent(params[name])),
    };
  });
}
