import { readFileSync } from "node:fs";
import { stringify } from "yaml";
import { workflowFor } from "../src/commands/init/workflow.ts";
import { REVIEWDOG_INPUTS } from "../src/fronts/github/reviewdog-inputs.ts";
import {
  ACTION_OPTIONS,
  DEBT_OUTPUTS,
  OUTPUTS,
  WORKFLOW_TOKEN_INPUT,
} from "../src/options/action-options.ts";
import { SCHEMA_FILE } from "../src/options/file-options.ts";
import { type Option, optionName } from "../src/options/option-types.ts";
import { DEBT_OPTIONS, OPTIONS } from "../src/options/options.ts";
import { fenced } from "../src/report/markdown.ts";
import { describe, settingsSchema } from "./settings-schema.ts";

const ALL_OUTPUTS = Object.entries({ ...OUTPUTS, ...DEBT_OUTPUTS });

const WORKFLOW_TOKEN = "${{ github.token }}";

function manifest(): string {
  const inputs = Object.entries<Option>({ ...OPTIONS, ...DEBT_OPTIONS, ...ACTION_OPTIONS }).map(
    ([key, option]) => [
      optionName(key),
      {
        description: describe(option),
        ...(key === "githubToken" ? { default: WORKFLOW_TOKEN } : {}),
      },
    ],
  );
  // Declared, or the runner would warn of each.
  const ofOtherActions = Object.entries(REVIEWDOG_INPUTS).map(([name, ours]) => [
    name,
    { description: `For workflows that come from another Checkstyle action. Prefer ${ours}.` },
  ]);
  const internal = {
    description: "Do not set this. It shows whether `github-token` was set.",
    default: WORKFLOW_TOKEN,
  };
  const action = {
    name: "diff-checkstyle",
    description:
      "Runs Checkstyle on what a pull request changed, and answers with review comments and a check run.",
    branding: { icon: "check-square", color: "orange" },
    inputs: Object.fromEntries([...inputs, ...ofOtherActions, [WORKFLOW_TOKEN_INPUT, internal]]),
    outputs: Object.fromEntries(ALL_OUTPUTS.map(([name, description]) => [name, { description }])),
    runs: { using: "node24", main: "dist/action.js" },
  };
  return `# Made from src/options by \`npm run generate\`.\n${stringify(action, { lineWidth: 110 })}`;
}

function table(title: string, options: Record<string, Option>): string {
  const rows = Object.entries(options).map(([key, { description, byDefault = "", flag }]) => {
    const name = `\`${optionName(key)}\`${flag ? ` (flag \`--${flag}\`)` : ""}`;
    return `| ${name} | ${description} | ${byDefault} |`;
  });
  return [`| ${title} | Meaning | Default |`, "|---|---|---|", ...rows].join("\n");
}

/** What each generated file should hold, by its path. */
export function generatedFiles(): Record<string, string> {
  const outputs = ALL_OUTPUTS.map(([name, description]) => `| \`${name}\` | ${description} |`);
  const tables = [
    table("Option", { ...OPTIONS, ...DEBT_OPTIONS }),
    table("Action only", ACTION_OPTIONS),
    ["| Output | Meaning |", "|---|---|", ...outputs].join("\n"),
  ];
  return {
    "action.yml": manifest(),
    [SCHEMA_FILE]: settingsSchema(),
    "README.md": withSection("README.md", "workflow", fenced("yaml", workflowFor("main"))),
    "docs/options.md": withSection("docs/options.md", "options", tables.join("\n\n")),
  };
}

/** Replaces what stands between `<!-- name -->` and `<!-- /name -->`. */
function withSection(path: string, name: string, text: string): string {
  const section = new RegExp(`<!-- ${name} -->\n[\\s\\S]*<!-- /${name} -->`);
  return readFileSync(path, "utf8").replace(section, () => `<!-- ${name} -->\n${text}\n<!-- /${name} -->`);
}
