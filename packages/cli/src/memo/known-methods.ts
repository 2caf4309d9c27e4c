const LISTED = 10;

/** The pairs of neighbouring letters in a name, its two ends included. */
function pairsIn(name: string): Set<string> {
  const text = ` ${name.toLowerCase()} `;
  return new Set(Array.from({ length: text.length - 1 }, (_, at) => text.slice(at, at + 2)));
}

/** Names the methods for someone who asked for another, the nearest first. */
export function listMethods(methods: readonly string[], wanted: string): string {
  const pairs = pairsIn(wanted);
  const likenessOf = (name: string): number => {
    const own = pairsIn(name);
    const shared = [...own].filter((pair) => pairs.has(pair)).length;
    return Number(name.toLowerCase().includes(wanted.toLowerCase())) + shared / (own.size + pairs.size);
  };
  const names = [...new Set(methods)].sort((a, b) => likenessOf(b) - likenessOf(a));
  const more = names.length - LISTED;
  return (
    names.slice(0, LISTED).join(', ') +
    (more > 0 ? ` and ${more} more, which \`chili memo stats\` lists` : '')
  );
}
