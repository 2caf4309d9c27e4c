import { classOf } from '../../../common/dist/index.js';
import type { Resolver } from '../container/resolver.js';
import { ConfigurationException } from '../errors/exceptions.js';
import { injectAll, membersOf } from '../injection/members.js';
import { labelOf } from '../keys/dependency.js';

/** Injects the fields and methods of an object made elsewhere. Every key is checked before any is built. */
export function injectMembers(resolver: Resolver, object: object): void {
  const problems: string[] = [];
  const type = classOf(object);
  const members = membersOf(type, problems);
  if (problems.length > 0) {
    const faults = problems.map((message) => ({ kind: 'bad-injection' as const, message }));
    throw new ConfigurationException(`the members of ${labelOf(type)}`, faults);
  }
  const points = members.flatMap((member) => member.points);
  for (const point of points) if (point) resolver.require(point.dependency, point.place);
  const values = points.map((point) => point && resolver.get(resolver.require(point.dependency)));
  injectAll(members, object, values, 0);
}
