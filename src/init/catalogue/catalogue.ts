/**
 * Every check that `init` may choose. The entries are data: `choice.ts` decides.
 * All of them load in Checkstyle 9.3, which is the Maven plugin's default and the last release for Java 8.
 */

import { BRACES } from "./braces.ts";
import { LIKELY_BUGS } from "./bugs.ts";
import type { Subject } from "./candidate.ts";
import { JAVADOC, licenceHeader } from "./comments.ts";
import { DECLARATIONS, NAMES } from "./declarations.ts";
import { imports } from "./imports.ts";
import { indentation, type Layout, lines } from "./layout.ts";
import { SIZES } from "./sizes.ts";
import { SPACING, WRAPPING } from "./spacing.ts";

/** What some settings are made from. */
export interface ProjectFacts extends Layout {
  /** The package that most of the code is in, such as `com.example`. */
  ownPackage: string | undefined;
  /** A pattern for each line of the comment that most files open with. */
  header: string[];
}

/** In the order in which they are written. */
export function catalogueFor(facts: ProjectFacts): Subject[] {
  return [
    { title: "Indentation", candidates: indentation(facts) },
    { title: "Lines", candidates: lines(facts) },
    { title: "Braces", candidates: BRACES },
    { title: "Spacing", candidates: SPACING },
    { title: "Wrapping", candidates: WRAPPING },
    { title: "Imports", candidates: imports(facts.ownPackage) },
    { title: "Names", candidates: NAMES },
    { title: "Declarations and modifiers", candidates: DECLARATIONS },
    { title: "Licence header", candidates: licenceHeader(facts.header) },
    { title: "Javadoc", candidates: JAVADOC },
    { title: "Likely bugs", candidates: LIKELY_BUGS },
    { title: "Size and complexity", candidates: SIZES },
  ];
}
