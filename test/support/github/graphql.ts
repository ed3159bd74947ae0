import { readFileSync } from "node:fs";
import { join } from "node:path";
import { buildSchema, type GraphQLSchema, graphqlSync } from "graphql";
import { PROJECT } from "../process.ts";
import { ok, type Reply, type Request } from "./http.ts";
import type { StandIn } from "./stand-in.ts";

const MAX_TEXT_BYTES = 512_000;
let schema: GraphQLSchema | undefined;

/** Runs a query against GitHub's published schema. */
export function answerQuery({ body }: Request, { content, reviews, login }: StandIn): Reply {
  schema ??= buildSchema(
    readFileSync(join(PROJECT, "node_modules/@octokit/graphql-schema/schema.graphql"), "utf8"),
    { assumeValid: true },
  );
  const object = ({ expression }) => {
    try {
      const oid = content.resolve("rev-parse", "--verify", expression);
      if (content.resolve("cat-file", "-t", oid) === "tree") {
        return {
          __typename: "Tree",
          entries: content.entries(oid).map(({ name, mode }) => ({ name, mode: Number.parseInt(mode, 8) })),
        };
      }
      const bytes = content.blob(oid);
      return {
        __typename: "Blob",
        oid,
        text: bytes.includes(0) ? null : bytes.toString("utf8", 0, MAX_TEXT_BYTES),
      };
    } catch {
      return null;
    }
  };
  const reviewThreads = ({ first, after }) => {
    if (!(first <= 100))
      throw new Error("Requesting more than 100 records on a connection exceeds the `first` limit.");
    const roots = reviews.comments.filter(({ in_reply_to_id }) => !in_reply_to_id);
    const end = Number(after ?? 0) + first;
    return {
      pageInfo: { hasNextPage: end < roots.length, endCursor: `${end}` },
      nodes: roots.slice(end - first, end).map(({ id, node_id }) => ({
        isResolved: reviews.resolved.has(id),
        comments: { nodes: [{ id: node_id }] },
      })),
    };
  };
  const rootValue = { viewer: { login }, repository: { object, pullRequest: { reviewThreads } } };
  return ok(graphqlSync({ schema, rootValue, source: body.query, variableValues: body.variables }));
}
