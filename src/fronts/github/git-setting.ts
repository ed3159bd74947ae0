import { singleQuoted } from "../../options/spelling.ts";

/**
 * The variable that adds one setting to those that `env` gives git. It is how `git -c` hands settings to its children,
 * and unlike GIT_CONFIG_COUNT it works before git 2.31.
 */
export function variablesForGitSetting(
  key: string,
  value: string,
  env: NodeJS.ProcessEnv,
): NodeJS.ProcessEnv {
  return {
    GIT_CONFIG_PARAMETERS: `${env.GIT_CONFIG_PARAMETERS ?? ""} ${singleQuoted(`${key}=${value}`)}`.trim(),
  };
}
