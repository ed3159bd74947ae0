/**
 * Every check that `init` may choose. The entries are data: `choice.ts` decides.
 * All of them load in Checkstyle 9.3, which is the Maven plugin's default and the last release for Java 8.
 */

import type { Formatter } from "../stated/style.ts";
import { BRACES } from "./braces.ts";
import { CONFUSING_CODE, LIKELY_BUGS } from "./bugs.ts";
import { asAdvice, type Candidate, rule, type Topic } from "./candidate.ts";
import { JAVADOC, licenceHeader } from "./comments.ts";
import { DECLARATIONS, NAMES } from "./declarations.ts";
import { IMPORTS, importOrder } from "./imports.ts";
import { indentation, type Layout } from "./indentation.ts";
import { lines } from "./lines.ts";
import { SIZES } from "./sizes.ts";
import { FINER_SPACING, PLAIN_SPACING, WRAPPING } from "./spacing.ts";

/** What some settings are made from. */
export interface StyleFacts extends Layout {
  /** The one that lays out most of the code. */
  formatter: Formatter | undefined;
  /** The package that most of the code is in, such as `com.example`. */
  ownPackage: string | undefined;
  /** A pattern for each line of the comment that most files open with. */
  header: string[];
}

const COMMENT_INDENT = rule("CommentsIndentation", "Comments are indented like the code around them");

/** In the order in which they are written. */
export function catalogueFor(facts: StyleFacts): Topic[] {
  const { formatter } = facts;
  /** A formatter decides these by rules of its own, which no check shares. */
  const byHand = (...candidates: Candidate[]) => (formatter ? [] : asAdvice(...candidates));
  /** Old code may differ from what a formatter writes now, so the other settings are not even tried. */
  const asFormatted = (candidates: Candidate[]) =>
    formatter?.isGoogleStyle ? candidates.map(withUsualSetting) : candidates;
  return [
    { title: "Indentation", candidates: [...indentation(facts), ...byHand(COMMENT_INDENT)] },
    { title: "Lines", candidates: lines(facts.styles) },
    { title: "Braces and statements", candidates: asFormatted(BRACES) },
    {
      title: "Spacing and wrapping",
      candidates: [...asFormatted([...PLAIN_SPACING, ...asAdvice(...FINER_SPACING)]), ...byHand(...WRAPPING)],
    },
    { title: "Imports", candidates: [...IMPORTS, ...byHand(importOrder(facts.ownPackage))] },
    { title: "Names and declarations", candidates: [...NAMES, ...asAdvice(...DECLARATIONS)] },
    { title: "Licence header", candidates: licenceHeader(facts.header) },
    { title: "Javadoc", candidates: asAdvice(...JAVADOC) },
    { title: "Likely bugs", candidates: [...LIKELY_BUGS, ...asAdvice(...CONFUSING_CODE)] },
    { title: "Size and complexity", candidates: asAdvice(...SIZES) },
  ];
}

/** Of a check's options, google-java-format writes the one that the catalogue lists first. */
function withUsualSetting(candidate: Candidate): Candidate {
  const usual = candidate.settings[0]?.properties?.option;
  return {
    ...candidate,
    settings: candidate.settings.filter(({ properties }) => properties?.option === usual),
  };
}
