import { asFile, casesFor, inClass, inJavadoc } from "../case.ts";

export default casesFor(
  ["JavadocParagraph allowNewlineParagraph=false"],
  [
    {
      name: "paragraphs get their tag, right before the text",
      isInManual: true,
      wrap: inJavadoc,
      code: `
      One.

      Two.
      <p>Three.

      <p> Four.

      <p>
      Five.
    `,
      output: `
      One.

      <p>Two.

      <p>Three.

      <p>Four.

      <p>Five.
    `,
    },
    {
      name: "needless tags go",
      wrap: inJavadoc,
      code: `
      <p>One.

      <p>
      <ul><li>a</li></ul>
    `,
      output: `
      One.

      <ul><li>a</li></ul>
    `,
    },
    {
      name: "the text comes out to the tag's margin",
      wrap: inJavadoc,
      code: `
      One.

      <p>
          More about
          it.
      </p>
    `,
      output: `
      One.

      <p>More about
      it.</p>
    `,
    },
    {
      name: "a tag before an example goes",
      wrap: inJavadoc,
      code: `
      Use it so:

      <p><pre>
        run();
      </pre>

      <p>Or so:</p>

      <p>
      <pre>
        walk();
      </pre>
    `,
      output: `
      Use it so:

      <pre>
        run();
      </pre>

      <p>Or so:</p>

      <pre>
        walk();
      </pre>
    `,
    },
    {
      name: "no fix: an example lacks its pre",
      wrap: inJavadoc,
      code: `
      Use it so:

          run(a, b);
    `,
    },
    {
      name: "no fix: a banner is no Javadoc",
      wrap: asFile,
      code: `
      /**********
       * Holds things.
       *
       * And more.
       **********/
      class A { }
    `,
    },
    {
      name: "a tag that touches its asterisk does not pull the text out",
      wrap: inClass,
      code: `
      /**
       * One.
       *
       *<p>
       * Two and
       * three.
       */
      int a;
    `,
      output: `
      /**
       * One.
       *
       * <p>Two and
       * three.
       */
      int a;
    `,
    },
    {
      name: "no fix: a list lacks its tags",
      wrap: inJavadoc,
      code: `
      There are two kinds.

      - The first of them.
    `,
    },
  ],
);
