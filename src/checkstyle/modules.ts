import type { Property } from "../config/config-xml.ts";
import type { Module } from "./protocol.ts";
import type { CheckNames } from "./violation.ts";

/** The modules of checkstyle/patch-filters. They are never run: their settings become policies. */
export const PATCH_FILTER_NAME =
  /^(?:com\.puppycrawl\.tools\.checkstyle\.filters\.)?Suppression(?:Java)?PatchFilter$/;

const REPORTS_NOTHING = /(Filter|Holder|Listener|Logger)$/;
const CHECK_SUFFIX = /(?<=.)Check$/;

/** `LineLength` for `LineLength`, `LineLengthCheck` and the class's full name. */
export function shortName(name: string): string {
  return name.slice(name.lastIndexOf(".") + 1).replace(CHECK_SUFFIX, "");
}

export function treeWalkers(root: Module): Module[] {
  return root.children.filter(({ name }) => name.endsWith("TreeWalker"));
}

export function hasCheck(root: Module, check: string): boolean {
  return root.children.some(({ name }) => shortName(name) === check);
}

/** All the modules of a configuration that can report something. */
export function checksIn({ children }: Module): CheckNames[] {
  return children.flatMap((module) => {
    const { name, properties } = module;
    if (name.endsWith("TreeWalker")) return checksIn(module);
    return REPORTS_NOTHING.test(name)
      ? []
      : { check: shortName(name), className: name, moduleId: properties.id };
  });
}

/** The modules that run a check. Without an id to go by, there may be several. */
export function modulesOf(root: Module, check: string, moduleId: string | undefined): Module[] {
  return [root, ...treeWalkers(root)]
    .flatMap(({ children }) => children)
    .filter(({ name, properties }) => shortName(name) === check && properties.id === moduleId);
}

/** A property of a check, or of the nearest module around it that sets one. */
export function propertyOf(
  root: Module,
  check: string,
  moduleId: string | undefined,
  property: string,
): string | undefined {
  const isTheCheck = ({ name, properties }: Module) =>
    shortName(name) === check && (!moduleId || properties.id === moduleId);
  const parent = treeWalkers(root).find(({ children }) => children.some(isTheCheck)) ?? root;
  return (
    parent.children.find(isTheCheck)?.properties[property] ??
    parent.properties[property] ??
    root.properties[property]
  );
}

/** Those of a module, and of all modules in it. */
export function propertiesBelow({ properties, children }: Module): Property[] {
  const own = Object.entries(properties).map(([name, value]) => ({ name, value }));
  return [...own, ...children.flatMap(propertiesBelow)];
}

/** The files that a configuration reads: suppressions, import controls and headers. */
export function filesNamedIn({ properties, children }: Module): string[] {
  return [properties.file ?? [], properties.headerFile ?? [], ...children.map(filesNamedIn)].flat();
}
