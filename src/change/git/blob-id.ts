import { createHash } from "node:crypto";

export type ObjectFormat = "sha1" | "sha256";

export const objectFormatOf = (id: string): ObjectFormat => (id.length === 64 ? "sha256" : "sha1");

/** The id under which git would store these bytes. */
export function blobIdOf(bytes: Buffer, format: ObjectFormat): string {
  return createHash(format).update(`blob ${bytes.length}\0`).update(bytes).digest("hex");
}

export function hasBlobId(bytes: Buffer, id: string): boolean {
  return blobIdOf(bytes, objectFormatOf(id)) === id;
}
