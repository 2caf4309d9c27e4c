import { Inject, Injectable, Named, token } from 'chili-di';

const Port = token<number>('Port');
class Engine {}

@Injectable
export class Car {
  @Inject spare!: Engine;

  constructor(@Inject _engine: Engine, @Inject(Port) @Named('admin') _port: number) {}

  @Inject fit(@Inject(Port) _port: number): void {}
}
