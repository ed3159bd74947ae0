import { createRequire as createRequireForBundle } from "node:module";
import { fileURLToPath as pathOfUrlForBundle } from "node:url";
const folderOfBundle = pathOfUrlForBundle(new URL(".", import.meta.url));
const require = createRequireForBundle(import.meta.url);
import {
  LocalEngine,
  planLaunch,
  rulesFields
} from "./chunk-XQTFW4E4.js";
import {
  proposeFixes,
  rewriteFiles
} from "./chunk-IQMJHXOC.js";
import {
  BUNDLED_VERSION,
  Batches,
  Checker,
  REPORT_ALL,
  RepositoryFiles,
  RulesUnknown,
  SuppressionsInTree,
  WholeFiles,
  affectsNeighbours,
  announceDefaultRules,
  batchesOf,
  changesMeaning,
  checkersByPath,
  classpathFor,
  editsCheckstylePassage,
  findBaseRules,
  findJava,
  findRuleSets,
  findUncovered,
  hasUsualName,
  hostWith,
  inspect,
  isAmong,
  isBuildFile,
  isContained,
  isCoordinate,
  isInFocus,
  isNamedIn,
  isSameText,
  isSettingsFile,
  isTestData,
  javaNeededBy,
  keepingWarnings,
  linesToPaste,
  localEntries,
  newestVersionFor,
  quiet,
  readFromDisk,
  resultOf,
  ruleSetsFor,
  sourceFolderOf,
  touchedBy,
  unknownFilterSettings,
  versionsIn
} from "./chunk-Y6Z6M5CL.js";
import {
  PATCH_FILTER_NAME,
  checksIn,
  digestOf,
  explainConfigurationFailure,
  findFile,
  foldersUp,
  hasEntities,
  isFile,
  isFolder,
  isImportControl,
  isLink,
  isSuppressions,
  moduleNamesIn,
  pathBelow,
  placeholdersIn,
  portablePath,
  shortName,
  smallTextOf,
  some,
  textOf
} from "./chunk-M2M5D3JI.js";
import {
  invalid
} from "./chunk-QTG6M2DY.js";
import {
  UserError,
  groupBy,
  messageOf,
  minBy,
  sumOf,
  unique,
  uniqueBy
} from "./chunk-APMJMDYY.js";
import {
  __callDispose,
  __using
} from "./chunk-EZB7KIZK.js";

// src/system/timed.ts
async function timed(host, stage, work) {
  const started = performance.now();
  const value = await work();
  host.debug(`${stage} took ${Math.round(performance.now() - started)} ms.`);
  return value;
}

// src/checkstyle/loader.ts
import { randomUUID } from "node:crypto";
import { existsSync } from "node:fs";

// src/toolchain/toolchain.ts
import { utimesSync } from "node:fs";
var JAR_TIME = /* @__PURE__ */ new Date("2020-01-01T00:00:00Z");
async function findToolchain(requirements, host) {
  const wanted = requirements.version.value;
  const needed = javaNeededBy(wanted);
  const java = await findJava(needed, host.env);
  const fallback = java && requirements.bundled ? newestVersionFor(java.major) : void 0;
  if (!java || java.major < needed && !fallback) throw new UserError(noJavaAdvice(wanted, java, host.env));
  host.debug(
    `Checkstyle ${wanted} needs Java ${needed}. Found Java ${java.major}: ${java.program} (${java.origin}).`
  );
  let version = requirements.version;
  let warning;
  if (java.major < needed && fallback) {
    version = { value: fallback, origin: `the newest that Java ${java.major} can run` };
    warning = `The bundled Checkstyle ${BUNDLED_VERSION} needs Java ${needed}, and the newest Java here is ${java.major}, so Checkstyle ${fallback} is used. Install Java ${needed}, or set \`checkstyle-version\`.`;
  }
  const jars = await classpathFor(version.value, requirements, host);
  if (host.env.GITHUB_ACTIONS) giveFixedTime(jars.ownJars);
  return { java, version, warning, ...jars };
}
function giveFixedTime(jars) {
  try {
    for (const jar of jars) utimesSync(jar, JAR_TIME, JAR_TIME);
  } catch {
  }
}
function noJavaAdvice(version, found, env) {
  const needed = javaNeededBy(version);
  const state = found ? `the newest one found is ${found.major} (${found.origin})` : "none was found";
  const cure = env.GITHUB_ACTIONS ? `Before this step, add actions/setup-java with \`distribution: temurin\` and \`java-version: ${needed}\`.` : "Install one, for example from https://adoptium.net, and put it on the PATH or in JAVA_HOME.";
  return `Checkstyle ${version} needs Java ${needed} or later, and ${state}. ${cure}`;
}

