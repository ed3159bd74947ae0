import { casesFor, inClass, inMethod } from "../case.ts";

export default casesFor(
  ["NeedBraces"],
  [
    {
      name: "bodies get braces, and a comment stays with its statement",
      isInManual: true,
      wrap: inMethod,
      code: `
      if (a) b(); // why
      while (c)
          d();
    `,
      output: `
      if (a) {
          b(); // why
      }
      while (c) {
          d();
      }
    `,
    },
    {
      name: "no fix: an else does not get braces that its if cannot have",
      wrap: inMethod,
      code: `
      if (a)
          ;
      else
          b();
    `,
    },
    {
      name: "an else keeps its if",
      wrap: inMethod,
      code: `
      if (a)
          if (b)
              c();
          else
              d();
    `,
      output: `
      if (a) {
          if (b) {
              c();
          } else {
              d();
          }
      }
    `,
    },
    {
      name: "a do loop",
      wrap: inMethod,
      code: "do a(); while (b);",
      output: `
      do {
          a();
      } while (b);
    `,
    },
    {
      name: "no fix: a lone semicolon may be a mistake",
      wrap: inMethod,
      code: "if (a);",
    },
    {
      name: "nested statements on one line",
      wrap: inMethod,
      code: "if (a > 1) if (a > 2) a++; else a--;",
      output: `
      if (a > 1) {
          if (a > 2) {
              a++;
          } else {
              a--;
          }
      }
    `,
    },
    {
      name: "a chain of else if",
      wrap: inMethod,
      code: "if (a) b(); else if (c) d(); else e();",
      output: `
      if (a) {
          b();
      } else if (c) {
          d();
      } else {
          e();
      }
    `,
    },
    {
      name: "a body with a block of its own",
      wrap: inMethod,
      code: `
      if (a) for (;;) {
          b();
      }
    `,
      output: `
      if (a) {
          for (;;) {
              b();
          }
      }
    `,
    },
    {
      name: "a wrapped body moves in whole",
      wrap: inMethod,
      code: `
      if (a) b(c,
          d);
    `,
      output: `
      if (a) {
          b(c,
              d);
      }
    `,
    },
    {
      name: "what follows on the line is no part of the body",
      wrap: inMethod,
      code: "a(); if (b) c(); d();",
      output: `
      a();
      if (b) {
          c();
      }
      d();
    `,
    },
    {
      name: "the other branch is opened up too",
      wrap: inMethod,
      code: "if (a) { b(); } else c();",
      output: `
      if (a) {
          b();
      } else {
          c();
      }
    `,
    },
    {
      name: "in a lambda on one line",
      wrap: inMethod,
      code: "g(() -> { if (a) b(); });",
      output: `
      g(() -> {
          if (a) {
              b();
          }
      });
    `,
    },
    {
      name: "after a label",
      wrap: inMethod,
      code: "out: while (a) break out;",
      output: `
      out: while (a) {
          break out;
      }
    `,
    },
    {
      name: "a marker stays with its string",
      wrap: inMethod,
      code: 'if (a) b("c"); //$NON-NLS-1$',
      output: `
      if (a) {
          b("c"); //$NON-NLS-1$
      }
    `,
    },
    {
      name: "no fix: a marker would lose its string",
      wrap: inMethod,
      code: 'if (a("b")) c(); //$NON-NLS-1$',
    },
    {
      name: "no fix: a suppression would lose its condition",
      wrap: inMethod,
      code: "if (a == b) c(); // NOSONAR",
    },
    {
      name: "no fix: a brace would come between the two lines of a comment",
      wrap: inMethod,
      code: `
      if (a) b(); // Only when the other
                  // side is waiting.
      c();
    `,
    },
    {
      name: "a message whose line numbers shift is no new violation",
      modules: ["NeedBraces", "MultilineCommentLeadingAsteriskPresence"],
      wrap: inClass,
      code: `
        void f() { if (a) b(); }
        /* one
           two */
    `,
      output: `
        void f() {
          if (a) {
            b();
          }
        }
        /* one
           two */
    `,
      staysReported: true,
    },
    {
      name: "as many fixes stay as a limit on length has room for",
      modules: ["NeedBraces", "/FileLength max=10", "UpperEll"],
      wrap: inClass,
      code: `
        long a = 1l;
        void f() {
          if (a) b();
          if (c) d();
        }
    `,
      output: `
        long a = 1L;
        void f() {
          if (a) {
            b();
          }
          if (c) d();
        }
    `,
      staysReported: true,
    },
    {
      name: "no fix: a preprocessor chooses the body",
      wrap: inMethod,
      code: `
      if (a)
          //#ifdef MODERN
          g();
          //#endif
    `,
    },
  ],
);
