import type { Container } from 'inversify';
import { hasMethods } from '../../../common/dist/index.js';
import type { Resolver } from '../container/resolver.js';
import { show } from '../keys/dependency.js';
import type { HostWeaver } from './host-weaver.js';
import { attach6, attachmentOf6, type Container6 } from './inversify-6.js';
import { attach7, attachmentOf7 } from './inversify-7.js';

const DEAF = { noteLookup(): void {}, noteChange(): void {} };

export function attach(container: object, host: HostWeaver, { table, container: own }: Resolver): void {
  if (!hasMethods(container, 'bind', 'get', 'isBound', 'snapshot'))
    throw new TypeError(
      `attach() takes a Container of inversify 6, 7 or 8, not ${show(container)}. For any other, use injector.weave(Class).`,
    );
  const is6 = '_bindingDictionary' in container;
  const earlier = is6 ? attachmentOf6(container as Container6) : attachmentOf7(container);
  if (earlier?.host === host) return;
  if (earlier?.isLive)
    throw new TypeError('This container is attached to another injector already. Close that one first.');

  // The injector's own container is attached for the sake of its plain children.
  if (container === own) attach7(own, host, DEAF);
  else if (is6) table.attach(attach6(container as Container6, host, table));
  else table.attach(attach7(container as Container, host, table));
}