// src/checkstyle/loader.ts
var Loader = class {
  constructor(engine) {
    this.engine = engine;
  }
  engine;
  /** How many files will be checked in all, if that is more than the next rule sets tell. */
  expectedFiles = 0;
  id = randomUUID();
  /** Finding one may start Java or Maven. */
  toolchains = /* @__PURE__ */ new Map();
  async start(ruleSets, purpose) {
    const checkers = await this.load(ruleSets, purpose);
    const foundFor = checkersByPath(checkers);
    const covering = (path) => checkers.filter(({ ruleSet }) => ruleSet.covers(path));
    return {
      checkers,
      checkersFor: (path) => foundFor(path).length > 0 ? foundFor(path) : covering(path),
      loadMore: (more) => this.load(more, forMore(purpose))
    };
  }
  /** Of several failures, the first rule set's is thrown. */
  async load(ruleSets, purpose) {
    const files = Math.max(
      this.expectedFiles,
      sumOf(ruleSets, ({ files: files2 }) => files2.length)
    );
    const outcomes = await Promise.allSettled(ruleSets.map((each) => this.loadOne(each, files, purpose)));
    return outcomes.map((outcome) => {
      if (outcome.status === "rejected") throw outcome.reason;
      return outcome.value;
    });
  }
  async loadOne(ruleSet, files, purpose) {
    const { root, host, samples, signal } = purpose;
    const toolchain = await this.toolchainFor(ruleSet, host);
    if (toolchain.warning) host.warn(toolchain.warning);
    host.info(describe(ruleSet, toolchain));
    const rules = this.runnable(ruleSet, toolchain, files, host);
    const loading = this.engine.load(rules);
    if (ruleSet.files.length > 0) samples?.then((texts) => this.engine.warmUp(rules.launch, texts));
    const outcome = await loading;
    const version = toolchain.version.value;
    if ("failure" in outcome)
      throw explainConfigurationFailure(outcome.failure, ruleSet.config.value.name, version, ruleSet.tooOld);
    return new Checker(ruleSet, version, outcome.result, signal, {
      run: (job, until) => this.engine.check(rules, { ...job, root }, until),
      jdkTypesAmong: (names) => this.engine.jdkTypesAmong(rules.launch, names),
      load: (other) => this.loadOne(other, files, forMore(purpose))
    });
  }
  async toolchainFor(ruleSet, host) {
    const { version, bundled, classpath } = ruleSet;
    const key = JSON.stringify([
      version.value,
      bundled,
      classpath.filter(isCoordinate),
      localEntries(ruleSet)
    ]);
    const findAnew = () => findToolchain(ruleSet, host);
    const ifWhole = (known) => [known.java.program, ...known.classpath].every(existsSync) ? known : findAnew();
    const toolchain = this.toolchains.get(key)?.then(ifWhole, findAnew) ?? findAnew();
    this.toolchains.set(key, toolchain);
    return toolchain;
  }
  runnable(ruleSet, toolchain, files, host) {
    const { folder, inputs, config } = ruleSet;
    const classpath = toolchain.classpath.slice(toolchain.ownJars.length);
    const needsFolder = classpath.length > 0 || inputs.some(hasEntities);
    const launch = planLaunch(toolchain, files, needsFolder ? folder : host.bundle, host.env);
    const { files: _files, covers: _covers, artifactSources: _sources, ...data } = ruleSet;
    const definition = { ...data, ...config.value, ...REPORT_ALL, droppedModules: PATCH_FILTER_NAME.source };
    const key = digestOf(JSON.stringify([launch.id, rulesFields(definition), inputs]));
    return { key, launch, definition, inputs, classpath, workspace: this.id };
  }
};
var forMore = ({ root, signal, host }) => ({ root, signal, host: quiet(host, "info") });
function describe({ files, config, version: wanted }, { java, version }) {
  const versionOrigin = version.value === wanted.value ? wanted.origin : version.origin;
  return `${files.length > 0 ? "Using" : "Loading"} ${config.value.name} (${config.origin}) with Checkstyle ${version.value} (${versionOrigin}) on Java ${java.major} (${java.origin}).`;
}

// src/judge/inspect/rules.ts
import { existsSync as existsSync2, readFileSync } from "node:fs";
import { join } from "node:path";

