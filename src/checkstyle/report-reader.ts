import { memoized } from "../system/memoized.ts";
import { indexAtWidth } from "../text/columns.ts";
import type { Source } from "../text/source.ts";
import { propertyOf, shortName } from "./modules.ts";
import type { Module, RawViolation, Report } from "./protocol.ts";
import { suppressorsOf } from "./suppressors.ts";
import { type Dialect, offsetOf, Tree } from "./tree.ts";
import type { Analysis, Violation, ViolationKind } from "./violation.ts";

const DEFAULT_TAB_WIDTH = 8;

let kindCount = 0;
/** Shared by all readers, so that a violation is known again under another rule set. */
const indexOfKind = memoized(() => kindCount++);

type Wording = Pick<Violation, "message" | "values">;

/** Turns the driver's reports into analyses. There may be millions of violations, so they share kinds and messages. */
export class ReportReader {
  private readonly kinds = new Map<string, ViolationKind>();
  private readonly wordings = new Map<string, Wording>();

  constructor(
    private readonly modules: Module,
    private readonly dialect: Dialect,
    private readonly failsAt: ViolationKind["failsAt"],
  ) {}

  /** `hasMark` says that the checks outside TreeWalker saw a byte-order mark, which the source lacks. */
  analysis(report: Report, source: Source, hasMark: boolean): Analysis {
    const { violations, suppressors, dropped, tree, files } = report;
    const hidden = report.hidden.map((raw) => this.violation(raw, source, hasMark));
    return {
      source,
      violations: violations.map((raw) => this.violation(raw, source, hasMark)),
      suppressors: suppressorsOf(suppressors, hidden),
      filtered: dropped,
      isExcluded: files === 0,
      tree: tree === null ? undefined : new Tree(tree, source, this.dialect),
    };
  }

  violation(raw: RawViolation, source: Source, hasMark = false): Violation {
    const { line, column, characterIndex, severity } = raw;
    const kind = this.kind(raw);
    const tokenType = raw.tokenType === 0 ? undefined : this.dialect.tokens[raw.tokenType];
    const markWidth = hasMark && line === 1 && kind.walker === undefined ? 1 : 0;
    // Without a token, Checkstyle's character index is only a copy of the column.
    const offset =
      tokenType && characterIndex !== null
        ? offsetOf(source, line, characterIndex, this.dialect)
        : source.startOf(line) + indexAtWidth(source.line(line), column - 1 - markWidth, kind.tabWidth);
    const { message, values } = this.wording(raw);
    return { kind, severity, line, column, offset, tokenType, message, values };
  }

  private kind(raw: RawViolation): ViolationKind {
    const { className, key, walker } = raw;
    const identity = `${className}\0${raw.moduleId}\0${key}\0${walker}`;
    const known = this.kinds.get(identity);
    if (known) return known;
    const check = shortName(className);
    const moduleId = raw.moduleId ?? undefined;
    const kind = {
      index: indexOfKind(identity),
      check,
      className,
      moduleId,
      key,
      walker: walker ?? undefined,
      tabWidth: Number(propertyOf(this.modules, check, moduleId, "tabWidth")) || DEFAULT_TAB_WIDTH,
      configuration: this.modules,
      failsAt: this.failsAt,
    };
    this.kinds.set(identity, kind);
    return kind;
  }

  private wording({ message, values }: RawViolation): Wording {
    const known = this.wordings.get(message);
    // A custom message may leave out values, so equal text does not mean equal values.
    if (known && haveSameItems(known.values, values)) return known;
    const wording = { message, values };
    this.wordings.set(message, wording);
    return wording;
  }
}

function haveSameItems(a: unknown[], b: unknown[]): boolean {
  return a.length === b.length && a.every((item, i) => item === b[i]);
}
