import { asFile, casesFor, inMethod } from "../case.ts";

export default casesFor(
  ["LeftCurly"],
  [
    {
      name: "a brace goes up, and a block on one line is opened",
      isInManual: true,
      wrap: inMethod,
      code: `
      if (a) // why
      {
          b();
      }
      if (c) { d(); }
    `,
      output: `
      if (a) { // why
          b();
      }
      if (c) {
          d();
      }
    `,
    },
    {
      name: "an interface on one line",
      wrap: asFile,
      code: "interface Shape { double area(); }",
      output: `
      interface Shape {
          double area();
      }
    `,
    },
    {
      name: "nested blocks on one line",
      wrap: asFile,
      code: "class A { int a; void f() { b(); c(); } }",
      output: `
      class A {
          int a;
          void f() {
              b();
              c();
          }
      }
    `,
    },
    {
      name: "after a wrapped condition",
      wrap: inMethod,
      code: `
      if (a
              && b) { c(); }
    `,
      output: `
      if (a
              && b) {
          c();
      }
    `,
    },
    {
      name: "a wrapped header does not end up level with its body",
      wrap: asFile,
      code: `
      class A
          implements B
      {
          int a;
      }
    `,
      output: `
      class A
              implements B {
          int a;
      }
    `,
    },
    {
      name: "a block on a line of its own",
      wrap: inMethod,
      code: `
      if (a)
      { b(); }
    `,
      output: `
      if (a) {
          b();
      }
    `,
    },
    {
      name: "a do loop and an array stay whole",
      wrap: inMethod,
      code: "if (a) { do b(); while (c); int[] d = {1}; }",
      output: `
      if (a) {
          do b(); while (c);
          int[] d = {1};
      }
    `,
    },
    {
      name: "no fix: a marker would lose its string",
      wrap: inMethod,
      code: 'if (a("b")) { c(); } //$NON-NLS-1$',
    },
    {
      name: "a brace goes down",
      modules: ["LeftCurly option=nl"],
      wrap: asFile,
      code: `
      class A {
      }
    `,
      output: `
      class A
      {
      }
    `,
    },
    {
      name: "a comment stays with the header",
      modules: ["LeftCurly option=nl"],
      wrap: asFile,
      code: `
      class A { // why
      }
    `,
      output: `
      class A // why
      {
      }
    `,
    },
    {
      name: "an enum on one line",
      modules: ["LeftCurly option=nl"],
      wrap: asFile,
      code: "enum A { B, C }",
      output: `
      enum A
      {
          B, C
      }
    `,
    },
    {
      name: "advice on size does not stand in the way",
      modules: ["LeftCurly", "MethodLength max=5 severity=info"],
      wrap: inMethod,
      code: `
      g(new B() {
          void h() { first(); }
      });
    `,
      output: `
      g(new B() {
          void h() {
              first();
          }
      });
    `,
      staysReported: true,
    },
    {
      name: "the space at the end of a header does not follow the brace",
      wrap: inMethod,
      code: `
      if (a)  
      {
          b();
      }
    `,
      output: `
      if (a) {
          b();
      }
    `,
    },
  ],
);