// src/judge/rule-change/newer-rules.ts
function newerRulesMessage(branch, paths) {
  return `${branch} has changed the rules since this branch left it (${some(paths)}), and the pull request is judged by the new ones. To get the same verdict locally, merge ${branch} or rebase on it.`;
}
async function warnOfNewerRules({ change, settings }, inputs, host) {
  const { root, target } = change;
  const edits = change.files.length > 0 ? await target?.edits?.() : void 0;
  if (!target || !edits) return;
  const isInput = isAmong(inputs, root);
  const mayBeFound = ({ path, basePath }) => !settings.config && !basePath && hasUsualName(path) && !isSettingsFile(path) && !isTestData(path);
  const isRuleFile = (file) => isInput(file) || mayBeFound(file);
  const files = edits.files.filter(
    (file) => isRuleFile(file) || settings.build !== "ignore" && isBuildFile(file.path)
  );
  const readings = await edits.read(files);
  const edited = files.filter((file, i) => {
    const { base: before, head: after } = versionsIn(readings[i]) ?? {};
    const onDisk = readFromDisk(root, file.path);
    const isHere = Buffer.isBuffer(onDisk) ? after && isSameText(onDisk, after) : !after;
    const differs = isRuleFile(file) ? changesMeaning : editsCheckstylePassage;
    return !isHere && differs({ ...file, before, after });
  });
  const moved = touchedBy({ files: [], pointers: edits.pointers }).filter(isInput);
  const paths = [...edited, ...moved].map(({ path }) => path);
  if (paths.length > 0) host.warn(newerRulesMessage(target.name, paths));
}

// src/judge/inspect/rules.ts
function factsOf({ ruleSet: { config, files }, version }) {
  const present = files.filter(({ deleted }) => !deleted);
  return {
    config: config.value.name,
    checkstyleVersion: version,
    origin: config.origin,
    files: present.length
  };
}
async function inspectRules(checkers, query, host) {
  for (const { modules, tokenTypes } of checkers)
    for (const warning of unknownFilterSettings(modules, tokenTypes)) host.warn(warning);
  const { change, settingsFile } = query;
  const { root, headIs } = change;
  const ruleInputs = unique([
    ...checkers.flatMap(({ inputs }) => inputs),
    ...settingsFile ? [settingsFile.path] : []
  ]);
  const jars = checkers.flatMap(({ ruleSet }) => localEntries(ruleSet)).filter(isFile);
  const isInput = isAmong([...ruleInputs, ...jars], root);
  const changed = touchedBy(change).filter((file) => hasUsualName(file.path) || isInput(file));
  const changedRuleFiles = changed.map(({ path }) => path);
  const isStaged = headIs === "the index";
  const read = isStaged ? ruleInputs.flatMap((file) => pathBelow(root, file) ?? []) : [];
  const differing = headIs === "a past commit" ? [] : await differingOnDisk(change, unique([...changedRuleFiles, ...read]));
  if (differing.length > 0) {
    const theirs = isStaged ? "the staged ones" : "those of the change";
    const cure = isStaged ? " Stage or stash the edits." : "";
    host.warn(`The rules on disk were used, and they differ from ${theirs}: ${some(differing)}.${cure}`);
  }
  await warnOfNewerRules(query, [...ruleInputs, ...jars], host);
  return { ruleSets: checkers.map(factsOf), changedRuleFiles, ruleInputs: [...ruleInputs, ...jars] };
}
async function differingOnDisk({ root, readHead }, paths) {
  const isOwnFile = (file) => isFile(file) && foldersUp(file, root).slice(0, -1).every((each) => !isLink(each) && !existsSync2(join(each, ".git")));
  const present = paths.filter((path) => isContained(path) && isOwnFile(join(root, path)));
  const heads = present.length > 0 ? await readHead(present) : [];
  return present.filter((path, i) => !heads[i] || !isSameText(heads[i], readFileSync(join(root, path))));
}

// src/workspace/preload.ts
async function preload(paths, project, loader, outer) {
  const host = hostWith(outer, { info() {
  }, warn() {
  }, debug() {
  } });
  try {
    const { ruleSets, notes } = await ruleSetsFor(paths, { ...project, isTrusted: false }, host);
    const [ruleSet] = ruleSets;
    if (!ruleSet || notes.length > 0 || !await needsNoDownload(ruleSet, host)) return;
    outer.debug(`Loading ${ruleSet.config.value.name} before the change is known.`);
    await loader.start([ruleSet], { root: project.root, host });
  } catch (error) {
    outer.debug(`Java was not started early: ${messageOf(error)}`);
  }
}
async function needsNoDownload({ bundled, classpath, version, config }, { env }) {
  if (!bundled || classpath.length > 0 || config.value.location.startsWith("http")) return false;
  const needed = javaNeededBy(version.value);
  return ((await findJava(needed, env))?.major ?? 0) >= needed;
}

