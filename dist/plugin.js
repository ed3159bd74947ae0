import { createRequire as createRequireForBundle } from "node:module";
import { fileURLToPath as pathOfUrlForBundle } from "node:url";
const folderOfBundle = pathOfUrlForBundle(new URL(".", import.meta.url));
const require = createRequireForBundle(import.meta.url);
import {
  outcomeOf,
  parseArguments,
  terminal,
  xmlReport
} from "./chunks/chunk-SED2ZKOR.js";
import {
  cleanUpOnExit
} from "./chunks/chunk-WJ5G3ZBL.js";
import "./chunks/chunk-VMDPZCI6.js";
import "./chunks/chunk-DDON7VD3.js";
import "./chunks/chunk-KC24RORF.js";
import "./chunks/chunk-HQRAJK4Z.js";
import {
  completeProxyVariables
} from "./chunks/chunk-XQTFW4E4.js";
import {
  textReport
} from "./chunks/chunk-PYRLWOMS.js";
import "./chunks/chunk-ZRBAAVMQ.js";
import "./chunks/chunk-WF6PGD6I.js";
import "./chunks/chunk-JMU6X7EE.js";
import "./chunks/chunk-IQMJHXOC.js";
import "./chunks/chunk-THD2DTB2.js";
import {
  countedFindings,
  failsRun,
  memoized,
  withoutSecrets
} from "./chunks/chunk-Y6Z6M5CL.js";
import {
  count,
  foldersUp,
  pathBelow,
  printable,
  printableLines,
  reportCommandsTo
} from "./chunks/chunk-M2M5D3JI.js";
import "./chunks/chunk-QTG6M2DY.js";
import {
  UserError,
  describeFailure
} from "./chunks/chunk-APMJMDYY.js";
import "./chunks/chunk-GXHGKDYV.js";
import "./chunks/chunk-EZB7KIZK.js";

// src/plugin.ts
import { fileURLToPath } from "node:url";

// src/fronts/plugin/channel.ts
import { createInterface } from "node:readline";
var Channel = class {
  constructor(input, output) {
    this.output = output;
    this.lines = createInterface({ input })[Symbol.asyncIterator]();
  }
  output;
  lines;
  send(message) {
    this.output.write(`${message.map((field) => encodeURIComponent(`${Buffer.from(field)}`)).join(" ")}
`);
  }
  /** The fields of the next message. A refusal is thrown. */
  async receive() {
    const { value = "" } = await this.lines.next();
    const [kind, ...fields] = `${value}`.split(" ").map(decodeURIComponent);
    if (kind === "refusal") throw new Error(fields[0]);
    return fields;
  }
  /** Answers come in the order of the questions. */
  ask(question) {
    this.send(question);
    return this.receive();
  }
};

// src/fronts/plugin/plugin.ts
import { existsSync, realpathSync } from "node:fs";
import { join as join2, parse } from "node:path";

