import { createRequire as createRequireForBundle } from "node:module";
import { fileURLToPath as pathOfUrlForBundle } from "node:url";
const folderOfBundle = pathOfUrlForBundle(new URL(".", import.meta.url));
const require = createRequireForBundle(import.meta.url);
import {
  DEBT_OPTIONS,
  OPTIONS,
  oneOf,
  orElse,
  someOf,
  text,
  trueOrFalse,
  wholeNumber
} from "./chunk-K5R2A4T2.js";
import {
  minBy
} from "./chunk-AX362QRJ.js";

// src/options/action-options.ts
var ACTION_OPTIONS = {
  command: {
    type: orElse(oneOf(["check", "debt"]), "check"),
    description: "`check` reports on the change, `debt` on the old violations in the whole tree.",
    byDefault: "`check`"
  },
  githubToken: {
    type: text("TOKEN"),
    description: "The token for GitHub's API.",
    byDefault: "the workflow's"
  },
  reporters: {
    type: orElse(someOf(["review", "check", "summary", "annotations", "status"]), [
      "review",
      "check",
      "summary"
    ]),
    description: "Where results go: any of `review`, `check`, `summary`, `annotations`, `status`.",
    byDefault: "`review, check, summary`"
  },
  name: {
    type: orElse(text("NAME"), "Checkstyle"),
    description: "The check run's name. It keeps several uses on one pull request apart.",
    byDefault: "`Checkstyle`"
  },
  maxComments: {
    type: orElse(wholeNumber, 30),
    description: "The most review comments that are open at a time.",
    byDefault: "`30`"
  },
  suggestions: {
    type: orElse(trueOrFalse, true),
    description: "Whether to offer one-click fixes.",
    byDefault: "`true`"
  },
  commitFixes: {
    type: orElse(trueOrFalse, false),
    description: "Whether to commit the proven fixes to the pull request's branch. Needs `contents: write`.",
    byDefault: "`false`"
  },
  commitMessage: {
    type: text("TEXT"),
    description: "The message for `commit-fixes`. The trailer `Fixed-by: diff-checkstyle` is added.",
    byDefault: "the count and the checks"
  },
  cache: {
    type: orElse(trueOrFalse, true),
    description: "Whether to keep downloads, the build's answers and start-up archives in GitHub's cache.",
    byDefault: "`true`"
  }
};

// src/options/file-options.ts
var SETTINGS_FILE = ".diff-checkstyle.yml";
var { command, githubToken, ...REPORTING_OPTIONS } = ACTION_OPTIONS;
var FILE_OPTIONS = { ...OPTIONS, ...DEBT_OPTIONS, ...REPORTING_OPTIONS };

// src/text/nearest-name.ts
var LEAST_LIKENESS_TO_SUGGEST = 0.5;
function nearestName(typed, known) {
  const word = typed.toLowerCase();
  const name = minBy(known, (each) => -likeness(each, word)) ?? "";
  return { name, isClose: likeness(name, word) >= LEAST_LIKENESS_TO_SUGGEST };
}
function likeness(a, b) {
  const ofA = letterPairsIn(a);
  const ofB = letterPairsIn(b);
  const shared = ofA.filter((pair) => ofB.includes(pair));
  return 2 * shared.length / (ofA.length + ofB.length);
}
function letterPairsIn(word) {
  return [...word].slice(1).map((letter, i) => word[i] + letter);
}

export {
  SETTINGS_FILE,
  FILE_OPTIONS,
  nearestName
};
