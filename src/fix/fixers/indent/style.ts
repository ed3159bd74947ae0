/** How a file is to be indented: as its configuration says, else as the file already does it. */

import { isOn } from "../../../config/booleans.ts";
import type { Site } from "../../fixer.ts";
import { Margins, USUAL_STEP } from "../../java/margins.ts";
import { configuredDistance, type Distance, settingsOf } from "../../settings.ts";

export interface IndentStyle {
  /** The file as it stands, with its tabs as wide as its authors saw them. */
  margins: Margins;
  /** The distances in columns of a statement, a `case` and a brace on its own line from the head of their block. */
  step: number;
  caseIndent: number;
  braceAdjustment: number;
  /** The distance for a wrapped line, and the least that Checkstyle accepts. */
  wrap: number;
  leastWrap: number;
  /** Whether Checkstyle accepts nothing but the least. */
  isStrict: boolean;
  usesTabs: boolean;
  indentOfWidth(width: number): string;
}

/** Checkstyle's default, which therefore says nothing about the project. */
const DEFAULT_TAB_WIDTH = 8;

/** Finding a file's habits means reading all of it. */
const known = new WeakMap<Site["outline"], IndentStyle>();

export function indentStyleOf(site: Site): IndentStyle {
  const style = known.get(site.outline) ?? findStyle(site);
  known.set(site.outline, style);
  return style;
}

function findStyle(site: Site): IndentStyle {
  const { kind } = site.violation;
  const settings = site.keepsIndentation ? undefined : settingsOf(kind, "Indentation")[0];
  const configured = (name: Distance) => settings && configuredDistance(kind, name);
  const basicOffset = configured("basicOffset");
  const bansTabs = !site.keepsIndentation && settingsOf(kind, "FileTabCharacter").length > 0;
  const usesTabs = site.indentUnit === "\t" && !bansTabs && (basicOffset ?? 0) % kind.tabWidth === 0;

  const likelyTabWidth = basicOffset || (kind.tabWidth === DEFAULT_TAB_WIDTH ? USUAL_STEP : kind.tabWidth);
  const margins = usesTabs
    ? new Margins(site, site.outline, kind.tabWidth)
    : Margins.asWritten(site, site.outline, likelyTabWidth);
  const step = basicOffset ?? margins.step;
  const leastWrap = configured("lineWrappingIndentation") ?? 0;
  const isStrict = isOn(settings?.forceStrictCondition);
  const habit = margins.wrap && (margins.wrap / margins.step) * step;
  return {
    margins,
    step,
    caseIndent: configured("caseIndent") ?? step,
    braceAdjustment: Number(settings?.braceAdjustment ?? 0),
    wrap: isStrict ? leastWrap : Math.max(leastWrap, habit ?? (settings ? 0 : 2 * step)),
    leastWrap,
    isStrict,
    usesTabs,
    indentOfWidth(width) {
      const tabs = usesTabs ? Math.floor(width / margins.tabWidth) : 0;
      return "\t".repeat(tabs) + " ".repeat(width - tabs * margins.tabWidth);
    },
  };
}
