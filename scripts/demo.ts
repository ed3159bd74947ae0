import { rmSync } from "node:fs";
import { runAction, visible } from "../test/support/action.ts";
import { StandIn } from "../test/support/github/stand-in.ts";
import { temporaryFolder } from "../test/support/repository.ts";
import { cartChange } from "./sample-shop.ts";

// A reader such as `head` may have seen enough.
process.stdout.on("error", (error: NodeJS.ErrnoException) => {
  if (error.code !== "EPIPE") throw error;
});

process.env.TEST_SCRATCH = temporaryFolder();
try {
  const repository = cartChange();
  const github = await StandIn.over(repository);
  const { status, log } = await runAction(github);

  const show = (title: string, text: string) => console.log(`\n━━ ${title} ━━\n\n${text.trim()}`);
  show("The pull request", repository.git("diff", "main"));
  show(`The action's log (exit status ${status})`, log);
  for (const comment of github.reviews.comments)
    show(`Comment on ${comment.path}:${comment.line}`, visible(comment));
  for (const { name, conclusion, output, annotations } of github.checks.runs) {
    show(`Check run "${name}": ${conclusion}`, output.summary);
    show(
      "Its annotations",
      annotations.map((each) => `${each.path}:${each.start_line} ${each.message}`).join("\n"),
    );
  }
  if (github.checks.runs.length === 0) process.exitCode = 1;
} finally {
  rmSync(process.env.TEST_SCRATCH, { recursive: true });
}
