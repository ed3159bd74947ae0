import { asFile, casesFor, inClass, inMethod } from "../case.ts";

export default casesFor(
  ["/RegexpSingleline format=\\s+$ message=Trailing"],
  [
    {
      name: "blank lines after a brace go",
      modules: ["/RegexpMultiline format=\\{\\s*\\n\\s*\\n"],
      wrap: inMethod,
      code: "\n\ng();",
      output: "g();",
    },
    {
      name: "no fix: blank lines in a text block stay",
      modules: ["/RegexpMultiline format=\\{\\s*\\n\\s*\\n"],
      wrap: inClass,
      code: `
      String a = """
        {

        """;
    `,
    },
    {
      name: "a blank line before a brace goes",
      modules: ["/RegexpMultiline format=\\n\\s*\\n\\s*\\} message=Blank"],
      wrap: inMethod,
      code: "g();\n",
      output: "g();",
    },
    {
      name: "only as many blank lines go as must",
      modules: ["/RegexpMultiline format=\\R{4,}"],
      wrap: inMethod,
      code: `
      g();




      h();
    `,
      output: `
      g();


      h();
    `,
    },
    {
      name: "a blank line is added",
      modules: ["/RegexpMultiline format=^package\\h.*;\\n\\S"],
      wrap: asFile,
      code: `
      package p;
      class A { }
    `,
      output: `
      package p;

      class A { }
    `,
    },
    {
      name: "spaces become tabs",
      modules: ["RegexpSinglelineJava format=^\\t*\\x20+\\t*\\S ignoreComments=true"],
      wrap: inClass,
      code: `
      \tvoid f() {
      \t\tg();
              // why
              h();
      \t }
    `,
      output: `
      \tvoid f() {
      \t\tg();
      \t\t// why
      \t\th();
      \t}
    `,
    },
    {
      name: "the usual spacing",
      isInManual: true,
      modules: ["/RegexpSingleline format=\\)\\{|\\bif\\(|,\\S|\\s;"],
      wrap: inMethod,
      code: "if(a){ g(b,c) ; }",
      output: "if (a) { g(b, c); }",
    },
    {
      name: "no fix: a match in a string",
      modules: ["/RegexpSingleline format=\\)\\{|\\bif\\(|,\\S|\\s;"],
      wrap: inMethod,
      code: 'g("a,b");',
    },
    {
      name: "a space goes before a brace",
      modules: ["/RegexpSingleline format=\\)\\{"],
      wrap: inMethod,
      code: "if (a){ }",
      output: "if (a) { }",
    },
    {
      name: "no fix: a space does not hide a TODO",
      modules: ["/RegexpSingleline format=^\\s*//TODO|System\\.out"],
      wrap: inMethod,
      code: "//TODO",
    },
    {
      name: "no fix: a space does not hide a banned call",
      modules: ["/RegexpSingleline format=^\\s*//TODO|System\\.out"],
      wrap: inMethod,
      code: "System.out.println();",
    },
    {
      name: "trailing white space goes",
      wrap: inClass,
      code: `
      int a; \t
       \x20
      // b\x20
    `,
      output: `
      int a;

      // b
    `,
    },
    {
      name: "no fix: trailing white space in a text block stays",
      wrap: inClass,
      code: `
      String a = """
        b\x20
        """;
    `,
    },
    {
      name: "no fix: two spaces break a line in Markdown",
      wrap: asFile,
      code: `
      /// Example Ltd \x20
      /// High Street
      class A { }
    `,
    },
    {
      name: "a pattern of the Regexp check",
      modules: ["Regexp format=\\bif\\( illegalPattern=true"],
      wrap: inMethod,
      code: "if(a) { }",
      output: "if (a) { }",
    },
    {
      name: "a tab among spaces becomes spaces",
      modules: ["RegexpSinglelineJava format=^\\s*\\t"],
      wrap: inMethod,
      code: `
      if (a) {
      \tg();
      }
    `,
      output: `
      if (a) {
          g();
      }
    `,
    },
  ],
);
