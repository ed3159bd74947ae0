/** Keeps the answers of Maven and Gradle, in a form that another machine can use. */

import { copyFileSync, existsSync, readFileSync, writeFileSync } from "node:fs";
import { basename, dirname, join } from "node:path";
import { compareText, unique } from "../../system/collections.ts";
import { isFile } from "../../system/files.ts";
import { digestOf } from "../../system/fingerprints.ts";
import { pathBelow } from "../../system/paths.ts";
import { tryRemove } from "../../system/scratch.ts";
import { escapeRegExp } from "../../text/words.ts";
import { cached, cacheFolder, findCached } from "../../toolchain/cache.ts";
import { isSecretName, secretsIn } from "../../toolchain/tool-environment.ts";

/** What an answer depends on. */
export interface AnswerInputs {
  /** Files whose content matters. They need not exist. */
  files: string[];
  /** Files and folders of which it only matters whether they exist. */
  paths: string[];
  variables: string[];
}

export interface Answer<Facts> {
  /** Must survive JSON. */
  facts: Facts;
  /** The inputs that were not known before the tool ran. */
  inputs: AnswerInputs;
  /** The files outside the repository that the facts name. They are kept with the answer. */
  jars: string[];
  /** What may change while no input does, such as a snapshot. Such an answer is not kept. */
  changing?: string;
}

interface Entry<Facts> {
  facts: Facts;
  inputs: AnswerInputs;
  fingerprint: string;
}

const ENTRY_FILE = "answer.json";
/** Placeholders for the repository's folder and the cache entry's, which differ between machines. No path holds a NUL. */
const ROOT = "\0root";
const ENTRY = "\0entry";
/** These differ from job to job, and no build picks its rules by them. */
const PER_JOB = /^(GITHUB_(RUN_\w+|SHA|ACTOR)|(CI_)?(BUILD|JOB|PIPELINE)_(ID|NUMBER|URL))$/;

export class AnswerCache {
  private readonly rootInPath: RegExp;

  constructor(
    private readonly root: string,
    private readonly env: NodeJS.ProcessEnv,
  ) {
    this.rootInPath = new RegExp(`${escapeRegExp(root)}(?![\\w.-])`, "g");
  }

  /** Equal for equal inputs, wherever the repository lies. */
  fingerprintOf({ files, paths, variables }: AnswerInputs, rest: unknown = null): string {
    const values = unique(variables).map((name) => {
      const isOnlyPresence = isSecretName(name) || PER_JOB.test(name);
      return [name, isOnlyPresence ? Boolean(this.env[name]) : this.env[name]];
    });
    // The user's home may lie elsewhere on another machine.
    const nameOf = (file: string) => (pathBelow(this.root, file) === undefined ? basename(file) : file);
    const contents = unique(files)
      .filter(isFile)
      .map((file) => [nameOf(file), digestOf(readFileSync(file))]);
    const present = unique(paths).filter(existsSync).map(nameOf);
    // If URLs encode the root, it is not replaced in them, so the answer holds only at this root.
    const pinnedRoot = encodeURI(this.root) === this.root ? "" : digestOf(this.root);
    const parts = [rest, pinnedRoot, ...values, ...contents, ...present].map((part) => this.toPortable(part));
    return digestOf(parts.sort(compareText).join("\n"));
  }

  /** Nothing if there is no such entry, or if one of its inputs has changed. */
  load<Facts>(name: string): Facts | undefined {
    const file = findCached(cacheFolder(this.env), name)?.find((each) => basename(each) === ENTRY_FILE);
    if (!file) return undefined;
    const entry: Entry<Facts> = JSON.parse(readFileSync(file, "utf8"), (_, value) => {
      if (typeof value !== "string") return value;
      if (value.startsWith(ENTRY)) return join(dirname(file), value.slice(ENTRY.length));
      return value.replaceAll(ROOT, () => this.root);
    });
    return entry.fingerprint === this.fingerprintOf(entry.inputs) ? entry.facts : undefined;
  }

  /** Returns why the answer is not kept, if it is not. */
  async save<Facts>(
    name: string,
    { facts, inputs, jars, changing }: Answer<Facts>,
  ): Promise<string | undefined> {
    const cache = cacheFolder(this.env);
    tryRemove(join(cache, name));
    if (changing) return `${changing} may change at any time`;

    const copies = new Map(unique(jars).map((jar, i) => [jar, `${i}-${basename(jar)}`]));
    const entry: Entry<Facts> = { facts, inputs, fingerprint: this.fingerprintOf(inputs) };
    const text = this.toPortable(entry, copies);
    // Other jobs can read the cache.
    if (secretsIn(this.env).some((secret) => text.includes(escapedForJson(secret))))
      return "it holds a secret";
    await cached(cache, name, async (folder) => {
      for (const [jar, copy] of copies) copyFileSync(jar, join(folder, copy));
      writeFileSync(join(folder, ENTRY_FILE), text);
    });
    return undefined;
  }

  private toPortable(value: unknown, copies = new Map<string, string>()): string {
    return JSON.stringify(value, (_, each) => {
      if (typeof each !== "string") return each;
      return copies.has(each) ? ENTRY + copies.get(each) : each.replace(this.rootInPath, ROOT);
    });
  }
}

const escapedForJson = (text: string): string => JSON.stringify(text).slice(1, -1);
