/** What a team has told its editors about indentation and line length. */

import { readFileSync } from "node:fs";
import { join } from "node:path";
import { parseSync, type Visited } from "editorconfig";
import { XMLParser } from "fast-xml-parser";
import { parseProperties } from "../../config/config.ts";
import { commonest } from "../../system/collections.ts";
import { isFile, portablePath } from "../../system/files.ts";
import { decode, decodeXml } from "../../text/encoding.ts";
import { isForeign, isTest } from "./paths.ts";

export interface Stated<Value> {
  value: Value;
  /** Where it is stated, from the root. */
  file: string;
}

export interface StatedStyle {
  usesTabs?: Stated<boolean>;
  /** The columns of one level, which with tabs is the width of a tab. */
  step?: Stated<number>;
  lineLimit?: Stated<number>;
}

interface Statement {
  file: string;
  usesTabs?: boolean;
  step?: unknown;
  lineLimit?: unknown;
}

const ECLIPSE_PREFERENCES = /(^|\/)org\.eclipse\.jdt\.core\.prefs$/;
const STYLE_XML =
  /(^|\/)\.idea\/codeStyle(s\/Project|Settings)\.xml$|(format|style|eclipse|intellij|idea|convention)[^/]*(\/[^/]+)?\.xml$/i;
const ECLIPSE_PREFIX = "org.eclipse.jdt.core.formatter.";

/** Each field comes from the first that states it: `.editorconfig`, then the IDE's settings nearest to the root. */
export function readStatedStyle(root: string, paths: string[], sources: string[]): StatedStyle {
  const depthOf = (path: string) => path.split("/").length;
  const ideFiles = paths
    .filter((path) => ECLIPSE_PREFERENCES.test(path) || STYLE_XML.test(path))
    .filter((path) => !isTest(path) && !isForeign(path) && isFile(join(root, path)))
    .sort((a, b) => depthOf(a) - depthOf(b));
  const statements = [
    ...fromEditorConfig(root, sources),
    ...ideFiles.flatMap((file) => fromIde(file, readFileSync(join(root, file)))),
  ];
  const first = <Value>(read: (statement: Statement) => Value | undefined): Stated<Value> | undefined =>
    statements.flatMap((statement) => {
      const value = read(statement);
      return value === undefined ? [] : [{ value, file: statement.file }];
    })[0];
  return {
    usesTabs: first(({ usesTabs }) => usesTabs),
    step: first(({ step }) => numberBetween(step, 1, 8)),
    // A limit such as 9999 is how a formatter is told to leave lines alone.
    lineLimit: first(({ lineLimit }) => numberBetween(lineLimit, 40, 300)),
  };
}

function numberBetween(value: unknown, least: number, most: number): number | undefined {
  const number = Number(value);
  return Number.isInteger(number) && number >= least && number <= most ? number : undefined;
}

/** What holds for most of the sources. */
function fromEditorConfig(root: string, sources: string[]): Statement[] {
  const cache = new Map();
  const statements = sources.flatMap((path): Statement[] => {
    const files: Visited[] = [];
    const properties = parseSync(join(root, path), { root, cache, files });
    const { indent_style, indent_size, tab_width, max_line_length } = properties;
    const usesTabs = indent_style === "tab" || indent_style === "space" ? indent_style === "tab" : undefined;
    const nearest = files.at(-1);
    const step = usesTabs ? (tab_width ?? indent_size) : indent_size;
    return [
      {
        file: nearest ? portablePath(root, nearest.fileName) : "",
        usesTabs,
        step,
        lineLimit: max_line_length,
      },
    ];
  });
  const usual = commonest(statements.map((statement) => JSON.stringify(statement)));
  return statements.filter((statement) => JSON.stringify(statement) === usual).slice(0, 1);
}

function fromIde(file: string, bytes: Buffer): Statement[] {
  if (ECLIPSE_PREFERENCES.test(file)) return [fromEclipse(file, parseProperties(decode(bytes)))];
  const document = parseXml(decodeXml(bytes));
  const settings = elementsIn(document, "setting").map(({ id, value }) => [id, value]);
  return [fromEclipse(file, Object.fromEntries(settings)), fromIntelliJ(file, document)];
}

function fromEclipse(file: string, settings: Record<string, string>): Statement {
  const character = settings[`${ECLIPSE_PREFIX}tabulation.char`];
  return {
    file,
    usesTabs: character === "tab" || character === "space" ? character === "tab" : undefined,
    // Eclipse uses `indentation.size` only where tabs and spaces are mixed.
    step: settings[ECLIPSE_PREFIX + (character === "mixed" ? "indentation.size" : "tabulation.size")],
    lineLimit: settings[`${ECLIPSE_PREFIX}lineSplit`],
  };
}

/** IntelliJ writes only what differs from its defaults, and what it leaves out is not taken as stated. */
function fromIntelliJ(file: string, document: Element): Statement {
  const java = elementsIn(document, "codeStyleSettings").filter(({ language }) => language === "JAVA");
  const schemes = [...elementsIn(document, "code_scheme"), ...elementsIn(document, "value")];
  const options = [
    ...java.flatMap((settings) => elementsIn(settings, "option")),
    ...schemes.flatMap((scheme) =>
      childrenOf(scheme, "option").filter(({ name }) => name === "RIGHT_MARGIN"),
    ),
  ];
  const option = (wanted: string) => options.find(({ name }) => name === wanted)?.value;
  const usesTabs = option("USE_TAB_CHARACTER");
  return {
    file,
    usesTabs: usesTabs === undefined ? undefined : usesTabs === "true",
    step: option("INDENT_SIZE"),
    lineLimit: option("RIGHT_MARGIN"),
  };
}

/** Attributes are strings, and children are lists. */
type Element = Record<string, unknown>;

/** A file that is not well-formed states nothing. */
function parseXml(text: string): Element {
  const parser = new XMLParser({
    ignoreAttributes: false,
    attributeNamePrefix: "",
    processEntities: false,
    isArray: (_name, _path, _isLeaf, isAttribute) => !isAttribute,
  });
  try {
    return parser.parse(text);
  } catch {
    return {};
  }
}

function childrenOf(element: Element, name: string): Element[] {
  const children = element[name];
  return Array.isArray(children) ? children.filter((child) => typeof child === "object") : [];
}

/** At any depth. */
function elementsIn(element: Element, name: string): Element[] {
  const children = Object.keys(element).flatMap((key) => childrenOf(element, key));
  return [...childrenOf(element, name), ...children.flatMap((child) => elementsIn(child, name))];
}
