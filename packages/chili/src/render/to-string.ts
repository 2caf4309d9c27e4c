import { checkOptions, createAnnotation, type Annotation } from 'chili-di/inject';
import { strings } from '../../../common/dist/index.js';

/** Options of {@link ToString}. */
export interface ToStringOptions {
  /** The fields and getters to show, in this order and unredacted. By default, every own field. */
  readonly fields?: readonly string[];
  /** Fields to leave out. */
  readonly exclude?: readonly string[];
}

/** Gives a class a `toString` of the form `Point{x=1, tags=[a, b]}`. */
export const ToString: Annotation<ToStringOptions> = createAnnotation('ToString', {
  targets: ['class'],
  parse: (options: ToStringOptions = {}) => checkOptions(options, { fields: strings, exclude: strings }),
});