// src/workspace/scan.ts
var Scan = class {
  constructor(tree, setUp2, settings, only) {
    this.tree = tree;
    this.setUp = setUp2;
    this.only = only;
    requireChecks(only, setUp2.checkstyle.checkers);
    this.ruleSets = setUp2.checkstyle.checkers.map(factsOf);
    this.paths = setUp2.batches.files.map(({ path }) => path);
    this.wholeFiles = new WholeFiles(tree, settings);
  }
  tree;
  setUp;
  only;
  ruleSets;
  /** The files that some rule set covers. */
  paths;
  /** Those that could not be checked so far, by their paths. */
  unchecked = /* @__PURE__ */ new Map();
  wholeFiles;
  suppressions = new SuppressionsInTree();
  /** Checks all the files, or some as `version` has them. A tree may hold millions of violations, so none is kept. */
  async each(visit, paths, version = this.tree) {
    const { checkstyle, batches } = this.setUp;
    const prepared = await Promise.all(checkstyle.checkers.map(this.wholeFiles.prepared));
    for (const note of prepared.flatMap(({ folders }) => folders.unchecked))
      this.unchecked.set(note.path, note);
    await (paths ? batchesOf(version, paths) : batches).each(async (file) => {
      const result = await this.wholeFiles.check(file, checkstyle.checkersFor(file.path));
      if (result.unchecked) this.unchecked.set(file.path, result.unchecked);
      if (result.checked && version === this.tree)
        this.suppressions.note(result.checked.file, result.checked.analysis);
      visit(this.narrowed(result));
    });
  }
  async findingsIn(paths, version = this.tree) {
    const findings = [];
    await this.each(({ checked }) => findings.push(checked?.findings ?? []), paths, version);
    return findings.flat();
  }
  /** Ask when all the files have been checked. An entry may be needed by a file that the options leave out. */
  unusedSuppressions() {
    const { checkstyle, exempt } = this.setUp;
    const known = /* @__PURE__ */ new Set([...this.paths, ...exempt]);
    const leftOut = this.tree.files.map(({ path }) => path).filter((path) => path.endsWith(".java") && !known.has(path));
    return this.suppressions.unused(checkstyle.checkers, this.tree.root, [
      ...this.unchecked.keys(),
      ...leftOut
    ]);
  }
  narrowed(result) {
    const { checked } = result;
    if (!checked || this.only.length === 0) return result;
    const findings = checked.findings.filter(({ kind }) => isNamedIn(this.only, kind));
    return { ...result, checked: { ...checked, findings } };
  }
};
function requireChecks(names, checkers) {
  const checks = checkers.flatMap(({ modules }) => checksIn(modules));
  const isKnown = (name) => checks.some((check) => isNamedIn([name, shortName(name)], check));
  const unknown = names.find((name) => !isKnown(name));
  if (unknown === void 0 || checkers.length === 0) return;
  const known = unique(checks.map(({ check }) => check)).sort();
  throw invalid("only", unknown, `the id or the name of a check in your rules: ${known.join(", ")}`);
}

// src/rules/advice/missing-pieces.ts
import { join as join3, posix } from "node:path";

// src/rules/advice/check-modules.ts
import { dirname, join as join2, resolve } from "node:path";
function unusableCheckModules(rules, paths, place) {
  const text = textOf(rules.config.value);
  const endings = moduleNamesIn(text).map((name) => `/${name.replaceAll(".", "/")}`).flatMap((ending) => [ending, `${ending}Check`]);
  const checks = paths.flatMap((path) => {
    const sources = path.endsWith(".java") ? sourceFolderOf(path, "java") : void 0;
    if (sources?.set !== "main") return [];
    const type = path.slice(sources.path.length, -".java".length);
    const folder = resolve(place.root, sources.module);
    const isNeeded = text ? endings.some((ending) => `/${type}`.endsWith(ending)) : rules.classpathModules.includes(folder);
    const isCheck = isNeeded && smallTextOf(join2(place.root, path)).includes("com.puppycrawl.tools.checkstyle");
    return isCheck ? [{ folder, type }] : [];
  });
  return [...groupBy(checks, ({ folder }) => folder)].map(([folder, own]) => {
    const types = own.map(({ type }) => type);
    return moduleAt(folder, types, rules, place);
  }).filter(({ compileCommand, classpath }) => compileCommand || classpath.length > 0);
}
function moduleAt(folder, types, rules, place) {
  const isMaven = isFile(join2(folder, "pom.xml"));
  const classes = join2(folder, isMaven ? "target/classes" : "build/classes/java/main");
  const resources = [join2(folder, "src/main/resources")].filter(isFolder);
  const isCompiled = types.every((type) => isFile(join2(classes, `${type}.class`)));
  const isInModule = (entry) => pathBelow(folder, resolve(rules.folder, entry));
  const isOnPath = rules.classpathModules.includes(folder) || rules.classpath.some(isInModule);
  const command = isMaven ? mavenCommand(folder, place) : gradleCommand(folder, place);
  return {
    folder: shown(folder, place),
    compileCommand: isCompiled ? void 0 : command,
    classpath: isOnPath ? [] : [classes, ...resources].map((path) => shown(path, place))
  };
}
var shown = (path, { workingDirectory }) => portablePath(workingDirectory, path) || ".";
function wrapperAbove(folder, name, place) {
  const file = findFile(name, foldersUp(folder, place.root));
  return file && `./${shown(file, place)}`;
}
function mavenCommand(folder, place) {
  const top = dirname(findFile("pom.xml", foldersUp(folder, place.root).toReversed()) ?? folder);
  const words = [
    wrapperAbove(folder, "mvnw", place) ?? "mvn",
    top === place.workingDirectory ? "" : `--file ${shown(join2(top, "pom.xml"), place)}`,
    top === folder ? "" : `--projects ${portablePath(top, folder)} --also-make`,
    "-Dcheckstyle.skip compile"
  ];
  return words.filter(Boolean).join(" ");
}
function gradleCommand(folder, place) {
  return `${wrapperAbove(folder, "gradlew", place) ?? "gradle"} --project-dir ${shown(folder, place)} classes`;
}

