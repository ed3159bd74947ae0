import { ALWAYS, type Candidate, rule } from "./candidate.ts";

/** Checkstyle hangs a declaration's Javadoc on whatever the declaration starts with. */
const COMMENTS = ["MODIFIERS", "MODIFIERS/ANNOTATION", "TYPE"].map((start) => `${start}/BLOCK_COMMENT_BEGIN`);
const METHOD_COMMENTS = COMMENTS.map((comment) => `METHOD_DEF/${comment}`);

const publicOnes = (...types: string[]): string[] => types.map((type) => `${type}/MODIFIERS/LITERAL_PUBLIC`);

/** `header` has a pattern for each line. */
export function licenceHeader(header: string[]): Candidate[] {
  if (header.length === 0) return [];
  const message = "The file must start with the licence header. Copy it from a neighbouring file.";
  return [
    {
      check: "RegexpHeader",
      bar: { places: 0.95, files: 0.95 },
      settings: [
        {
          says: "Files start with the licence header",
          // Checkstyle splits the value at these two characters.
          properties: { header: header.join("\\n") },
          messages: { "header.missing": message, "header.mismatch": message },
          trait: "a licence header",
        },
      ],
    },
  ];
}

export const JAVADOC: Candidate[] = [
  rule("MissingJavadocType", "Public types have Javadoc", {
    places: publicOnes("CLASS_DEF", "INTERFACE_DEF", "ENUM_DEF", "RECORD_DEF"),
  }),
  {
    check: "MissingJavadocMethod",
    places: publicOnes("METHOD_DEF", "CTOR_DEF"),
    settings: [
      { says: "Public methods have Javadoc" },
      {
        says: "Public methods have Javadoc, getters and setters aside",
        properties: { allowMissingPropertyJavadoc: true },
      },
    ],
  },
  {
    check: "JavadocMethod",
    places: METHOD_COMMENTS,
    bar: ALWAYS,
    settings: [
      { says: "A method's Javadoc has tags for its parameters and its result" },
      {
        says: "Javadoc names no parameter that the method lacks",
        properties: { allowMissingParamTags: true, allowMissingReturnTag: true },
      },
    ],
  },
  rule("InvalidJavadocPosition", "Javadoc stands directly before what it describes", {
    places: COMMENTS,
    bar: ALWAYS,
  }),
  rule("NonEmptyAtclauseDescription", "Javadoc tags have a description", { places: COMMENTS, bar: ALWAYS }),
  rule("AtclauseOrder", "Javadoc tags are in the usual order", { places: COMMENTS, bar: ALWAYS }),
  rule("SummaryJavadoc", "Javadoc opens with a sentence that sums it up", { places: COMMENTS, bar: ALWAYS }),
];
