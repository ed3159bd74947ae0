import { casesFor, inClass, inMethod } from "../case.ts";

export default casesFor(
  ["WhitespaceAround"],
  [
    {
      name: "spaces go around operators, and not into strings",
      isInManual: true,
      wrap: inMethod,
      code: 'a=b>>>c+"d+e";',
      output: 'a = b >>> c + "d+e";',
    },
    {
      name: "the sign after a hexadecimal E is an operator",
      wrap: inMethod,
      code: "a = 0xFE+1;",
      output: "a = 0xFE + 1;",
    },
    {
      name: "a space follows a comma and a cast",
      modules: ["WhitespaceAfter"],
      wrap: inMethod,
      code: "f(a,(int)b);",
      output: "f(a, (int) b);",
    },
    {
      name: "square brackets lose their padding",
      modules: ["ArrayBracketNoWhitespace"],
      wrap: inMethod,
      code: "a[ 0 ] = new int[]{1};",
      output: "a[0] = new int[] {1};",
    },
    {
      name: "no space stands before a comma, a semicolon or ++",
      modules: ["NoWhitespaceBefore"],
      wrap: inMethod,
      code: "f(a , b ++) ;",
      output: "f(a, b++);",
    },
    {
      name: "a leading comma goes up, before the comment",
      modules: ["NoWhitespaceBefore"],
      wrap: inMethod,
      code: `
      f(a // why
        , b);
    `,
      output: `
      f(a, // why
        b);
    `,
    },
    {
      name: "no space follows a type, a brace or !",
      modules: ["NoWhitespaceAfter"],
      wrap: inMethod,
      code: "int [] a = { ! b };",
      output: "int[] a = {!b};",
    },
    {
      name: "no fix: two minus signs do not become one operator",
      modules: ["NoWhitespaceAfter"],
      wrap: inMethod,
      code: "a = - -b;",
    },
    {
      name: "parentheses lose their padding",
      modules: ["ParenPad"],
      wrap: inMethod,
      code: "f( a );",
      output: "f(a);",
    },
    {
      name: "a call's parenthesis touches its name",
      modules: ["MethodParamPad"],
      wrap: inMethod,
      code: `
      f (a);
      g
      (b);
    `,
      output: `
      f(a);
      g(
      b);
    `,
    },
    {
      name: "a cast loses its padding",
      modules: ["TypecastParenPad"],
      wrap: inMethod,
      code: "a = ( int ) b;",
      output: "a = (int) b;",
    },
    {
      name: "type arguments close up",
      modules: ["GenericWhitespace"],
      wrap: inClass,
      code: "Map < A, List<B > >a;",
      output: "Map<A, List<B>> a;",
    },
    {
      name: "an empty part of a for loop loses its padding",
      modules: ["EmptyForInitializerPad", "EmptyForIteratorPad"],
      wrap: inMethod,
      code: "for ( ; a; ) { }",
      output: "for (; a;) { }",
    },
    {
      name: "a case's colon closes up",
      modules: ["NoWhitespaceBeforeCaseDefaultColon"],
      wrap: inMethod,
      code: "switch (a) { case 1 : default : }",
      output: "switch (a) { case 1: default: }",
    },
    {
      name: "what is aligned with the line follows it",
      wrap: inMethod,
      code: `
      total=sum(first,
                second); // All
                         // of them.
    `,
      output: `
      total = sum(first,
                  second); // All
                           // of them.
    `,
    },
    {
      name: "an old line follows what it is aligned with",
      wrap: inMethod,
      base: `
      total = sum(one,
                  second);
    `,
      code: `
      totals1=sum(first,
                  second);
    `,
      output: `
      totals1 = sum(first,
                    second);
    `,
    },
    {
      name: "a cast touches its value",
      modules: ["NoWhitespaceAfter tokens=TYPECAST"],
      wrap: inMethod,
      code: "a = (int) b;",
      output: "a = (int)b;",
    },
    {
      name: "a remark gets its space, and a comment that a tool reads does not",
      modules: ["WhitespaceAfter tokens=SINGLE_LINE_COMMENT"],
      wrap: inMethod,
      code: `
      //DEPS a:b:1
      //noinspection unchecked
      g("a"); //$NON-NLS-1$
      h(); //once more
    `,
      output: `
      //DEPS a:b:1
      //noinspection unchecked
      g("a"); //$NON-NLS-1$
      h(); // once more
    `,
      staysReported: true,
    },
    {
      name: "a column of comments makes way",
      modules: ["WhitespaceAfter"],
      wrap: inClass,
      code: `
      int[] a = {
          1,2,3,4,  // address
          0, 9,     // length
      };
    `,
      output: `
      int[] a = {
          1, 2, 3, 4, // address
          0, 9,       // length
      };
    `,
    },
    {
      name: "a comment stays in the column of old lines",
      modules: ["WhitespaceAfter"],
      wrap: inClass,
      base: `
      int[] a = {
          0, 9,    // length
      };
    `,
      code: `
      int[] a = {
          1,2,     // address
          0, 9,    // length
      };
    `,
      output: `
      int[] a = {
          1, 2,    // address
          0, 9,    // length
      };
    `,
    },
    {
      name: "the old comments of a statement make way",
      modules: ["WhitespaceAfter"],
      wrap: inClass,
      base: `
      int[] a = {
          0, 9,    // length
      };
    `,
      code: `
      int[] a = {
          1,2,3,4, // address
          0, 9,    // length
      };
    `,
      output: `
      int[] a = {
          1, 2, 3, 4, // address
          0, 9,       // length
      };
    `,
    },
    {
      name: "a formatter is on again below a comment that turns it off and on",
      modules: ["WhitespaceAfter"],
      wrap: inClass,
      code: `
      /* @formatter:off a -> b @formatter:on */
      int a,b;
    `,
      output: `
      /* @formatter:off a -> b @formatter:on */
      int a, b;
    `,
    },
    {
      name: "before an empty body",
      modules: ["WhitespaceBeforeEmptyBody"],
      wrap: inClass,
      code: "void f(){}",
      output: "void f() {}",
    },
    {
      name: "no fix: it would not fit into the column of other old statements",
      modules: ["WhitespaceAround"],
      wrap: inClass,
      base: "int d;     // length",
      code: `
      int a=b+c; // address
      int d;     // length
    `,
    },
    {
      name: "a block on one line is not left lopsided",
      modules: ["WhitespaceAfter"],
      wrap: inClass,
      code: "A() {this(1);}",
      output: "A() { this(1); }",
    },
  ],
);