// src/rules/advice/missing-pieces.ts
var HEADER_FILE = /header[^/]*\.(txt|regexp?)$|\.header$/i;
function missingPieces(rules, files, place) {
  const paths = files.filter((path) => !isTestData(path));
  return {
    properties: missingProperties(rules, paths, place.root),
    modules: unusableCheckModules(rules, paths, place)
  };
}
function missingProperties(rules, paths, root) {
  if (rules.propertiesLocation) return [];
  const config = rules.config.value;
  const unset = placeholdersIn(textOf(config)).filter(({ name }) => !Object.hasOwn(rules.properties, name));
  const configFolder = posix.dirname(portablePath(root, config.file ?? root));
  return [...groupBy(unset, ({ name }) => name)].map(([name, uses]) => {
    const used = uses.filter(({ property }) => property !== "cacheFile");
    if (used.length === 0) return { name, value: "unused" };
    const path = used.map((use) => likelyPath(use, paths, configFolder, root)).find(Boolean);
    if (!path) return { name };
    return { name, value: portablePath(rules.folder, join3(root, path)) || "." };
  });
}
function likelyPath(placeholder, paths, configFolder, root) {
  const { name, property, value } = placeholder;
  const written = `\${${name}}`;
  if (value.startsWith(`${written}/`)) {
    const rest = value.slice(written.length);
    const files = paths.filter((path) => `/${path}`.endsWith(rest));
    const nearest = minBy(files, (path) => posix.relative(configFolder, path).split("/").length);
    return nearest && `./${nearest}`.slice(0, -rest.length);
  }
  if (value !== written) return void 0;
  if (property === "basedir") return ".";
  const candidates = paths.filter((path) => isOfWantedKind(placeholder, join3(root, path)));
  const beside = candidates.filter((path) => posix.dirname(path) === configFolder);
  if (beside.length === 1) return beside[0];
  return candidates.length === 1 ? candidates[0] : void 0;
}
function isOfWantedKind({ module, property }, file) {
  if (property === "headerFile") return HEADER_FILE.test(file);
  if (property !== "file" || !file.endsWith(".xml")) return false;
  if (module.includes("Suppression")) return isSuppressions(smallTextOf(file));
  return module.includes("ImportControl") && isImportControl(smallTextOf(file));
}

