import { readFileSync } from "node:fs";
import { join } from "node:path";
import { buildSchema, type GraphQLSchema, graphqlSync } from "graphql";
import { folderOf, nameOf } from "../../../src/change/change.ts";
import { PROJECT } from "../process.ts";
import { createCommitOnBranch } from "./commits.ts";
import { ok, Refusal, type Reply, type Request } from "./http.ts";
import type { StandIn } from "./stand-in.ts";

const MAX_TEXT_BYTES = 512_000;
let schema: GraphQLSchema | undefined;

/** Runs a query against GitHub's published schema. */
export function answerQuery({ body }: Request, github: StandIn): Reply {
  const { content, reviews, login } = github;
  schema ??= buildSchema(
    readFileSync(join(PROJECT, "node_modules/@octokit/graphql-schema/schema.graphql"), "utf8"),
    { assumeValid: true },
  );
  const object = ({ expression }) => {
    const [, commit, path] = /^(\w+):(.*)$/s.exec(expression);
    try {
      const objects = content.objectsIn(commit);
      const { type, oid } = objects.get(path);
      if (type === "tree") {
        const inside = [...objects].filter(([each]) => each !== "" && folderOf(each) === path);
        const entries = inside.map(([each, { mode }]) => ({
          name: nameOf(each),
          mode: Number.parseInt(mode, 8),
        }));
        return { __typename: "Tree", entries };
      }
      const bytes = content.blob(oid);
      const text = bytes.includes(0) ? null : bytes.toString("utf8", 0, MAX_TEXT_BYTES);
      return { __typename: "Blob", oid, text };
    } catch {
      return null;
    }
  };
  const reviewThreads = ({ first, after }) => {
    if (!(first <= 100))
      throw new Error("Requesting more than 100 records on a connection exceeds the `first` limit.");
    const { comments } = reviews;
    const roots = comments.filter(({ in_reply_to_id }) => !in_reply_to_id);
    const end = Number(after ?? 0) + first;
    return {
      pageInfo: { hasNextPage: end < roots.length, endCursor: `${end}` },
      nodes: roots.slice(end - first, end).map(({ id, node_id }) => ({
        isResolved: reviews.resolved.has(id),
        comments: {
          totalCount: 1 + comments.filter((each) => each.in_reply_to_id === id).length,
          nodes: [{ id: node_id }],
        },
      })),
    };
  };
  const rootValue = {
    viewer: { login },
    repository: { object, pullRequest: { reviewThreads } },
    createCommitOnBranch: ({ input }) => createCommitOnBranch(input, github),
  };
  const answer = graphqlSync({ schema, rootValue, source: body.query, variableValues: body.variables });
  const cause = answer.errors?.[0].originalError;
  if (cause instanceof Refusal) throw cause;
  return ok(answer);
}
