import fc from 'fast-check';
import { FORMS } from './program-forms.fixture.js';
import { LINKS } from './program-links.fixture.js';
import { KINDS, mayRefer } from './program-source.fixture.js';

const OPERATORS = ['+', '-', '*', '^'];
const pick = (list, index) => list[index % list.length];
const oneIn = (count) => fc.nat(count - 1).map((value) => value === 0);

const anyNode = fc.record({
  kind: fc.constantFrom(...Object.keys(KINDS)),
  number: fc.integer({ min: 2, max: 60 }),
  operator: fc.constantFrom(...OPERATORS),
  link: fc.constantFrom(...Object.keys(LINKS)),
  dynamic: oneIn(5),
  sharesModule: oneIn(3),
  picks: fc.array(fc.nat(99), { minLength: 1, maxLength: 2 }),
});

const anyEdit = fc.record({
  what: fc.constantFrom('operator', 'wiring'),
  where: fc.nat(99),
  how: fc.nat(99),
});

const anyPlan = fc.record({
  nodes: fc.array(anyNode, { minLength: 3, maxLength: 7 }),
  focus: fc.nat(99),
  spare: fc.nat(99),
  besideSteps: oneIn(3),
  wrapped: oneIn(6),
  edit: anyEdit,
});

/** The earlier nodes that a node may refer to, which keeps the graph free of cycles. */
function candidates(nodes, node) {
  const earlier = nodes.slice(0, nodes.indexOf(node));
  return earlier.filter((each) => mayRefer(node, each)).map((each) => each.name);
}

function reached({ nodes, roots }) {
  const names = new Set(roots);
  for (const node of nodes.toReversed())
    if (names.has(node.name)) node.refs.forEach((name) => names.add(name));
  return nodes.filter((node) => names.has(node.name));
}

/** The step reaches every node but the spare one. `kinds` overrules the plan's, by position. */
function programOf(plan, kinds) {
  const spare = pick(
    [...plan.nodes.keys()].filter((index) => !kinds.has(index)),
    plan.spare,
  );
  const nodes = [];
  for (const [index, { picks, sharesModule, ...drawn }] of plan.nodes.entries()) {
    const module = (sharesModule && nodes.at(-1)?.module) || `m${index}`;
    const node = {
      ...drawn,
      kind: kinds.get(index) ?? drawn.kind,
      name: `n${index}`,
      module,
      spare: index === spare,
    };
    nodes.push(node);
    const names = candidates(nodes, node).filter((name) => name !== `n${spare}`);
    node.refs = names.length > 0 ? [...new Set(picks.map((each) => pick(names, each)))] : [];
  }
  const last = nodes.at(-1).module;
  if (plan.besideSteps) for (const node of nodes) if (node.module === last) node.module = 'steps';
  const live = nodes.filter((node) => !node.spare);
  const roots = live
    .map((node) => node.name)
    .filter((name) => !live.some((node) => node.refs.includes(name)));
  return { nodes, roots, wrapped: plan.wrapped };
}

function changeOf(nodes, node, { what, how }) {
  const others = candidates(nodes, node).filter((name) => !node.refs.includes(name));
  if (what === 'wiring' && others.length > 0) return { refs: [pick(others, how), ...node.refs.slice(1)] };
  if (what === 'operator')
    return { operator: pick(OPERATORS, OPERATORS.indexOf(node.operator) + 1 + (how % 3)) };
  // An odd step, since some kinds choose by whether the number is even.
  return { number: node.number + 1 + 2 * (how % 5) };
}

function edited(program, name, change) {
  return {
    ...program,
    nodes: program.nodes.map((node) => (node.name === name ? { ...node, ...change } : node)),
  };
}

/** The versions of one program, in the order in which they are run. Each has the `event` that led to it. */
function versionsOf(plan, kinds) {
  const focus = new Map<number, string>(
    kinds.map((kind, index) => [(plan.focus + index) % plan.nodes.length, kind]),
  );
  const first = programOf(plan, focus);
  const versions = [
    { event: 'first run', program: first },
    { event: 'rerun', program: first },
    { event: 'neutral edit', program: first, relaid: true },
  ];
  const add = (event, node, edit) => {
    const { program } = versions.at(-1);
    const change = changeOf(program.nodes, node, edit);
    const detail = `${node.name} (${node.kind}) gets ${JSON.stringify(change)}`;
    versions.push({ event, detail, program: edited(program, node.name, change), relaid: true });
  };
  const spare = first.nodes.find((node) => node.spare);
  add('unreached edit', spare, { what: 'number', how: plan.spare });
  for (const index of focus.keys()) add('edit', first.nodes[index], { what: 'number', how: plan.edit.how });
  add('edit', pick(reached(versions.at(-1).program), plan.edit.where), plan.edit);
  return [...versions, { event: 'undo', program: first }];
}

/** So many programs have, between them, an edit to the number of every kind of node. */
export const FULL_SET = Math.ceil(Object.keys(KINDS).length / 2);

/** Programs with their edits. They take turns at the forms, and at the kinds of the two nodes whose numbers change. */
export function histories(seed, count) {
  return fc.sample(fc.noBias(anyPlan), { seed, numRuns: count }).map((plan, index) => ({
    index,
    form: pick(Object.keys(FORMS), (index % FULL_SET) + Math.floor(index / FULL_SET) + Math.abs(seed)),
    versions: versionsOf(
      plan,
      [index, index + FULL_SET].map((turn) => pick(Object.keys(KINDS), turn)),
    ),
  }));
}
