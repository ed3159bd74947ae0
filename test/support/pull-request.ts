import { visible } from "./action.ts";
import { StandIn } from "./github/stand-in.ts";
import { config } from "./java.ts";
import { type Files, Repository } from "./repository.ts";

export function pullRequest(base: Files, head: Files, rules = config("MagicNumber")): Promise<StandIn> {
  return StandIn.over(Repository.withChange({ "checkstyle.xml": rules, ...base }, head));
}

/** Where each thread stands, as "path:line". */
export function places({ reviews }: StandIn): string[] {
  const roots = reviews.comments.filter(({ in_reply_to_id }) => !in_reply_to_id);
  return roots.map(({ path, line }) => `${path}:${line}`).sort();
}

export const bodies = ({ reviews }: StandIn): string[] => reviews.comments.map(visible);

export const commentWrites = ({ writes }: StandIn): string[] =>
  writes.filter((write) => write.includes("/pulls/"));

export function annotated({ checks }: StandIn): string[] {
  return checks.runs
    .at(-1)
    .annotations.map(({ path, start_line, title }) => `${path}:${start_line} ${title}`);
}