// src/workspace/tried-advice.ts
var MAX_CANDIDATES = 3;
var OLDER_RELEASES = ["10.26.1", "9.3", "8.23", "8.18"];
async function stopWithAdvice(error, failed) {
  if (!(error instanceof UserError)) throw error;
  const attempt = { ...failed, host: quiet(failed.host, "info", "warn", "progress") };
  const inWorkflow = Boolean(failed.host.env.GITHUB_ACTIONS);
  if (!(error instanceof RulesUnknown)) {
    const trial2 = await tryOptions({}, attempt, error);
    const advice2 = adviceFrom(trial2, inWorkflow);
    throw advice2.length > 0 ? new UserError([error.message, ...advice2].join("\n")) : error;
  }
  const trial = await tryCandidates(error.candidates.slice(0, MAX_CANDIDATES), attempt);
  if (!trial) throw error;
  const advice = trial.failure ? [
    `${trial.suggestion.config} does not load as it is. ${trial.failure.message}`,
    "Once it does, name it with `config`."
  ] : [
    `If ${trial.suggestion.config} holds the rules:`,
    ...adviceFrom(trial, inWorkflow),
    ...adviceOnRelease(trial)
  ];
  throw new UserError([error.explanation, ...advice].join("\n"));
}
async function tryCandidates(configs, attempt) {
  let first;
  for (const config of configs) {
    const trial = await tryOptions({ config }, attempt);
    if (!trial.failure) return trial;
    first ??= trial;
  }
  return first;
}
function setsAnyOption({ config, checkstyleVersion, properties = {}, classpath = [] }) {
  return Boolean(config || checkstyleVersion) || Object.keys(properties).length > 0 || classpath.length > 0;
}
function adviceFrom({ suggestion, steps, failure }, inWorkflow) {
  if (!setsAnyOption(suggestion)) return steps;
  const verdict = steps.length > 0 || failure ? "Add these options:" : "They load with these options:";
  const rest = failure ? [`That leaves one more problem. ${failure.message}`] : [];
  return [...steps, verdict, ...linesToPaste(suggestion, inWorkflow), ...rest];
}
function adviceOnRelease({ notes }) {
  if (!notes.some(({ options }) => options.includes("checkstyleVersion"))) return [];
  return [
    "Only you can say which Checkstyle release the build runs. Until you set `checkstyle-version`, a warning says so."
  ];
}
async function tryOptions(start, attempt, knownFailure) {
  const { query } = attempt;
  const found = await ruleSetsWith(start, attempt);
  if (found.failure) return { suggestion: start, steps: [], ...found };
  const files = await (await RepositoryFiles.open(query.root)).files();
  const pieces = found.ruleSets.map((ruleSet) => missingPieces(ruleSet, files, query));
  const { steps, ...options } = curesFor(pieces, query.settings);
  const suggestion = { ...start, ...options };
  const trial = { suggestion, steps, notes: found.notes };
  if (steps.length > 0) return trial;
  const needsLoading = !knownFailure || setsAnyOption(options);
  const failure = needsLoading ? await failureOf(suggestion, attempt) : knownFailure;
  const isReleaseChosen = Boolean(query.settings.checkstyleVersion) || !found.ruleSets.every(({ bundled }) => bundled);
  const areRulesGuessed = !knownFailure || found.notes.length > 0;
  if (failure?.code === "other-release" && !isReleaseChosen && areRulesGuessed) {
    for (const checkstyleVersion of OLDER_RELEASES) {
      const older = { ...suggestion, checkstyleVersion };
      if (!await failureOf(older, attempt)) return { suggestion: older, steps, notes: [] };
    }
  }
  return { ...trial, failure };
}
function curesFor(pieces, settings) {
  const properties = uniqueBy(
    pieces.flatMap((each) => each.properties),
    ({ name }) => name
  );
  const modules = uniqueBy(
    pieces.flatMap((each) => each.modules),
    ({ folder }) => folder
  );
  const unknown = properties.filter(({ value }) => value === void 0).map(({ name }) => name);
  const classpath = modules.flatMap((module) => module.classpath);
  const steps = modules.flatMap(
    ({ folder, compileCommand }) => compileCommand ? [`The module ${folder} holds custom checks, and is not compiled. First run:`, `  ${compileCommand}`] : []
  );
  if (unknown.length > 0)
    steps.push(`Only you can give the value of ${unknown.join(", ")}. Put it in place of VALUE.`);
  return {
    steps,
    properties: Object.fromEntries(properties.map(({ name, value = "VALUE" }) => [name, value])),
    classpath: classpath.length > 0 ? unique([...settings.classpath, ...classpath]) : []
  };
}
async function ruleSetsWith({ properties, classpath = [], ...others }, { query, host }) {
  const settings = {
    ...query.settings,
    ...others,
    properties: { ...query.settings.properties, ...properties },
    classpath: classpath.length > 0 ? classpath : query.settings.classpath
  };
  try {
    return await findRuleSets({ ...query, settings }, host);
  } catch (error) {
    return { ruleSets: [], notes: [], failure: asUserError(error) };
  }
}
async function failureOf(suggestion, attempt) {
  const { ruleSets, failure } = await ruleSetsWith(suggestion, attempt);
  const { query, loader, host } = attempt;
  return failure ?? loader.start(ruleSets, { root: query.root, host }).then(() => void 0, asUserError);
}
function asUserError(error) {
  if (error instanceof UserError) return error;
  throw error;
}

// src/workspace/set-up.ts
var MAX_SAMPLES = 10;
var MAX_SAMPLE_BYTES = 1e5;
async function setUp(change, project, loader, { host, signal, edits }) {
  const query = { ...project, files: change.files, edits };
  const advise = (error) => stopWithAdvice(error, { query, loader, host });
  const found = await timed(host, "Finding the rules", () => findRuleSets(query, host).catch(advise));
  signal?.throwIfAborted();
  const exempt = found.exempt.filter((path) => isInFocus(change, path));
  if (exempt.length > 0)
    host.info(`The build does not check ${some(exempt)}; to choose the files yourself, set \`include\`.`);
  const ruleSets = found.ruleSets.filter(
    ({ files: files2, isChanged }) => isChanged || files2.some(({ path, deleted }) => !deleted || affectsNeighbours(path))
  );
  const covered = new Set(ruleSets.flatMap((ruleSet) => ruleSet.files));
  const files = change.files.filter((file) => covered.has(file));
  const batches = new Batches(
    change,
    files.filter(({ path, deleted }) => !deleted && isInFocus(change, path))
  );
  const purpose = { root: change.root, host, signal, samples: batches.first.then(samplesOf, () => []) };
  const checkstyle = await timed(
    host,
    "Starting Checkstyle",
    () => loader.start(ruleSets, purpose).catch(advise)
  );
  return { ruleSets, exempt, files, batches, checkstyle };
}
function samplesOf(files) {
  return files.flatMap(({ head }) => head && head.length <= MAX_SAMPLE_BYTES ? `${head}` : []).slice(0, MAX_SAMPLES);
}

