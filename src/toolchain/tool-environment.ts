/** The environment of Maven and Gradle, and the secrets in it. */

const ACTION_INPUT = /^INPUT_/i;
/** The runner's tokens and state, and the files through which a step steers its job. */
const RUNNER_VARIABLE = /^(ACTIONS|STATE)_|^GITHUB_(OUTPUT|ENV|PATH|STATE|STEP_SUMMARY)$/i;
/** Git sets these for a hook. They would lead a build's own git commands astray. */
const HOOK_VARIABLE = /^GIT_(DIR|INDEX_FILE|WORK_TREE)$/i;

const SECRET_NAME =
  /TOKEN|SECRET|PASS(WORD|WD|PHRASE)?(_|$)|CREDENTIAL|(?<!(PROJECT|CACHE)_)KEY(_|$)|(^|_)(PAT|PSW|AUTH)(_|$)/i;
/** A shorter value, such as `true`, would turn up by chance. */
const SHORTEST_SECRET = 6;
const LOGIN_IN_ADDRESS = /(?<=:\/\/)[^\s/@]+@/g;
const QUERY_IN_ADDRESS = /(\bhttps?:\/\/[^\s?]+)\?[^\s"')]+/g;
/** As in `nexus.pass`, `nexus-pass` and `nexusPass`. */
const BETWEEN_WORDS = /[.-]|(?<=[a-z])(?=[A-Z])/g;

/** The user's own secrets are passed on, since the build may need them. */
export function environmentForTool(env: NodeJS.ProcessEnv): NodeJS.ProcessEnv {
  const isWithheld = (name: string) =>
    [ACTION_INPUT, RUNNER_VARIABLE, HOOK_VARIABLE].some((each) => each.test(name));
  return Object.fromEntries(Object.entries(env).filter(([name]) => !isWithheld(name)));
}

/** For a variable or a property. */
export const isSecretName = (name: string): boolean => SECRET_NAME.test(name.replace(BETWEEN_WORDS, "_"));

export function secretsIn(env: NodeJS.ProcessEnv): string[] {
  return Object.entries(env).flatMap(([name, value = ""]) =>
    isSecretName(name) && value.length >= SHORTEST_SECRET ? [value] : [],
  );
}

/** For what a tool printed, before it goes into a log or a report. */
export function withoutSecrets(text: string, env: NodeJS.ProcessEnv): string {
  const withoutLogins = text.replace(LOGIN_IN_ADDRESS, "");
  return secretsIn(env).reduce((rest, secret) => rest.replaceAll(secret, "***"), withoutLogins);
}

/** For what more people see than a log. An address may be signed in its query. */
export const forPublishing = (text: string, env: NodeJS.ProcessEnv): string =>
  withoutSecrets(text, env).replace(QUERY_IN_ADDRESS, "$1");
