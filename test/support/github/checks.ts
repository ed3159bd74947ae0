import { notFound, ok, paged, type Route, unprocessable } from "./http.ts";

/** Check runs and commit statuses. */
export class Checks {
  readonly runs = [];
  readonly statuses = [];

  private accept(run, { output, ...rest }) {
    const annotations = output?.annotations ?? [];
    if (Buffer.byteLength(output?.summary ?? "") > 65_535)
      throw unprocessable("summary exceeds a maximum bytesize of 65535");
    for (const { start_line, end_line, start_column, end_column, title, message } of annotations) {
      const hasBadColumns =
        (start_column === undefined) !== (end_column === undefined) ||
        start_column < 1 ||
        (start_column && start_line !== end_line);
      if (
        start_line < 1 ||
        hasBadColumns ||
        title?.length > 255 ||
        !message ||
        Buffer.byteLength(message) > 65_536
      ) {
        throw unprocessable({ resource: "CheckRun", code: "invalid", field: "annotations" });
      }
    }
    const all = [...(run.annotations ?? []), ...annotations];
    return Object.assign(run, rest, {
      annotations: all,
      output: { title: output?.title, summary: output?.summary, annotations_count: all.length },
    });
  }

  private run(id: string) {
    const run = this.runs[Number(id) - 1];
    if (!run) throw notFound();
    return run;
  }

  readonly routes: Route[] = [
    [
      "POST",
      "/check-runs",
      "checks:write",
      ({ body }) => {
        this.runs.push(this.accept({ id: this.runs.length + 1 }, body));
        return ok(this.runs.at(-1), 201);
      },
    ],
    [
      "PATCH",
      "/check-runs/{check_run_id}",
      "checks:write",
      ({ body }, id) => ok(this.accept(this.run(id), body).output),
    ],
    ["GET", "/check-runs/{check_run_id}", "checks:read", (_, id) => ok(this.run(id))],
    [
      "GET",
      "/commits/{ref}/check-runs",
      "checks:read",
      (request, ref) => {
        const runs = this.runs.filter(
          ({ head_sha, name }) => head_sha === ref && name === request.query.get("check_name"),
        );
        return paged(request, runs, (check_runs) => ({ total_count: runs.length, check_runs }));
      },
    ],
    [
      "POST",
      "/statuses/{sha}",
      "statuses:write",
      ({ body }, sha) => {
        if (body.description?.length > 140)
          throw unprocessable("description is too long (maximum is 140 characters)");
        return ok({ id: this.statuses.push({ sha, ...body }) }, 201);
      },
    ],
  ];
}