// src/fronts/plugin/verdict.ts
import { join } from "node:path";
var SPELLINGS = {
  Maven: { fix: "`mvn diff-checkstyle:fix`", base: "-Ddiff-checkstyle.base", skip: "-Ddiff-checkstyle.skip" },
  Gradle: { fix: "`gradle diffCheckstyleFix`", base: "-PdiffCheckstyle.base", skip: "-x :diffCheckstyle" }
};
function verdictOf(result, root, modules, tool) {
  const deepestFirst = modules.toSorted((a, b) => b.folder.length - a.folder.length);
  const moduleOf = memoized(
    (path) => deepestFirst.find(({ folder }) => pathBelow(folder, join(root, path))) ?? modules[0]
  );
  const shares = modules.map((module) => ({
    ...module,
    share: shareOf(result, (path) => moduleOf(path) === module)
  }));
  const failing = shares.filter(({ share }) => faultsIn(share) !== "");
  const places = failing.map(({ name, share }) => `${printable(name)} (${faultsIn(share)})`);
  const report = [...textReport(result, { fixWith: SPELLINGS[tool].fix })].join("");
  return [
    ["report", ...report.trimEnd().split("\n")],
    ...shares.map(({ id, share }) => ["xml", id, [...xmlReport(share)].join("")]),
    result.conclusion === "success" ? ["passed"] : ["failed", `The change fails Checkstyle in ${places.join(", ")}.`, ...failing.map(({ id }) => id)]
  ];
}
function shareOf(result, isOwn) {
  const own = (findings) => findings.filter(({ file }) => isOwn(file.path));
  return {
    ...result,
    findings: own(result.findings),
    worsened: own(result.worsened),
    uncovered: own(result.uncovered),
    silenced: own(result.silenced),
    unchecked: result.unchecked.filter(({ path }) => isOwn(path))
  };
}
function faultsIn(result) {
  const counted = [
    ...countedFindings(result),
    ...result.uncoveredFails ? result.uncovered : [],
    ...result.silencedFails ? result.silenced : []
  ];
  const amounts = { violation: counted.filter(failsRun).length, "unchecked file": result.unchecked.length };
  return Object.entries(amounts).flatMap(([noun, amount]) => amount > 0 ? count(amount, noun) : []).join(" and ");
}
function failureOf(message, error, tool) {
  if (!(error instanceof UserError) || error.code !== "no-base") return message;
  const { base, skip } = SPELLINGS[tool];
  const respelt = message.replaceAll("`--base ", `\`${base}=`).replaceAll("--base", base);
  return `${respelt}
In GitHub Actions, give actions/checkout \`fetch-depth: 0\`. Or skip the check in this build, with ${skip}.`;
}

// src/fronts/plugin/plugin.ts
var NO_REPOSITORY = "This is no git repository, so there is no change to check.";
async function serve(channel, bundle) {
  const request = requestIn(await channel.receive());
  const { tool, goal, base, top, modules } = request;
  const host = hostIn(request, channel, bundle);
  try {
    const root = repositoryAround(top);
    if (!root) {
      host.info(NO_REPOSITORY);
      return channel.send(["passed"]);
    }
    const flags = [...goal === "fix" ? ["--fix"] : [], ...base ? [`--base=${base}`] : []];
    const { result } = await outcomeOf(parseArguments(flags), host);
    if (!result) throw new Error("A check gave no result.");
    for (const message of verdictOf(result, root, modules, tool)) channel.send(message);
  } catch (error) {
    channel.send(["failed", printableLines(failureOf(describeFailure(error), error, tool))]);
  }
}
function requestIn([tool, goal = "", base = "", top = "", ...rest]) {
  const real = (folder) => existsSync(folder) ? realpathSync.native(folder) : folder;
  const modules = rest.flatMap((id, i) => i % 2 ? [] : { id, folder: real(id), name: `${rest[i + 1]}` });
  return { tool: tool === "Maven" ? tool : "Gradle", goal, base, top: real(top), modules };
}
function repositoryAround(folder) {
  const { GIT_DIR, GIT_WORK_TREE = folder } = process.env;
  const found = foldersUp(folder, parse(folder).root).find((each) => existsSync(join2(each, ".git")));
  return found ?? (GIT_DIR ? GIT_WORK_TREE : void 0);
}
function hostIn({ tool, top }, channel, bundle) {
  const log = (level) => (message) => channel.send([level, ...printableLines(message).split("\n")]);
  const debug = (message) => log("debug")(withoutSecrets(message, process.env));
  reportCommandsTo(debug);
  const build = {
    tool,
    folder: top,
    describe: (into) => channel.ask(["describe", into]),
    fetch: (coordinates) => channel.ask(["fetch", ...coordinates]),
    releases: /* @__PURE__ */ new Map()
  };
  return { ...terminal(bundle), info: log("info"), warn: log("warn"), debug, build };
}

// src/plugin.ts
cleanUpOnExit();
completeProxyVariables(process.env);
var abandon = () => process.exit(1);
process.stdin.once("end", abandon);
await serve(
  new Channel(process.stdin, process.stdout),
  fileURLToPath(new URL("checkstyle", import.meta.url))
);
process.stdin.off("end", abandon).destroy();
