import { readFileSync } from "node:fs";
import { createRequire } from "node:module";
import { Ajv, type ValidateFunction } from "ajv";
import addFormats from "ajv-formats";
import type { Request } from "./http.ts";

const file = createRequire(import.meta.url).resolve("@octokit/openapi/generated/api.github.com.json");
const description = JSON.parse(readFileSync(file, "utf8"));
const validators = new Map<string, ValidateFunction[]>();

function dereferenced(value) {
  if (typeof value !== "object" || value === null) return value;
  if (Array.isArray(value)) return value.map(dereferenced);
  if (value.$ref)
    return dereferenced(
      value.$ref
        .split("/")
        .slice(1)
        .reduce((node, key) => node[key], description),
    );
  return Object.fromEntries(Object.entries(value).map(([key, inner]) => [key, dereferenced(inner)]));
}

function compile(method: string, template: string): ValidateFunction[] {
  const operation = description.paths[template][method.toLowerCase()];
  const inQuery = dereferenced(operation.parameters ?? []).filter((parameter) => parameter.in === "query");
  const properties = Object.fromEntries(inQuery.map(({ name, schema }) => [name, schema]));
  const body = dereferenced(operation.requestBody?.content["application/json"].schema ?? {});
  const ajv = (coerceTypes: boolean) => addFormats(new Ajv({ strict: false, coerceTypes }));
  return [
    ajv(true).compile({ type: "object", properties, additionalProperties: false }),
    // GitHub ignores unknown fields, which would hide a misspelt one.
    ajv(false).compile(body.properties ? { ...body, additionalProperties: false } : body),
  ];
}

/** What is wrong with a request according to GitHub's published description, if anything. */
export function complaintAbout({ method, query, body }: Request, template: string): string | undefined {
  const key = `${method} ${template}`;
  if (!validators.has(key)) validators.set(key, compile(method, template));
  const failed = validators
    .get(key)
    ?.find((validate, i) => !validate(i === 0 ? Object.fromEntries(query) : body));
  return failed && `${key}: ${JSON.stringify(failed.errors)}`;
}
