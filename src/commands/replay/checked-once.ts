import { createHash } from "node:crypto";
import type { RunJob } from "../../checkstyle/jvm.ts";

/**
 * A version of a file is the head of the commit that wrote it, and the base of the next one that changes it.
 * The first of the two has it checked. The second takes that answer, which is then forgotten to save memory.
 */
export function checkingEachVersionOnce(run: RunJob): RunJob {
  const waiting = new Map<string, ReturnType<RunJob>>();
  return (job) => {
    const [file, ...others] = job.files;
    const dependsOnlyOnFile = file && others.length === 0 && !job.neighbours && !job.filter;
    if (!dependsOnlyOnFile) return run(job);

    const key = `${file.path}\0${job.charset}\0${createHash("sha256").update(file.bytes).digest("hex")}`;
    const earlier = waiting.get(key);
    if (earlier) {
      waiting.delete(key);
      return earlier;
    }
    const answer = run(job);
    waiting.set(key, answer);
    return answer;
  };
}
