import { casesFor, inClass } from "../case.ts";

export default casesFor(
  ["/FileTabCharacter tabWidth=4"],
  [
    {
      name: "tabs become spaces",
      isInManual: true,
      wrap: inClass,
      code: `
      \tint a;\t// b
      \tint c;
    `,
      output: `
          int a;  // b
          int c;
    `,
    },
    {
      name: "no fix: a tab in a string stays",
      wrap: inClass,
      code: 'String a = "\t";',
    },
    {
      name: "a tab is as wide as the lines around it show",
      modules: ["/FileTabCharacter eachLine=true"],
      wrap: inClass,
      code: `
          void f() {
              a();
      \t\tb();
          }
    `,
      output: `
          void f() {
              a();
              b();
          }
    `,
    },
    {
      name: "no fix: spaces would stand amid old tabs",
      modules: ["/FileTabCharacter eachLine=true"],
      wrap: inClass,
      base: `
      \tvoid f() {
      \t\ta();
      \t}
    `,
      code: `
      \tvoid f() {
      \t\ta();
      \t\tb();
      \t}
    `,
    },
    {
      name: "braces that do not fit take no other fix with them",
      modules: ["/FileTabCharacter eachLine=true", "NeedBraces", "WhitespaceAfter", "MethodLength max=4"],
      wrap: inClass,
      code: `
      \tint f(int a) {
      \t\tif (a == 1) return (int)a;
      \t\treturn 0;
      \t}
    `,
      output: `
          int f(int a) {
              if (a == 1) return (int) a;
              return 0;
          }
    `,
      staysReported: true,
    },
    {
      name: "a table in a comment keeps its columns",
      modules: ["/FileTabCharacter eachLine=true"],
      wrap: inClass,
      code: `
        /**
         * <pre>
         * name\tage
         * Al\t7
         * </pre>
         */
        int a;
    `,
      output: `
        /**
         * <pre>
         * name   age
         * Al     7
         * </pre>
         */
        int a;
    `,
    },
    {
      name: "code in Markdown stays code",
      modules: ["/FileTabCharacter eachLine=true"],
      wrap: inClass,
      code: `
        /// Use:
        ///
        /// \ta = b*c*d;
        int a;
    `,
      output: `
        /// Use:
        ///
        ///     a = b*c*d;
        int a;
    `,
    },
    {
      name: "no fix: a header would have spaces, and its old body tabs",
      modules: ["/FileTabCharacter eachLine=true tabWidth=4"],
      wrap: inClass,
      base: `
      \tvoid f() {
      \t\ta();
      \t}
    `,
      code: `
      \tvoid f(int a) {
      \t\ta();
      \t}
    `,
    },
    {
      name: "a tab at the end of a line goes",
      wrap: inClass,
      code: "int a;\t\t",
      output: "int a;",
    },
    {
      name: "a line of tabs and spaces becomes empty",
      wrap: inClass,
      code: `
      int a;
          	 
      int b;
    `,
      output: `
      int a;

      int b;
    `,
    },
  ],
);
