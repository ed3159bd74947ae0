import { casesFor, inClass, inMethod } from "../case.ts";

export default casesFor(
  ["FinalLocalVariable"],
  [
    {
      name: "variables become final",
      isInManual: true,
      wrap: inMethod,
      code: `
      int a = 1;
      List<B> c = g(a);
    `,
      output: `
      final int a = 1;
      final List<B> c = g(a);
    `,
    },
    {
      name: "no fix: two variables in one declaration",
      wrap: inMethod,
      code: `
      int a = 1, b = 2;
      b++;
    `,
    },
    {
      name: "no fix: a constant string would be interned",
      wrap: inMethod,
      code: `
      String a = "x";
      g(a + "y" == "xy");
    `,
    },
    {
      name: "no fix: a constant string would be interned as an argument",
      wrap: inMethod,
      code: `
      String a = "x";
      same(a + "y", "xy");
    `,
    },
    {
      name: "no fix: a constant string would be interned within a sum",
      wrap: inMethod,
      code: `
      String a = "x";
      g(h() + (a + "y" == "xy"));
    `,
    },
    {
      name: "no fix: a constant number would make a constant string",
      wrap: inMethod,
      code: `
      int a = 1;
      same(a + "y", "1y");
    `,
    },
    {
      name: "a constant does not show in arithmetic",
      wrap: inMethod,
      code: `
      int a = 1;
      g(a + 1);
    `,
      output: `
      final int a = 1;
      g(a + 1);
    `,
    },
    {
      name: "a sum with a parameter is no constant",
      wrap: inClass,
      code: 'void f(int b) { String a = "x"; g(a + b); }',
      output: 'void f(int b) { final String a = "x"; g(a + b); }',
    },
    {
      name: "no fix: a constant would change a switch expression's type",
      wrap: inMethod,
      code: `
      int a = 65;
      g(switch (b) { case 1 -> 'c'; default -> a; });
    `,
    },
    {
      name: "no fix: a constant would change the type of a yield",
      wrap: inMethod,
      code: `
      int a = 65;
      g(switch (b) { case 1: yield 'c'; default: yield a; });
    `,
    },
    {
      name: "no fix: a lambda would no longer capture it",
      wrap: inMethod,
      code: `
      int a = 1;
      g(() -> a);
    `,
    },
    {
      name: "no fix: an inner class would no longer capture it",
      wrap: inMethod,
      code: `
      int a = 1;
      g(new B() { int c() { return a; } });
    `,
    },
    {
      name: "no fix: a constant would change the type of a conditional",
      wrap: inMethod,
      code: `
      int a = 0;
      g(b ? 'c' : a);
    `,
    },
    {
      name: "no fix: a constant condition would make code unreachable",
      wrap: inMethod,
      code: `
      boolean a = true;
      while (a) { }
      g();
    `,
    },
    {
      name: "no fix: a comment stands before the second variable's comma",
      wrap: inMethod,
      code: `
      int width = 10 /* px */, count = 0;
      count++;
    `,
    },
    {
      name: "no fix: a comment stands after the second variable's comma",
      wrap: inMethod,
      code: `
      int a = g(), /* b */ b = 0;
      a++;
    `,
    },
    {
      name: "no fix: a lambda would no longer capture an argument",
      wrap: inMethod,
      code: `
      int n = 1;
      g(() -> h(n));
    `,
    },
    {
      name: "no fix: a lambda's block would no longer capture it",
      wrap: inMethod,
      code: `
      int n = 1;
      g(() -> { h(n); });
    `,
    },
    {
      name: "the result of a call is no constant",
      wrap: inMethod,
      code: `
      int n = h();
      g(() -> h(n));
    `,
      output: `
      final int n = h();
      g(() -> h(n));
    `,
    },
    {
      name: "a value from a parameter is no constant",
      wrap: inClass,
      code: "void f(int a) { int n = a + 1; g(() -> n); }",
      output: "void f(int a) { final int n = a + 1; g(() -> n); }",
    },
    {
      name: "no fix: a qualified String is a constant too",
      wrap: inMethod,
      code: `
      java.lang. /* ! */ String a = "x";
      g(a + "y" == "xy");
    `,
    },
    {
      name: "no fix: a guard would become constant",
      wrap: inMethod,
      code: `
      boolean a = false;
      switch (o) { case B b when a -> g(); default -> h(); }
    `,
    },
    {
      name: "the columns of a table stay when all its rows move",
      wrap: inMethod,
      code: `
      int  a = g();
      long b = g();
    `,
      output: `
      final int  a = g();
      final long b = g();
    `,
    },
    {
      name: "no fix: a constant would make a string constant through another variable",
      wrap: inMethod,
      code: `
      String a = "a";
      final String b = a;
      g(b + "c");
    `,
    },
    {
      name: "a variable without a value, which each path assigns once",
      wrap: inMethod,
      code: `
      int a;
      if (x) { a = 1; } else { a = 2; }
      int b;
      try { b = g(); } catch (E e) { return; }
    `,
      output: `
      final int a;
      if (x) { a = 1; } else { a = 2; }
      final int b;
      try { b = g(); } catch (E e) { return; }
    `,
    },
    {
      name: "no fix: one case runs on into the next",
      wrap: inMethod,
      code: `
      int a;
      switch (x) {
          case 1: a = 1;
          default: a = 2;
      }
    `,
    },
    {
      name: "a value that is taken early",
      modules: ["VariableDeclarationUsageDistance allowedDistance=1"],
      wrap: inMethod,
      code: `
      long start = now();
      work();
      rest();
      report(start);
    `,
      output: `
      final long start = now();
      work();
      rest();
      report(start);
    `,
    },
    {
      name: "no fix: a variable that is far from its use, and changes",
      modules: ["VariableDeclarationUsageDistance allowedDistance=1"],
      wrap: inMethod,
      code: `
      long start = now();
      work();
      rest();
      report(start++);
    `,
    },
  ],
);
