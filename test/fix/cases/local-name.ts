import { casesFor, inClass, inMethod } from "../case.ts";

export default casesFor(
  ["LocalVariableName", "LocalFinalVariableName", "LambdaParameterName"],
  [
    {
      name: "a local variable is respelled with its uses",
      isInManual: true,
      wrap: inMethod,
      code: `
      int Total_Count = other.Total_Count;
      send(Total_Count + 1);
    `,
      output: `
      int totalCount = other.Total_Count;
      send(totalCount + 1);
    `,
    },
    {
      name: "in loops, resources and lambdas",
      wrap: inMethod,
      code: `
      for (int I = 0; I < 2; I++) g(I);
      for (int Item : Item) g(Item);
      try (In MY_IN = open()) { g(MY_IN::read); }
      g(X -> X, (A_1, B) -> A_1 + B);
    `,
      output: `
      for (int i = 0; i < 2; i++) g(i);
      for (int item : Item) g(item);
      try (In myIn = open()) { g(myIn::read); }
      g(x -> x, (a1, b) -> a1 + b);
    `,
    },
    {
      name: "a catch's parameter",
      modules: ["CatchParameterName"],
      wrap: inMethod,
      code: "try { g(); } catch (E The_Cause) { g(The_Cause); }",
      output: "try { g(); } catch (E theCause) { g(theCause); }",
    },
    {
      name: "an abbreviation, but not a field's or a parameter's",
      modules: ["AbbreviationAsWordInName allowedAbbreviationLength=0"],
      wrap: inClass,
      code: `
      int myURL;
      void f(int theURL) { int baseURLText = 1; }
    `,
      output: `
      int myURL;
      void f(int theURL) { int baseUrlText = 1; }
    `,
      staysReported: true,
    },
    {
      name: "its type keeps its name",
      wrap: inMethod,
      code: `
      URL URL = null;
      g(URL);
    `,
      output: `
      URL url = null;
      g(url);
    `,
    },
    {
      name: "no fix: the name is a type's too",
      wrap: inMethod,
      code: "URL URL = (URL) g();",
    },
    {
      name: "no fix: the new name is taken",
      wrap: inMethod,
      code: "int Total = total;",
    },
    {
      name: "no fix: it would hide a field",
      wrap: inClass,
      code: `
      int total;
      void f() { int Total = 1; }
    `,
    },
    {
      name: "no fix: two would get one name",
      wrap: inMethod,
      code: `
      int Total = 1;
      int TOTAL = 2;
    `,
    },
    {
      name: "no fix: it would be a keyword, or run digits together",
      wrap: inMethod,
      code: `
      int Default = 1;
      int x1_2 = 2;
    `,
    },
    {
      name: "no fix: a comment names it",
      wrap: inMethod,
      code: `
      // Total is in cents.
      int Total = 1;
    `,
    },
    {
      name: "no fix: an old line uses it",
      wrap: inMethod,
      base: "g(Total);",
      code: `
      int Total = 2;
      g(Total);
    `,
    },
    {
      name: "no fix: the class file would show it",
      wrap: inMethod,
      code: `
      int One = 1;
      g(new B() { int h() { return One; } });
      int Two = 2;
      g(() -> Two);
      Task Three = () -> 3;
    `,
    },
    {
      name: "no fix: a label may be an enum's constant",
      wrap: inMethod,
      code: `
      final int RED = 1;
      switch (a) { case RED: g(); }
    `,
    },
  ],
);
