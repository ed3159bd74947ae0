/**
 * The variables that add one setting to those that `env` gives git:
 * https://git-scm.com/docs/git-config#Documentation/git-config.txt-GITCONFIGCOUNT
 */
export function variablesForGitSetting(
  key: string,
  value: string,
  env: NodeJS.ProcessEnv,
): NodeJS.ProcessEnv {
  const index = Number(env.GIT_CONFIG_COUNT) || 0;
  return {
    GIT_CONFIG_COUNT: `${index + 1}`,
    [`GIT_CONFIG_KEY_${index}`]: key,
    [`GIT_CONFIG_VALUE_${index}`]: value,
  };
}
