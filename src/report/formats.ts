import type { Result } from "../workspace/result.ts";
import { codeClimateReport } from "./codeclimate.ts";
import { jsonReport } from "./json.ts";
import { sarifReport } from "./sarif.ts";
import { textReport } from "./text.ts";
import { xmlReport } from "./xml.ts";

export const FORMATS = {
  text: textReport,
  json: jsonReport,
  xml: xmlReport,
  sarif: sarifReport,
  codeclimate: codeClimateReport,
} satisfies Record<string, (result: Result, options: { colored: boolean }) => Iterable<string>>;

export type Format = keyof typeof FORMATS;
