import { Container, ContainerModule, type BindWhenFluentSyntax, type Newable } from 'inversify';

export const childOf = (parent: Container): Container => new Container({ parent });
export const autobinding = (): Container => new Container({ autobind: true });
export const named = (syntax: BindWhenFluentSyntax<unknown>, name: string) => syntax.whenNamed(name);
export const onlyFor = (syntax: BindWhenFluentSyntax<unknown>, parent: Newable) =>
  syntax.whenParentIs(parent);
export const moduleOf = (key: string, type: Newable) =>
  new ContainerModule(({ bind }) => void bind(key).to(type));
export const rebind = (container: Container, key: string, value: unknown) =>
  container.rebindSync(key).toConstantValue(value);
export const load = (container: Container, module: ContainerModule) => container.loadSync(module);
export const unbind = (container: Container, key: string) => container.unbindSync(key);
