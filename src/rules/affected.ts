/** Finds the rule sets that a change may have broken. They are loaded even if there is no file to check. */

import { join } from "node:path";
import { type BuildReader, buildsOf } from "../builds/build.ts";
import { type Change, type ChangedFile, folderOf, versionsIn } from "../change/change.ts";
import type { RepositoryFiles } from "../change/checkout/repository-files.ts";
import { isCustomResource, isUrl, smallTextOf } from "../config/config.ts";
import { isConfiguration, isImportControl, isSuppressions } from "../config/config-xml.ts";
import { uniqueBy } from "../system/collections.ts";
import type { UserError } from "../system/errors.ts";
import { lazy } from "../system/memoized.ts";
import { decodeXml } from "../text/encoding.ts";
import { RulesUnknown } from "./advice/suggestion.ts";
import { isDefault } from "./default-rules.ts";
import type { FilesByRuleSet } from "./grouping.ts";
import { hasUsualName, isBuildFile, isReadBy, pathsOf, touchedBy } from "./rule-files.ts";
import type { AppliedRuleSet } from "./rule-set.ts";
import { mayBeConfiguration } from "./search/search.ts";

export type Edits = Pick<Change, "files" | "pointers" | "read">;

/** Code, documents and pictures. */
const NOT_SETTINGS =
  /\.(java|kt|scala|groovy|md|adoc|rst|html|css|[jt]sx?|ya?ml|json|sql|png|jpe?g|gif|svg)$/i;
const JAVA_SOURCE = /(^|\/)src\/.*\.java$/;

const isRuleXml = (text: string): boolean =>
  isConfiguration(text) || isSuppressions(text) || isImportControl(text);

/** What a change touches besides Java sources. Any of it may be an input of the rules. */
export class RuleEdits {
  readonly files: ChangedFile[];
  /** The files that were configurations at the base. Reading them may take requests, so it waits until it matters. */
  readonly formerConfigurations = lazy(async () => {
    const files = this.edits.files.filter(({ basePath }) => basePath && mayBeConfiguration(basePath));
    const bases =
      files.length > 0 ? (await this.edits.read(files)).map((each) => versionsIn(each)?.base) : [];
    return files.filter((_, i) => bases[i] && isConfiguration(decodeXml(bases[i])));
  });

  constructor(
    private readonly edits: Edits,
    private readonly repository: RepositoryFiles,
  ) {
    this.files = touchedBy(edits).filter(({ path }) => !JAVA_SOURCE.test(path));
  }

  /** One Java file of each folder, by which to find the project's rule sets. If there is none, one is made up. */
  async representatives(): Promise<ChangedFile[]> {
    if (this.files.length === 0) return [];
    const sources = (await this.repository.files()).filter((path) => path.endsWith(".java"));
    const paths = sources.length > 0 ? uniqueBy(sources, folderOf) : ["src/main/java/First.java"];
    return paths.map((path) => ({ path, deleted: false }));
  }

  /** A test for the files of the builds in which the change edits what looks like rules, whatever reading them shows. */
  suspects(readers: BuildReader[]): (file: ChangedFile) => boolean {
    const { root } = this.repository;
    const looksLikeRules = (file: ChangedFile) =>
      pathsOf(file).some((path) => isBuildFile(path) || hasUsualName(path)) ||
      (file.path.endsWith(".xml") && isRuleXml(smallTextOf(join(root, file.path))));
    const buildsAt = ({ path }: ChangedFile) => buildsOf(join(root, path), readers);
    const buildsOfEdits = this.files.filter(looksLikeRules).map(buildsAt);
    // A file outside every build may concern any.
    if (buildsOfEdits.some((builds) => builds.length === 0)) return () => true;
    const edited = new Set(buildsOfEdits.flat());
    return (file) => edited.size > 0 && buildsAt(file).some((build) => edited.has(build));
  }

  mayBreak(ruleSet: AppliedRuleSet): boolean {
    const editsSetUp = this.files.flatMap(pathsOf).some((path) => isBuildFile(path) || hasUsualName(path));
    return (editsSetUp && !isDefault(ruleSet)) || this.areReadBy(ruleSet);
  }

  areReadBy(ruleSet: AppliedRuleSet): boolean {
    // What a configuration in a jar or at an address reads shows only when it is loaded.
    const config = ruleSet.config.value;
    const isOpaque = config.text === undefined && (isUrl(config.location) || isCustomResource(config));
    if (isOpaque && this.files.some(({ path }) => !NOT_SETTINGS.test(path) && !isBuildFile(path)))
      return true;
    return touchedBy(this.edits).some(isReadBy(ruleSet, this.repository.root));
  }

  /** Of the failures to find the representatives' rules, those that the change may have caused. */
  async causedAmong({ errors }: FilesByRuleSet): Promise<UserError[]> {
    if (errors.length === 0) return [];
    const paths = this.files.flatMap(pathsOf);
    if (paths.some(hasUsualName) || (await this.formerConfigurations()).length > 0) return errors;
    // Unknown rules are no reason to fail a change that only edits the build, for example to update a library.
    const removes = ({ path, basePath = path, deleted }: ChangedFile) => deleted || basePath !== path;
    const mayBreak =
      paths.some(isBuildFile) || this.files.some(removes) || Boolean(this.edits.pointers?.length);
    return mayBreak ? errors.filter((error) => !(error instanceof RulesUnknown)) : [];
  }
}
