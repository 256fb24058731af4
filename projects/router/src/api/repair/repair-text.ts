// Mends what Angular's parser would throw on, or silently cut off.

/** Escapes each `%` that starts no character, as in `50%_off`. */
export function escapeStrayPercents(url: string): string {
  const tail = '%[89ab][\\da-f]';
  const character = `%[0-7][\\da-f]|%[cd][\\da-f]${tail}|%e[\\da-f](?:${tail}){2}|%f[0-4](?:${tail}){3}`;
  return url.replace(new RegExp(`${character}|%`, 'gi'), (found) => {
    try {
      decodeURIComponent(found);
      return found;
    } catch {
      return found.replaceAll('%', '%25');
    }
  });
}

/**
 * Escapes the parentheses of a path that belong to its text, as in `/wiki/Mercury_(planet)`, and
 * joins double slashes. Groups that hold an outlet stay as they are.
 */
export function escapeStrayGroups(path: string, isOutlet: (name: string) => boolean): string {
  const tokens = path.split(/([()])/);
  const closings = new Map<number, number>();
  const withOutlet = new Set<number>();
  const open: number[] = [];
  tokens.forEach((token, i) => {
    if (token === '(') {
      open.push(i);
    } else if (token === ')') {
      const start = open.pop();
      if (start !== undefined) closings.set(start, i);
      // A group around one with an outlet is a group too.
      if (withOutlet.has(start!) && open[0] !== undefined) withOutlet.add(open.at(-1)!);
    } else if (open[0] !== undefined) {
      const names = token
        .split('//')
        .slice(tokens[i - 1] === '(' ? 0 : 1)
        .map((branch) => /^([^/:;]*):/.exec(branch)?.[1]);
      if (names.some((name) => name && isOutlet(name))) withOutlet.add(open.at(-1)!);
    }
  });

  let result = '';
  for (let i = 0; i < tokens.length; i++) {
    const end = closings.get(i);
    // `/a/(b)` is Angular's own spelling of `/a/b`.
    const isWholeBranch =
      tokens[i - 1]?.endsWith('/') && end === tokens.length - 2 && !tokens.at(-1);
    if (end !== undefined && (withOutlet.has(i) || isWholeBranch)) {
      result += tokens.slice(i, end + 1).join('');
      i = end;
    } else {
      result += tokens[i]
        .replace('(', '%28')
        .replace(')', '%29')
        .replace(/\/{2,}/g, '/');
    }
  }
  return result;
}
