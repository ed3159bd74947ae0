import { range } from "../support/java.ts";
import type { Files } from "../support/repository.ts";

export interface Style {
  indent: string;
  /** Which opening braces start a line. */
  allman?: "all" | "declarations";
  header?: string;
}

/** A small class that shows most habits. It is written with `>` for each level of indentation. */
export function classIn(
  { indent, allman, header = "" }: Style,
  name: string,
  statement = "total++;",
): string {
  const source = `package shop;

import java.util.ArrayList;
import java.util.List;

public class ${name} {
>private final List<String> items = new ArrayList<>();
>private int total;

>public void add(String item, int price) {
>>if (price > 0 && item != null) {
>>>items.add(item);
>>}
>>for (int i = 0; i < price; i++) {
>>>${statement}
>>}
>}
}
`;
  const braces = allman === "all" ? /^(>*)(.*) \{$/gm : /^(>*)(public .*) \{$/gm;
  const braced = allman ? source.replace(braces, "$1$2\n$1{") : source;
  return header + braced.replace(/^>+/gm, (levels) => indent.repeat(levels.length));
}

export const pathOf = (name: string): string => `src/main/java/shop/${name}.java`;

export function projectIn(style: Style, classes = 24): Files {
  return Object.fromEntries(range(classes).map((i) => [pathOf(`Cart${i}`), classIn(style, `Cart${i}`)]));
}
