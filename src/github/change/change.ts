import { asCheckedOut } from "../../change/attributes/checked-out.ts";
import { defaultSettings } from "../../change/attributes/settings.ts";
import type { Change } from "../../change/change.ts";
import { objectFormatOf } from "../../change/git/blob-id.ts";
import { withRenames } from "../../change/renames.ts";
import type { Strategy } from "../../options/options.ts";
import { comparesSides } from "../../scope/policy.ts";
import type { GitHub } from "../api/client.ts";
import { apiChange } from "./api-change.ts";
import type { Target } from "./event.ts";
import { fetchedChange, type Remote } from "./fetched-change.ts";
import { type ListedFile, listChange } from "./listing.ts";

/** The change between a target's commits, and what GitHub shows of it. */
export async function changeOf(
  github: GitHub,
  target: Target,
  remote: Remote,
  root: string,
  strategy: Strategy = "impact",
): Promise<{ change: Change; listed: ListedFile[] }> {
  const { mergeBase, files, complete } = await listChange(github, target);
  let fetching: Promise<Change> | undefined;
  const fetched = () => {
    fetching ??= fetchedChange(remote, target, mergeBase);
    return fetching;
  };
  const sources = { github, checkout: remote.checkout, fetched };
  const change =
    complete && mergeBase
      ? apiChange(files, { base: mergeBase, head: target.head }, sources)
      : await fetched();
  const settings = defaultSettings(objectFormatOf(target.head));
  const stored = comparesSides({ strategy }) ? await withRenames({ ...change, root }) : { ...change, root };
  return { change: asCheckedOut(stored, settings, "stored"), listed: files };
}
