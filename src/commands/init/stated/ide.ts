/** Reads the settings of Eclipse and IntelliJ. */

import { XMLParser } from "fast-xml-parser";
import { parseProperties } from "../../../config/config.ts";
import { decode, decodeXml } from "../../../text/encoding.ts";
import { isTest } from "../paths.ts";
import { readIfPossible, type Statement } from "./statement.ts";

const ECLIPSE_PREFERENCES = /(^|\/)org\.eclipse\.jdt\.core\.prefs$/;
const STYLE_XML =
  /(^|\/)\.idea\/codeStyle(s\/Project|Settings)\.xml$|(format|style|eclipse|intellij|idea|convention)[^/]*(\/[^/]+)?\.xml$/i;
const ECLIPSE_PREFIX = "org.eclipse.jdt.core.formatter.";

/** Those nearest to the root come first. */
export function readIdeSettings(root: string, paths: string[], warn: (message: string) => void): Statement[] {
  const depthOf = (path: string) => path.split("/").length;
  return paths
    .filter((path) => (ECLIPSE_PREFERENCES.test(path) || STYLE_XML.test(path)) && !isTest(path))
    .sort((a, b) => depthOf(a) - depthOf(b))
    .flatMap((file) => readIfPossible(root, file, (bytes) => fromIde(file, bytes), warn))
    .map((statement) => ({ ...statement, isOfIde: true }));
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