// src/workspace/workspace.ts
var Workspace = class _Workspace {
  constructor(project, host, loader) {
    this.project = project;
    this.host = host;
    this.loader = loader;
  }
  project;
  host;
  loader;
  /** Nothing is started before it is needed. Disposing of the workspace stops its engine. */
  static open(project, host, engine = new LocalEngine()) {
    return new _Workspace({ answers: /* @__PURE__ */ new Map(), ...project }, host, new Loader(engine));
  }
  /** The same workspace with other settings, or another host. It shares this one's JVMs and caches, and ends with it. */
  with(changes, host = this.host) {
    return new _Workspace({ ...this.project, ...changes }, host, this.loader);
  }
  /** Says how many files the next calls will check in all, so that Java is tuned for them. */
  expect(files) {
    this.loader.expectedFiles = files;
  }
  /** Starts Java and loads the rules of some files, if that needs no guess, download or build tool. It never fails. */
  prepare(paths) {
    return preload(paths, this.project, this.loader, this.host);
  }
  /** Judges a change. If the signal is aborted, it rejects with the signal's reason. */
  async check(change, signal) {
    return (await this.judge(change, signal)).result;
  }
  /** Makes every proven fix, except in the files for which `refusal` gives a reason. It writes nothing. */
  fix(change, refusal = () => void 0, signal) {
    return this.judge(change, signal, refusal);
  }
  /** A result of `check`, in which each finding that has a proven fix carries it. */
  async propose(change, result, signal) {
    const { fixes, allTried } = await timed(
      this.host,
      "Proving fixes",
      () => proposeFixes(result.findings, change, this.host, signal)
    );
    const findings = result.findings.map((finding) => ({ ...finding, fix: fixes.get(finding) }));
    return { ...result, findings, allFixesTried: allTried };
  }
  /** Loads the rules of a whole tree, which is put as a change that adds every file. `only` narrows it to some checks. */
  async scan(tree, only = []) {
    const { project, loader, host } = this;
    return new Scan(tree, await setUp(tree, project, loader, { host }), project.settings, only);
  }
  /** Finds and loads the rules of a change once, for a caller that judges many versions of it. */
  async hold(change, signal) {
    const { settings } = this.project;
    const { host, warnings } = keepingWarnings(this.host);
    const query = { ...this.project, change };
    const { ruleSets, exempt, files, batches, checkstyle } = await setUp(change, this.project, this.loader, {
      host,
      signal,
      edits: change
    });
    const rules = await inspectRules(checkstyle.checkers, query, host);
    const defaultRules = announceDefaultRules(ruleSets, await batches.first, host);
    const baseRules = await timed(
      host,
      "Finding the base's rules",
      () => findBaseRules(query, checkstyle, host)
    );
    const reinspect = (version) => {
      const inFocus = batches.files.filter(({ path }) => isInFocus(version, path));
      const own = version === change ? batches : new Batches(version, inFocus);
      return inspect(own, files, checkstyle, settings, host, baseRules);
    };
    const judge = async (version, refusal) => {
      const inspection = await timed(host, "Checking the change", () => reinspect(version));
      const uncovered = await timed(
        host,
        "Looking for uncovered violations",
        () => findUncovered(baseRules, inspection, checkstyle, { ...query, change: version }, host)
      );
      const start = { change: version, inspection, reinspect };
      const after = refusal ? await timed(
        host,
        "Fixing",
        () => rewriteFiles(start, { refusal, reindent: settings.reindent }, host)
      ) : { files: /* @__PURE__ */ new Map(), inspection };
      signal?.throwIfAborted();
      return {
        files: after.files,
        result: resultOf(after.inspection, { ...rules, defaultRules, exempt, warnings }, settings, uncovered),
        count: inspection.findings.length - after.inspection.findings.length
      };
    };
    return {
      checkersFor: checkstyle.checkersFor,
      judge,
      [Symbol.dispose]: () => baseRules[Symbol.dispose]()
    };
  }
  async [Symbol.asyncDispose]() {
    this.loader.engine.stop();
  }
  async judge(change, signal, refusal) {
    var _stack = [];
    try {
      const rules = __using(_stack, await this.hold(change, signal));
      return await rules.judge(change, refusal);
    } catch (_) {
      var _error = _, _hasError = true;
    } finally {
      __callDispose(_stack, _error, _hasError);
    }
  }
};

