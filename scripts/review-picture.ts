/**
 * Draws two review comments that the built action posted to the stand-in for GitHub. The text is the action's; the frame
 * is ours.
 */

import MarkdownIt from "markdown-it";
import type { Browser } from "playwright-core";
import { escapeXml } from "../src/text/xml.ts";
import { runAction, visible } from "../test/support/action.ts";
import { StandIn } from "../test/support/github/stand-in.ts";
import { cartChange } from "./sample-shop.ts";

const LINES_ABOVE = 1;
const SILENCED = [
  "+",
  "+  double tax(double total) {",
  "+    // CHECKSTYLE:OFF",
  "+    return total * 0.19;",
  "+  }",
];

const STYLE = `
  body { margin: 0; font: 14px/1.5 'DejaVu Sans', sans-serif; color: #1f2328; }
  .box { border: 1px solid #d0d7de; border-radius: 6px; overflow: hidden; background: white; }
  #thread { width: 800px; }
  .bar { padding: 6px 14px; background: #f6f8fa; border-bottom: 1px solid #d0d7de; font-size: 12px; }
  .comment { padding: 12px 16px 16px; border-top: 1px solid #d0d7de; }
  .comment p, .comment ul { margin: 6px 0 8px; }
  .comment + pre { border-top: 1px solid #d0d7de; }
  a { color: #0969da; text-decoration: none; }
  code, pre { font: 12px/20px 'DejaVu Sans Mono', monospace; }
  code { padding: 2px 4px; border-radius: 4px; background: #eff1f3; }
  pre { margin: 0; }
  pre span { display: inline-block; width: 40px; padding-right: 12px; text-align: right; color: #59636e; }
  .added { background: #dafbe1; }
  .removed { background: #ffebe9; }
  .actions { padding: 8px; border-top: 1px solid #d0d7de; text-align: right; }
  .button { display: inline-block; padding: 3px 12px; font-size: 12px; background: #f6f8fa; }`;

/** Rows of a diff, numbered from `first`. */
function rows(kind: "added" | "removed", texts: string[], first: number): string {
  const sign = kind === "added" ? "+" : "-";
  return texts
    .map((text, i) => `<pre class="${kind}"><span>${first + i}</span>${sign} ${escapeXml(text)}</pre>`)
    .join("");
}

/** A comment below the lines that it is on. */
function thread(comment: StandIn["reviews"]["comments"][number], source: string): string {
  const first = comment.start_line ?? comment.line;
  const linesFrom = (start: number) => source.split("\n").slice(start - 1, comment.line);
  const markdown = new MarkdownIt({ html: true });
  markdown.renderer.rules.fence = (tokens, index) => `
    <div class="box">
      <div class="bar">Suggested change</div>
      ${rows("removed", linesFrom(first), first)}
      ${rows("added", tokens[index].content.trimEnd().split("\n"), first)}
      <div class="actions"><span class="box button">Commit suggestion</span></div>
    </div>`;
  return `
    ${rows("added", linesFrom(first - LINES_ABOVE), first - LINES_ABOVE)}
    <div class="comment"><b>${escapeXml(comment.user.login)}</b>${markdown.render(visible(comment))}</div>`;
}

export async function reviewPicture(browser: Browser, path: string): Promise<void> {
  const repository = cartChange(...SILENCED);
  const github = await StandIn.over(repository);
  await runAction(github);
  const comments = ["```suggestion", "New suppression"].map((text) =>
    github.reviews.comments.find(({ body }) => body.includes(text)),
  );
  const file = comments[0].path;
  const page = await browser.newPage({ deviceScaleFactor: 2 });
  await page.setContent(`
    <style>${STYLE}</style>
    <div id="thread" class="box">
      <pre class="bar">${escapeXml(file)}</pre>
      ${comments.map((comment) => thread(comment, repository.read(file))).join("")}
    </div>`);
  await page.locator("#thread").screenshot({ path, omitBackground: true });
}
