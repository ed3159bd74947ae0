/**
 * Every check that `init` may choose. The entries are data: `choice.ts` decides.
 * All of them load in Checkstyle 9.3, which is the Maven plugin's default and the last release for Java 8.
 */

import { BRACES } from "./braces.ts";
import { CONFUSING_CODE, LIKELY_BUGS } from "./bugs.ts";
import { asAdvice, type Topic } from "./candidate.ts";
import { JAVADOC, licenceHeader } from "./comments.ts";
import { DECLARATIONS, NAMES } from "./declarations.ts";
import { imports } from "./imports.ts";
import { indentation, type Layout, lines } from "./layout.ts";
import { SIZES } from "./sizes.ts";
import { FINER_SPACING, MISSING_SPACES, WRAPPING } from "./spacing.ts";

/** What some settings are made from. */
export interface StyleFacts extends Layout {
  /** The package that most of the code is in, such as `com.example`. */
  ownPackage: string | undefined;
  /** A pattern for each line of the comment that most files open with. */
  header: string[];
}

/** In the order in which they are written. */
export function catalogueFor(facts: StyleFacts): Topic[] {
  return [
    { title: "Indentation", candidates: indentation(facts) },
    { title: "Lines", candidates: lines(facts) },
    { title: "Braces", candidates: BRACES },
    { title: "Spacing", candidates: [...MISSING_SPACES, ...asAdvice(...FINER_SPACING)] },
    { title: "Wrapping", candidates: asAdvice(...WRAPPING) },
    { title: "Imports", candidates: imports(facts.ownPackage) },
    { title: "Names", candidates: NAMES },
    { title: "Declarations and modifiers", candidates: asAdvice(...DECLARATIONS) },
    { title: "Licence header", candidates: licenceHeader(facts.header) },
    { title: "Javadoc", candidates: asAdvice(...JAVADOC) },
    { title: "Likely bugs", candidates: [...LIKELY_BUGS, ...asAdvice(...CONFUSING_CODE)] },
    { title: "Size and complexity", candidates: asAdvice(...SIZES) },
  ];
}
