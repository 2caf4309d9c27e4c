/** Whoever referred to the node refers to what it did. */
function without(program, name) {
  const { refs } = program.nodes.find((node) => node.name === name);
  const bypass = (names) => [...new Set(names.flatMap((each) => (each === name ? refs : each)))];
  const others = program.nodes.filter((node) => node.name !== name);
  return {
    ...program,
    nodes: others.map((node) => ({ ...node, refs: bypass(node.refs) })),
    roots: bypass(program.roots),
  };
}

function plainlyImported(program, name) {
  const plain = (node) => (node.name === name ? { ...node, link: 'named', dynamic: false } : node);
  return { ...program, nodes: program.nodes.map(plain) };
}

/** The histories that are one step simpler, in all their versions alike, cut to so many `rounds`. */
function simplerThan(history, rounds) {
  const { nodes, wrapped } = history.versions[0].program;
  const fancy = nodes.filter(({ link, dynamic }) => dynamic || link !== 'named');
  const steps = [
    ...nodes.map((node) => (program) => without(program, node.name)),
    ...fancy.map((node) => (program) => plainlyImported(program, node.name)),
    ...(wrapped ? [(program) => ({ ...program, wrapped: false })] : []),
  ];
  return steps.map((step) => ({
    ...history,
    versions: history.versions
      .slice(0, rounds)
      .map((version) => ({ ...version, program: step(version.program) })),
  }));
}

/**
 * Simplifies the programs of failed runs for as long as they fail. `failuresOf` runs histories and returns the runs that
 * fail. fast-check's own shrinking tries one candidate at a time, which would take new processes for each.
 */
export async function shrink(failures, failuresOf) {
  if (failures.length === 0) return [];
  const rounds = 1 + Math.max(...failures.map(({ history, version }) => history.versions.indexOf(version)));
  const failed = await failuresOf(failures.flatMap(({ history }) => simplerThan(history, rounds)));
  const simpler = failures.map(({ history }) => failed.find((run) => run.history.index === history.index));
  const simplest = failures.filter((_, index) => !simpler[index]);
  return [...simplest, ...(await shrink(simpler.filter(Boolean), failuresOf))];
}
