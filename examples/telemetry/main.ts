// Feeds the interceptors' events and the breakers' states to OpenTelemetry, and prints what its exporter received.
import { subscribe } from 'node:diagnostics_channel';
import {
  AggregationTemporality,
  InMemoryMetricExporter,
  MeterProvider,
  PeriodicExportingMetricReader,
} from '@opentelemetry/sdk-metrics';
import { ChiliModule, createInjector, Memoize, type InterceptorEvent } from 'chili-di';
import { Breakers, CircuitBreaker, Fallback, ResilienceModule, Retryable } from 'chili-di/resilience';

class Rates {
  @Fallback('lastKnown')
  @Memoize
  @Retryable({ backoff: { delay: 5 } })
  @CircuitBreaker({ volumeThreshold: 3 })
  async of(currency: string): Promise<number> {
    if (currency !== 'EUR') throw new Error(`The feed for ${currency} is down.`);
    return 1.1;
  }

  lastKnown(): number {
    return 1;
  }
}

const injector = createInjector(new ChiliModule(), new ResilienceModule());
const exporter = new InMemoryMetricExporter(AggregationTemporality.CUMULATIVE);
const provider = new MeterProvider({ readers: [new PeriodicExportingMetricReader({ exporter })] });
const meter = provider.getMeter('chili-di');

const events = meter.createCounter('chili.events');
for (const name of ['memoize', 'retry', 'circuit-breaker', 'fallback']) {
  subscribe(`chili-di:${name}`, (message) => {
    const { interceptor, method, event } = message as InterceptorEvent;
    events.add(1, { interceptor, method, event });
  });
}
meter.createObservableGauge('chili.breaker.open').addCallback((gauge) => {
  for (const { name, state } of injector.getInstance(Breakers).list())
    gauge.observe(Number(state !== 'closed'), { name });
});

const rates = injector.getInstance(Rates);
for (const currency of ['EUR', 'EUR', 'XXX']) await rates.of(currency);

await provider.forceFlush();
for (const { descriptor, dataPoints } of exporter
  .getMetrics()
  .flatMap(({ scopeMetrics }) => scopeMetrics.flatMap(({ metrics }) => metrics))) {
  for (const { attributes, value } of dataPoints)
    console.log(descriptor.name, ...Object.values(attributes), value);
}
await provider.shutdown();
