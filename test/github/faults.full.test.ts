import fc from "fast-check";
import { describe, expect, it } from "vitest";
import { BAD_GATEWAY, LIMITED } from "../support/github/http.ts";
import { actionInProcess } from "../support/github/in-process.ts";
import type { Fault } from "../support/github/stand-in.ts";
import { fields, range } from "../support/java.ts";
import { annotated, bodies, pullRequest } from "../support/pull-request.ts";

const runAction = actionInProcess();

describe("with a fault at each request in turn, and a rerun", () => {
  const crowd = `int[] all = {${range(60).map((i) => 100 + i)}};`;

  /** A second push, for which the run has to post, edit and delete comments, and append annotations. */
  async function secondPush() {
    const github = await pullRequest(
      {},
      { "A.java": fields("int stays = 11;", "int goes = 12;", "int discussed = 13;") },
    );
    await runAction(github);
    github.reviews.reply(github.reviews.comments[2]);
    github.repository.commit({ "A.java": fields("int stays = 11;", crowd), "B.java": fields(14) });
    return github;
  }

  it("every finding is posted exactly once", async () => {
    const job = { event: "pull_request_target", inputs: { reporters: "review, check, status" } };
    const undisturbed = await secondPush();
    await runAction(undisturbed, job);
    const outcomeOf = (github) => [bodies(github).sort(), annotated(github)];
    const kinds: Fault[] = [
      BAD_GATEWAY,
      { ...BAD_GATEWAY, landed: true },
      { status: 0, landed: true },
      LIMITED,
    ];
    const faults = fc.sample(fc.constantFrom(...kinds), { seed: 5, numRuns: undisturbed.requests.length });
    const routeOf = ({ method, path, body }) =>
      `${method} ${path.replace(/[\da-f]{10,}/g, "")} ${body?.query?.slice(0, 40)}`;

    const distinct = new Map(undisturbed.requests.map((request) => [routeOf(request), request]));
    for (const [i, request] of [...distinct.values()].entries()) {
      const github = await secondPush();
      // A write that lands unseen is the hard case, so every write gets it.
      const pending = [request.method === "GET" || request.body?.query ? faults[i] : kinds[1 + (i % 2)]];
      github.fault = (each) => (routeOf(each) === routeOf(request) ? pending.pop() : undefined);
      await runAction(github, job);
      expect(pending, routeOf(request)).toEqual([]);
      expect(github.checks.runs, routeOf(request)).toHaveLength(2);
      expect(outcomeOf(github), routeOf(request)).toEqual(outcomeOf(undisturbed));
      await runAction(github, job);
      expect(outcomeOf(github), routeOf(request)).toEqual(outcomeOf(undisturbed));
    }
    expect(undisturbed.writes).toHaveLength(6);
  });
});
