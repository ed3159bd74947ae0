import { printable } from "../../../text/words.ts";
import { escapeXml } from "../../../text/xml.ts";

/** HTML that is safe to put into a page. Only the `html` tag makes it. */
export interface Markup {
  readonly html: string;
}

type Content = string | number | Markup | Markup[];

/** A template tag that escapes every string, so that no subject, path or code is ever read as markup. */
export function html(parts: TemplateStringsArray, ...contents: Content[]): Markup {
  return { html: String.raw({ raw: parts }, ...contents.map(asHtml)) };
}

function asHtml(content: Content): string {
  if (Array.isArray(content)) return content.map(asHtml).join("");
  return typeof content === "object" ? content.html : escapeXml(printable(String(content)));
}
