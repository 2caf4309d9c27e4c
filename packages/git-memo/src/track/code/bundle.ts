import { digest } from '../../digest.js';
import { bestEffort } from '../../fallible.js';
import { fingerprint } from './fingerprint.js';
import { Syntax } from './syntax.js';

/** The comment with which esbuild, Bun and Rolldown start each file's part of a bundle, unless they minify. */
const FILE_MARK = /^\/\/(?:#region)? (\S+\.(?:[cm]?[jt]sx?|json))$/gm;
const DECLARATION = /^(?:var|let|const|class|(?:async )?function\*?) ([\w$]+)/gm;

/** A statement that runs when the bundle loads, and may register something with another file. */
const EFFECT = /^(?!(?:var|let|const|class|async|function|import|export)\b)[\w$(]/m;

/** The part of a bundle that came from one file. */
export interface Region {
  readonly path: string;
  readonly line: number;
  readonly text: string;
}

interface Analysis {
  readonly digest: string;
  readonly needs: readonly string[];
}

/**
 * A script that holds packages' files beside the project's. It does not say their versions, and what is installed
 * now may not be what was bundled, so a package counts by its text.
 */
export class Bundle {
  readonly #declarers = new Map<string, Region>();
  readonly #analyses = new Map<Region, Analysis>();
  readonly #reached = new Map<Region, ReadonlyMap<Region, string>>();

  private constructor(
    private readonly regions: readonly Region[],
    private readonly isModule: boolean,
  ) {
    for (const region of regions)
      for (const [, name = ''] of region.text.matchAll(DECLARATION)) this.#declarers.set(name, region);
  }

  /** `undefined` if the source marks no files. */
  static of(source: string, isModule: boolean): Bundle | undefined {
    const marks = [...source.matchAll(FILE_MARK)];
    let [line, counted] = [0, 0];
    const regions = marks.map(({ 1: path = '', index }, at) => {
      line += source.slice(counted, index).match(/\r\n?|[\n\u2028\u2029]/g)?.length ?? 0;
      counted = index;
      return { path, line, text: source.slice(index, marks[at + 1]?.index) };
    });
    return regions.length > 1 ? new Bundle(regions, isModule) : undefined;
  }

  regionAt(line: number): Region | undefined {
    return this.regions.findLast((region) => region.line <= line);
  }

  declarerOf(name: string): Region | undefined {
    return this.#declarers.get(name);
  }

  /** The digest of a region's code, of each that it leads to by name, and of those in `folder` that have effects. */
  reachedFrom(start: Region, folder: string): ReadonlyMap<Region, string> {
    let reached = this.#reached.get(start);
    if (reached) return reached;
    const active = this.regions.filter(({ path, text }) => path.startsWith(folder) && EFFECT.test(text));
    const regions = new Set([start, ...active]);
    for (const region of regions) {
      for (const name of this.#analysisOf(region).needs) regions.add(this.#declarers.get(name) ?? start);
      // A file is cut in pieces where it imports others.
      for (const piece of this.regions) if (piece.path === region.path) regions.add(piece);
    }
    reached = new Map([...regions].map((region) => [region, this.#analysisOf(region).digest]));
    this.#reached.set(start, reached);
    return reached;
  }

  #analysisOf(region: Region): Analysis {
    let analysis = this.#analyses.get(region);
    if (analysis) return analysis;
    const syntax = bestEffort(() => Syntax.ofScript(region.text, this.isModule));
    analysis = syntax
      ? { digest: fingerprint(syntax, syntax.program), needs: syntax.freeNames.map(({ name }) => name) }
      : { digest: digest(region.text), needs: region.text.match(/[\w$]+/g) ?? [] };
    this.#analyses.set(region, analysis);
    return analysis;
  }
}
