import { type Hunk, reverseHunks } from "../hunks.ts";
import { type FileHeader, readHeaders } from "./headers.ts";
import type { Section } from "./sections.ts";

/** All that a patch says about one file. */
export interface History extends Pick<FileHeader, "names" | "guess" | "fromGit" | "opaque" | "renamedFrom"> {
  isAdded: boolean;
  isDeleted: boolean;
  /** The hunks of each commit that touches the file, oldest first. */
  steps: Hunk[][];
}

/** Follows each file through the commits of a patch. */
export function historiesIn(sections: Section[]): History[] {
  const files = new Map<string, History & { namedIn?: number }>();
  for (const { headers, hunks, commit } of sections) {
    const { names, guess, fromGit, opaque, renamedFrom, status, regular } = readHeaders(headers);
    if (!regular) continue;
    const previousName = renamedFrom ?? names[0];
    const known = files.get(previousName);
    // Within one commit, a rename starts from the file that had the name before it.
    const isOtherFile = renamedFrom !== undefined && known?.namedIn === commit;
    if (!isOtherFile) files.delete(previousName);
    // Subversion shows the source of a rename as deleted too.
    const earlier = isOtherFile || (renamedFrom && known?.isDeleted) ? undefined : known;
    files.set(names[0], {
      names,
      guess,
      fromGit,
      opaque: opaque || (earlier?.opaque ?? false),
      renamedFrom: earlier?.renamedFrom ?? renamedFrom,
      isAdded: earlier ? earlier.isAdded : status === "added",
      isDeleted: status === "deleted",
      steps: [...(earlier?.steps ?? []), hunks],
      namedIn: renamedFrom !== undefined || status === "added" ? commit : undefined,
    });
  }
  return [...files.values()];
}

/** The file before all its steps, or nothing if they do not lead to this head. */
export function baseOf({ steps }: History, head: Buffer): Buffer | undefined {
  return steps.reduceRight<Buffer | undefined>((bytes, step) => bytes && reverseHunks(bytes, step), head);
}
