/** https://maven.apache.org/ref/3.9.9/maven-core/lifecycles.html */

const PHASES =
  `validate initialize generate-sources process-sources generate-resources process-resources compile
  process-classes generate-test-sources process-test-sources generate-test-resources process-test-resources
  test-compile process-test-classes test prepare-package package pre-integration-test integration-test
  post-integration-test verify install deploy pre-site site post-site`.split(/\s+/);

/** Maven 4 has these beside each phase, as in `before:compile` or `after:test[100]`. */
const POSITION_IN_PHASE = /^(before|after):|\[\d+\]$/g;

/** Our plugin puts this before the phase of an execution whose place it takes. See Replacement.java. */
const REPLACED = /^diff-checkstyle-replaces-/;

export const beforeReplacement = (phase: string): string => phase.replace(REPLACED, "");

const plain = (phase: string): string => phase.replace(POSITION_IN_PHASE, "");

/** Builds switch an execution off with any name that is no phase, such as `none`, or with an empty one. */
export const isPhase = (phase: string): boolean => PHASES.includes(plain(phase));

export function runsNoLaterThan(phase: string, other: string): boolean {
  return isPhase(phase) && (!isPhase(other) || PHASES.indexOf(plain(phase)) <= PHASES.indexOf(plain(other)));
}