// src/change/git/default-branch.ts
var USUAL_NAMES = ["main", "master", "trunk", "develop"];
var REMOTES = "refs/remotes/";
var LOCAL = "refs/heads/";
var LONG_LIVED = /^(dev|develop|(release|stable|maint|maintenance|support|branch)([-_/]?v?\d[\d.x]*)?|v?\d+\.[\d.x]+)$/i;
var CREATED_FROM = /^branch: Created from (?:(?:refs\/)?remotes\/)?(.+)/m;
var bareNameOf = (ref) => ref.replace(/^refs\/(heads|remotes\/[^/]+)\//, "");
var remoteOf = (ref) => ref.startsWith(REMOTES) ? ref.split("/")[2] ?? "" : "";
function defaultBranchesAmong(refs) {
  const byName = new Map(refs.map((ref) => [ref.name, ref]));
  const usualIn = (prefix) => USUAL_NAMES.map((name) => prefix + name).find((name) => byName.has(name));
  const defaultOf = (remote) => byName.get(`${REMOTES}${remote}/HEAD`)?.target || usualIn(`${REMOTES}${remote}/`);
  const tracked = refs.find(({ isCurrent }) => isCurrent)?.upstream ?? "";
  const trackedRemote = remoteOf(tracked);
  if (trackedRemote !== "" && trackedRemote !== "origin" && tracked === defaultOf(trackedRemote))
    return [tracked];
  const local = usualIn(LOCAL);
  const remoteOfLocal = remoteOf(byName.get(local ?? "")?.upstream ?? "");
  const remotes = ["origin", remoteOfLocal, "upstream"];
  const known = unique(remotes.flatMap((remote) => defaultOf(remote) ?? []));
  if (known.length > 0) return known;
  const other = refs.find(({ target }) => target)?.target ?? local;
  if (other) return [other];
  const [first] = refs;
  return refs.length === 1 && first?.name.startsWith(LOCAL) ? [first.name] : [];
}
async function listBranches(git) {
  const format = "--format=%(refname)%09%(objectname)%09%(symref)%09%(upstream)%09%(HEAD)";
  const listing = await git.text(["for-each-ref", format, "refs/heads", "refs/remotes"]);
  return listing.split("\n").map((line) => {
    const [name = "", commit = "", target = "", upstream = "", mark] = line.split("	");
    return { name, commit, target, upstream, isCurrent: mark === "*" };
  });
}
async function nearestTo(head, branches, git) {
  if (branches.length <= 1) return branches[0];
  const distances = [];
  for (const branch of branches) {
    const commits = Number(await git.text(["rev-list", "--count", head, `^${branch}`, "--"]));
    distances.push({ branch, commits });
  }
  return minBy(distances, ({ commits }) => commits)?.branch;
}
async function parentBranchOf(current, refs, git) {
  const own = bareNameOf(current.name);
  const logOf = async (ref) => await git.optional(["reflog", "show", "--format=%gs", ref, "--"]) ?? "";
  const known = [own, ...defaultBranchesAmong(refs).map(bareNameOf)];
  const others = refs.map(({ name }) => name).filter((name) => !known.includes(bareNameOf(name)));
  const longLived = others.filter((name) => LONG_LIVED.test(bareNameOf(name)));
  const { upstream } = current;
  if (longLived.includes(upstream)) return upstream;
  if (others.includes(upstream)) {
    const theirs = bareNameOf(upstream);
    const isAlike = own.endsWith(theirs) || theirs.endsWith(own);
    const isCopy = upstream.startsWith(REMOTES) && (isAlike || /^update by push$/m.test(await logOf(upstream)));
    if (!isCopy) return upstream;
  }
  const start = longLived.length > 0 ? CREATED_FROM.exec(await logOf(current.name))?.[1] : void 0;
  return longLived.find((name) => name === REMOTES + start || name === LOCAL + start);
}
async function likelyTarget(git, head) {
  const refs = await listBranches(git);
  const current = refs.find(({ isCurrent, commit }) => isCurrent && commit === head);
  const parent = current && await parentBranchOf(current, refs, git);
  return requireNearest(head, unique([...parent ? [parent] : [], ...defaultBranchesAmong(refs)]), git);
}
async function defaultBranch(git, head) {
  return requireNearest(head, defaultBranchesAmong(await listBranches(git)), git);
}
async function requireNearest(head, branches, git) {
  const nearest = await nearestTo(head, branches, git);
  if (nearest) return nearest;
  throw new UserError(
    "Cannot tell which branch is the default one. Name it with --base, as in `--base origin/main`; in a shallow or single-branch clone, first run `git fetch --unshallow origin main:refs/remotes/origin/main`.",
    { code: "no-base" }
  );
}

export {
  timed,
  Workspace,
  likelyTarget,
  defaultBranch
};
