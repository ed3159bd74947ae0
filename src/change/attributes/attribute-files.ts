import { unique } from "../../system/collections.ts";
import { type Change, folderOf, isContained, NOT_A_FILE } from "../change.ts";
import {
  type Attributes,
  type AttributesFile,
  attributeFilesOver,
  attributesOf,
  parseAttributes,
} from "./attributes.ts";

/** The attributes that a machine adds to a repository's own. */
export interface LocalAttributes {
  weaker: AttributesFile[];
  stronger: AttributesFile[];
  ignoreCase: boolean;
}

type Side = "base" | "head";
type Sides = Partial<Record<Side, AttributesFile>>;

/** The `.gitattributes` files on both sides of a change, each read once. */
export class AttributeFiles {
  private readonly known = new Map<string, Promise<Map<string, Sides>>>();

  constructor(
    private readonly change: Change,
    private readonly local: LocalAttributes,
  ) {}

  /** Reads what applies to these paths, and returns the means to ask about them. */
  async covering(paths: string[]): Promise<(path: string, side: Side) => Attributes> {
    const names = unique(paths.filter((path) => isContained(path)).flatMap(attributeFilesOver));
    const missing = names.filter((name) => !this.known.has(name));
    if (missing.length > 0) {
      const reading = this.read(missing);
      for (const name of missing) this.known.set(name, reading);
    }
    const readings = await Promise.all(unique(names.flatMap((name) => this.known.get(name) ?? [])));
    const files = new Map(readings.flatMap((reading) => [...reading]));
    const { weaker, stronger } = this.local;
    return (path, side) => {
      const own = attributeFilesOver(path).flatMap((name) => files.get(name)?.[side] ?? []);
      return attributesOf(path, [...weaker, ...own, ...stronger]);
    };
  }

  private async read(names: string[]): Promise<Map<string, Sides>> {
    const { change } = this;
    const wanted = new Set(names);
    const parse = (name: string, bytes: Buffer | undefined) =>
      bytes && parseAttributes(bytes, folderOf(name), this.local.ignoreCase);
    const present = (await change.listHead(names.map(folderOf))).filter((path) => wanted.has(path));
    const changed = change.files.filter(
      ({ path, basePath }) => wanted.has(path) || wanted.has(basePath ?? ""),
    );
    const [heads, readings] = await Promise.all([
      present.length > 0 ? change.readHead(present) : [],
      changed.length > 0 ? change.read(changed) : [],
    ]);
    const files = new Map<string, Sides>();
    for (const [i, name] of present.entries()) {
      const head = parse(name, heads[i]);
      files.set(name, { head, base: changed.some(({ path }) => path === name) ? undefined : head });
    }
    for (const [i, { basePath }] of changed.entries()) {
      const reading = readings[i];
      if (basePath && reading !== NOT_A_FILE && reading && "base" in reading)
        files.set(basePath, { ...files.get(basePath), base: parse(basePath, reading.base) });
    }
    return files;
  }
}
