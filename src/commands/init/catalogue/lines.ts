import { byArea } from "../stated/areas.ts";
import type { Stated, StatedStyle, StatedStyles } from "../stated/style.ts";
import {
  asAdvice,
  type Bar,
  BY_HABIT,
  type Candidate,
  REGARDLESS,
  rule,
  type Setting,
  WITHOUT_EXCEPTION,
} from "./candidate.ts";

const USUAL_WIDTHS = [80, 100, 120, 130, 140, 150, 160];
/** A team that has stated no limit would not hold up a change for a line that any screen shows. */
const OUTER_LIMITS = [120, 130, 140, 150, 160, 170, 180, 200];
const WIDEST = Math.max(...OUTER_LIMITS);
/** Nor for one that is a few columns wider than its usual longest. */
const ROOM = 10;
/** A formatter leaves what it cannot break, such as a long name, a few columns over its width. */
const BEYOND_A_FORMATTER = 20;

const KEEPS_USUAL_WIDTH: Bar = { places: 0.99, files: 0.6 };
const KEEPS_OUTER_LIMIT: Bar = { places: 0.999, files: 0.9 };
const KEEPS_STATED_LIMIT: Bar = { places: 0.97, files: 0 };

/** The last part is for the end of a text block, which the filter for their content does not cover. */
const UNBREAKABLE = '^(package|import) |https?://|Copyright |"""';
const LONE_STRING = String.raw`^[\s+]*"([^"\\]|\\.)*+"[\s+,;)]*$`;
const UNBREAKABLE_OR_DATA = `${UNBREAKABLE}|${LONE_STRING}`;
/** A formatter would have broken such a line if it could, as with the long name of a test. */
const ONE_WORD = String.raw`^\s*\S+( \{)?$`;
/** Short strings are skipped whole, so that the code after one is not taken for a string. */
const COMMENT_OR_LONG_STRING = String.raw`^\s*(/?\*|//)|^([^"]++|"([^"\\]|\\.){0,39}+")*+"`;

export function lines(styles: StatedStyles): Candidate[] {
  const trailingSpace = rule(
    "RegexpSingleline",
    "No line ends in white space",
    { places: "lines", isFixable: true },
    { format: "[ \\t]+$", message: "The line ends in white space." },
  );
  const finalBreak = rule("NewlineAtEndOfFile", "Files end with a line break");
  return [
    ...byArea(styles, ["lineLimit", "formatter"], lineLength),
    ...byArea(styles, ["trimsLines"], ({ trimsLines }) => statedOrCounted(trailingSpace, trimsLines)),
    ...byArea(styles, ["endsWithBreak"], ({ endsWithBreak }) => statedOrCounted(finalBreak, endsWithBreak)),
  ];
}

function statedOrCounted(candidate: Candidate, stated: Stated<boolean> | undefined): Candidate[] {
  if (!stated) return asAdvice(candidate);
  const settings = candidate.settings.map((setting) => ({ ...setting, stated, bar: REGARDLESS }));
  return stated.value ? [{ ...candidate, settings }] : [];
}

/** A limit that binds, and as advice the narrower width that most lines keep to. */
function lineLength({ lineLimit, formatter }: StatedStyle): Candidate[] {
  if (lineLimit?.value === "off") return [];
  const limit = (max: number, says: string, ignorePattern = UNBREAKABLE): Setting => ({
    says: says.replace("{}", String(max)),
    properties: { max, ignorePattern },
  });
  const statedMax = lineLimit?.value;
  // An IDE's margin only says where it wraps. Where the team often writes past it, it is the usual width.
  const bar = lineLimit?.isOfIde ? KEEPS_OUTER_LIMIT : KEEPS_STATED_LIMIT;
  // Nor does an IDE cut a string.
  const sparedByHand = lineLimit?.isOfIde ? UNBREAKABLE_OR_DATA : UNBREAKABLE;
  const spared = formatter ? `${UNBREAKABLE_OR_DATA}|${ONE_WORD}` : sparedByHand;
  const stated = statedMax
    ? [{ ...limit(statedMax, "Lines have at most {} columns", spared), stated: lineLimit, bar }]
    : [];
  const narrowest = formatter?.width ? formatter.width + BEYOND_A_FORMATTER : 0;
  const outer = OUTER_LIMITS.filter((max) => max >= Math.max(narrowest, statedMax ?? 0)).flatMap((max) => {
    const says = `Lines keep to ${max - ROOM} columns and fail beyond {}`;
    const triedWith = { max: max - ROOM, ignorePattern: UNBREAKABLE_OR_DATA };
    const strict = { ...limit(max, `${says}, lone strings aside`, UNBREAKABLE_OR_DATA), triedWith };
    // A team that runs over now and then does so first where it would have to cut a sentence.
    const sparingText = limit(
      max,
      `${says}, comments and long strings beyond ${WIDEST}, lone strings aside`,
      `${UNBREAKABLE_OR_DATA}|^(?!.{${WIDEST + 1}})(${COMMENT_OR_LONG_STRING})`,
    );
    return max < WIDEST
      ? [
          { ...strict, bar: WITHOUT_EXCEPTION },
          { ...sparingText, triedWith },
        ]
      : [strict];
  });
  const widest = {
    ...limit(
      Math.max(WIDEST, statedMax ?? 0),
      "No line has over {} columns, comments and long strings aside",
      `${UNBREAKABLE}|${COMMENT_OR_LONG_STRING}`,
    ),
    bar: BY_HABIT,
  };
  const usual = USUAL_WIDTHS.filter((max) => max >= (statedMax ?? 0)).map((max) =>
    limit(max, "Lines usually have at most {} columns"),
  );
  const margin = stated.map((setting) => ({ ...setting, bar: KEEPS_STATED_LIMIT }));
  const shared = { check: "LineLength", places: "lines", testsMayDiffer: true } as const;
  return [
    {
      ...shared,
      isBasic: true,
      stated: lineLimit,
      bar: KEEPS_OUTER_LIMIT,
      settings: [...stated, ...outer, widest],
    },
    // A formatter fills lines up to its own width, whatever the old ones have.
    ...(formatter
      ? []
      : asAdvice({ ...shared, bar: KEEPS_USUAL_WIDTH, stated: lineLimit, settings: [...margin, ...usual] })),
  ];
}
