/** Where a function, prototype or symbol is kept, in terms that hold in every process. */
export interface Home {
  /** The module: its path in the repository, or in its package. */
  readonly file: string;
  /** One of the module's variables, and the keys that lead on from it. */
  readonly path: readonly string[];
  /** The name of a function of that module, by which the module is found. */
  readonly witness: string;
}

/** A package's file ends in the digest of its text, which tells two installed versions apart. */
export const FILE_DIGEST = /#\w{8}$/;

/** The homes of the objects that the project's modules keep at their top levels. */
export type Constants = Pick<WeakMap<object, Home>, 'get'>;

/** A WeakMap or WeakSet in which a module keeps state about objects. */
export interface SideTable {
  readonly name: string;
  readonly table: WeakMap<object, unknown> | WeakSet<object>;
  readonly isPackages: boolean;
}

/** What storing a value needs to know, and only the inspector or the parser can tell. */
export interface Insight {
  /** False if this runtime has no inspector. Then nothing has a home, captures or side tables. */
  readonly canInspect: boolean;
  /** The digest of a function's text apart from comments and layout. */
  digestOfCode(text: string): string;
  /** Whether a class's text gives its instances #private members. */
  declaresPrivates(text: string): boolean;
  /** Whether one more instance of these classes would go unnoticed: they are a package's, or keep to themselves. */
  mayConstruct(classes: readonly object[]): boolean;
  /** Makes a memoized function a starting point of the searches. */
  startFrom(fn: object): void;
  /** Looks in the modules of the `witnesses`, and then in the project's. */
  homeOf(value: object | symbol, witnesses: readonly object[]): Home | undefined;
  /** Where a function would be by its name, if its module declares that. It cannot be fetched from there. */
  declaredHomeOf(fn: object): Home | undefined;
  /** What is at a home now: several values if its module was loaded more than once. */
  valuesAt(home: Home): unknown[];
  /** The same, after a search of the heap for the home's module. */
  valuesFoundAt(home: Home): unknown[];
  /** The constants, with those that are there when `step` is about to run for the first time. */
  constantsFor(step: object): Constants | undefined;
  /** A function that gives what is at such a home, for one load. */
  constantFinder(): (home: Home) => unknown;
  /** The digest of what tells a class's functions from others of the same text; '' if nothing does. */
  capturesOf(functions: readonly object[], home: Home | undefined): string;
  /** The digest of all that functions hold now; '' if they hold nothing, `undefined` if it cannot be read. */
  stateOf(functions: readonly object[]): string | undefined;
  /** The side tables that the code of these classes, whose text is given, can reach. */
  sideTablesOf(classes: readonly object[], text: string, looksFurther: boolean): SideTable[];
  /** The tables of the modules that a package's classes import, and of their own. */
  importedTablesOf(classes: readonly object[], text: string): SideTable[];
  /** Whether two objects are the same in all that they hold, hidden state included. With more than `most` parts they are not. */
  isAlike(a: object, b: object, most?: number): boolean;
}
