import { Container, ContainerModule, type interfaces } from 'inversify';

export const childOf = (parent: Container): Container => parent.createChild();
export const autobinding = (): Container => new Container({ autoBindInjectable: true });
export const named = (syntax: interfaces.BindingWhenSyntax<unknown>, name: string) =>
  syntax.whenTargetNamed(name);
export const onlyFor = (syntax: interfaces.BindingWhenSyntax<unknown>, parent: interfaces.Newable) =>
  syntax.whenInjectedInto(parent);
export const moduleOf = (key: string, type: interfaces.Newable) =>
  new ContainerModule((bind) => void bind(key).to(type));
export const rebind = (container: Container, key: string, value: unknown) =>
  container.rebind(key).toConstantValue(value);
export const load = (container: Container, module: ContainerModule) => container.load(module);
export const unbind = (container: Container, key: string) => container.unbind(key);
