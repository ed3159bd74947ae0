import { readFileSync } from "node:fs";
import { homedir } from "node:os";
import { join, resolve } from "node:path";
import { isFile } from "../../system/files.ts";
import { blobIdOf, type ObjectFormat } from "../git/blob-id.ts";
import type { Git } from "../git/git.ts";
import type { LocalAttributes } from "./attribute-files.ts";
import { parseAttributes } from "./attributes.ts";
import type { LineEndSettings } from "./conversion.ts";

/** What decides a checkout's bytes, besides the repository's own attributes. */
export interface ConversionSettings extends LineEndSettings, LocalAttributes {
  objectFormat: ObjectFormat;
  /** For each filter that may run, how to have git check a file out through it. */
  filters: Map<string, (path: string, stored: Buffer) => Promise<Buffer>>;
}

const TRUE_VALUE = /^(true|yes|on|[1-9]\d*)$/i;
const FILTER_COMMAND = /^filter\.(?<name>.*)\.(smudge|process)$/;
const HOME_AT_START = /^~(?=\/)/;

/** Git as it comes on Linux. It knows no filter, so it runs none. */
export function defaultSettings(objectFormat: ObjectFormat): ConversionSettings {
  const local = { weaker: [], stronger: [], ignoreCase: false };
  return { ...local, autocrlf: false, eol: "lf", objectFormat, filters: new Map() };
}

export async function settingsOf(git: Git): Promise<ConversionSettings> {
  const [config, ownAttributes] = await Promise.all([configOf(git), git.pathOf("info/attributes")]);
  const ignoreCase = TRUE_VALUE.test(config.get("core.ignorecase") ?? "");
  const read = (path: string) => (isFile(path) ? [parseAttributes(readFileSync(path), "", ignoreCase)] : []);
  const userAttributes =
    config.get("core.attributesfile")?.replace(HOME_AT_START, homedir) ??
    join(process.env.XDG_CONFIG_HOME || join(homedir(), ".config"), "git", "attributes");
  const objectFormat = config.get("extensions.objectformat") === "sha256" ? "sha256" : "sha1";
  const runFilter = (path: string, stored: Buffer) =>
    git.bytes(["cat-file", "--filters", `--path=${path}`, blobIdOf(stored, objectFormat)]);
  const filters = [...config.keys()].flatMap((key) => FILTER_COMMAND.exec(key)?.groups?.name ?? []);
  return {
    ...lineEndsIn(config),
    weaker: read(resolve(git.folder, userAttributes)),
    stronger: read(ownAttributes),
    ignoreCase,
    objectFormat,
    filters: new Map(filters.map((name) => [name, runFilter])),
  };
}

export const lineEndSettingsOf = async (git: Git): Promise<LineEndSettings> =>
  lineEndsIn(await configOf(git));

async function configOf(git: Git): Promise<Map<string, string>> {
  return new Map((await git.records(["config", "--list", "-z"])).map(keyAndValueIn));
}

function lineEndsIn(config: Map<string, string>): LineEndSettings {
  const autocrlf = config.get("core.autocrlf")?.toLowerCase() ?? "";
  return {
    autocrlf: autocrlf === "input" ? "input" : TRUE_VALUE.test(autocrlf),
    eol: eolOf(config.get("core.eol")?.toLowerCase()),
  };
}

/** A key without a value is true. */
function keyAndValueIn(record: string): [key: string, value: string] {
  const [key = "", value = "true"] = record.split("\n");
  return [key, value];
}

function eolOf(configured: string | undefined): LineEndSettings["eol"] {
  if (configured === "lf" || configured === "crlf") return configured;
  return process.platform === "win32" ? "crlf" : "lf";
}
