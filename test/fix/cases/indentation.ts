import { asFile, casesFor, inClass, inMethod } from "../case.ts";

export default casesFor(
  ["Indentation basicOffset=2 caseIndent=2"],
  [
    {
      name: "nested blocks take the new step",
      modules: ["Indentation"],
      wrap: inClass,
      code: `
        void f() {
          if (a) {
            b();
          }
        }
    `,
      output: `
          void f() {
              if (a) {
                  b();
              }
          }
    `,
    },
    {
      name: "a wrap that fits the new step already does not grow",
      modules: ["Indentation"],
      wrap: inClass,
      code: `
        void f() {
          builder()
                  .build();
        }
    `,
      output: `
          void f() {
              builder()
                      .build();
          }
    `,
    },
    {
      name: "a text block that does not hang from its statement stays",
      modules: ["Indentation"],
      wrap: inClass,
      code: `
        String a = """
        text
              """;
    `,
      output: `
          String a = """
        text
              """;
    `,
    },
    {
      name: "Javadoc moves with its field",
      modules: ["Indentation"],
      wrap: inClass,
      code: `
        /**
         * Why.
         */
        int a;
    `,
      output: `
          /**
           * Why.
           */
          int a;
    `,
    },
    {
      name: "a method moves with its comment, annotation, wrapped lines and body",
      isInManual: true,
      wrap: inClass,
      code: `
          /** Adds. */
          @Override
          int sum(int a,
                  int b) {
              // Never overflows.
              return a
                  + b;
          }
    `,
      output: `
        /** Adds. */
        @Override
        int sum(int a,
                int b) {
          // Never overflows.
          return a
              + b;
        }
    `,
    },
    {
      name: "wrapped lines keep their distance in steps",
      wrap: inClass,
      code: `
          void f() {
              send(first,
                      wrap(second,
                              third));
          }
    `,
      output: `
        void f() {
          send(first,
              wrap(second,
                  third));
        }
    `,
    },
    {
      name: "a line that just misses its bracket is aligned with it",
      wrap: asFile,
      code: `
      class A {
          static Object findConstructor(int first,
                                     int second) {
              return null;
          }
      }
    `,
      output: `
      class A {
        static Object findConstructor(int first,
                                      int second) {
          return null;
        }
      }
    `,
    },
    {
      name: "lambdas and anonymous classes move with their bodies",
      wrap: inClass,
      code: `
          Runnable a = new Runnable() {
              @Override
              public void run() {
                  items.stream()
                          .forEach(item -> {
                              use(item);
                          });
              }
          };
    `,
      output: `
        Runnable a = new Runnable() {
          @Override
          public void run() {
            items.stream()
                .forEach(item -> {
                  use(item);
                });
          }
        };
    `,
    },
    {
      name: "cases, bodies without braces and comments that are alone in a block",
      wrap: inClass,
      code: `
          void f() {
              switch (a) {
                  case 1:
                      if (b)
                          c();
                      else
                          d();
                      // falls through
                  default:
              }
              try {
                  e();
              } catch (E e) {
                  // It is optional.
              }
          }
    `,
      output: `
        void f() {
          switch (a) {
            case 1:
              if (b)
                c();
              else
                d();
              // falls through
            default:
          }
          try {
            e();
          } catch (E e) {
            // It is optional.
          }
        }
    `,
    },
    {
      name: "from tabs",
      wrap: inClass,
      code: `
      \t@Deprecated
      \tvoid f() {
      \t\tg(a,
      \t\t\t\tb);
      \t}
    `,
      output: `
        @Deprecated
        void f() {
          g(a,
              b);
        }
    `,
    },
    {
      name: "the constants of an enum move with its methods",
      wrap: asFile,
      code: `
      enum A {
          /** The first. */
          B {
              void f() { }
          },
          C;

          void f() { }
      }
    `,
      output: `
      enum A {
        /** The first. */
        B {
          void f() { }
        },
        C;

        void f() { }
      }
    `,
    },
    {
      name: "a member that Checkstyle overlooks goes with the others",
      wrap: inClass,
      code: `
          int a;
          @interface B { }
    `,
      output: `
        int a;
        @interface B { }
    `,
    },
    {
      name: "a text block moves whole, and code that is commented out at the margin stays",
      wrap: inClass,
      code: `
          void f() {
      //      g();
              String a = """
                      one
                        two
                      """;
          }
    `,
      output: `
        void f() {
      //      g();
          String a = """
              one
                two
              """;
        }
    `,
    },
    {
      name: "the second line of a trailing comment stays under the first",
      wrap: inClass,
      code: `
          int limit = 10; // Never raise this
                          // without more memory.
          int other;
    `,
      output: `
        int limit = 10; // Never raise this
                        // without more memory.
        int other;
    `,
    },
    {
      name: "no fix: an edited line would leave the old lines of its block",
      wrap: inClass,
      base: `
          void f() {
              a();
              b();
          }
    `,
      code: `
          void f() {
              a();
              c();
          }
    `,
    },
    {
      name: "no fix: an edited header would leave its old body",
      wrap: inClass,
      base: `
          void f() {
              a();
          }
    `,
      code: `
          void g() {
              a();
          }
    `,
    },
    {
      name: "no fix: a new method would leave the old ones",
      wrap: inClass,
      base: "    int a;",
      code: `
          int a;

          void f() {
              a++;
          }
    `,
    },
    {
      name: "no fix: a method would leave the part that formatters must not touch",
      wrap: inClass,
      code: `
          void f() {
              a();
              // @formatter:off
              b(1,  0,
                0,  1);
              // @formatter:on
          }
    `,
    },
    {
      name: "braces go up before their blocks move",
      modules: ["Indentation basicOffset=2 caseIndent=2", "LeftCurly"],
      wrap: asFile,
      code: `
      class A
      {
          void f()
          {
              g();
          }
      }
    `,
      output: `
      class A {
        void f() {
          g();
        }
      }
    `,
    },
    {
      name: "a later fix that fails leaves the method moved",
      modules: ["Indentation basicOffset=2 caseIndent=2", "SummaryJavadoc forbiddenSummaryFragments=^[a-z]"],
      wrap: inClass,
      code: `
          /**
           * runs
           */
          void f() { }
    `,
      output: `
        /**
         * runs
         */
        void f() { }
    `,
      staysReported: true,
    },
    {
      name: "only the line that slipped moves",
      modules: ["Indentation"],
      wrap: inMethod,
      code: `
      a();
        if (b) {
          c();
      }
        send(first,
              second);
      send(third,
              fourth);
      send(fifth,
              sixth);
    `,
      output: `
      a();
      if (b) {
          c();
      }
      send(first,
              second);
      send(third,
              fourth);
      send(fifth,
              sixth);
    `,
    },
    {
      name: "a text block that opens on its own line moves with its statement",
      modules: ["Indentation"],
      wrap: inClass,
      code: `
          void f() {
          String t =
              """
              hi
              """;
          t.trim();
          }
    `,
      output: `
          void f() {
              String t =
                  """
                  hi
                  """;
              t.trim();
          }
    `,
    },
    {
      name: "no fix: a new body would stand far from its old header",
      modules: ["Indentation"],
      wrap: inClass,
      base: `
        void f() {
        }
    `,
      code: `
        void f() {
          a();
          b();
        }
    `,
    },
    {
      name: "a new statement moves among old ones",
      modules: ["Indentation"],
      wrap: inMethod,
      base: "a();",
      code: `
      a();
        if (b) {
            c();
        }
    `,
      output: `
      a();
      if (b) {
          c();
      }
    `,
    },
    {
      name: "old statements move whole into a new block",
      modules: ["Indentation"],
      wrap: inMethod,
      base: `
      a();
      // Why.
      b(c,
          d);
    `,
      code: `
      if (e) {
      a();
      // Why.
      b(c,
          d);
      }
    `,
      output: `
      if (e) {
          a();
          // Why.
          b(c,
              d);
      }
    `,
    },
    {
      name: "a file that is indented with tabs keeps them",
      modules: ["Indentation tabWidth=4"],
      wrap: inClass,
      code: `
      \tvoid f() {
      \t\ta();
      \tsend(c,
      \t     d);
      \t}
    `,
      output: `
      \tvoid f() {
      \t\ta();
      \t\tsend(c,
      \t\t     d);
      \t}
    `,
    },
    {
      name: "a line that was placed by eye keeps its distance",
      wrap: asFile,
      code: `
      class A {
          void f() {
              throw new IllegalStateException("no such item"
                                                      + " here");
          }
      }
    `,
      output: `
      class A {
        void f() {
          throw new IllegalStateException("no such item"
                                                  + " here");
        }
      }
    `,
    },
    {
      name: "a comment that is alone in its block takes the new step",
      modules: ["Indentation"],
      wrap: inClass,
      code: `
          void f() {
            if (a) {
                    // nothing
            }
          }
    `,
      output: `
          void f() {
              if (a) {
                  // nothing
              }
          }
    `,
    },
    {
      name: "a lambda's body moves out with its brace, and the calls after it stay",
      modules: ["Indentation"],
      wrap: inMethod,
      code: `
      expectFailure(() -> run(() -> {
                  a();
              }))
              .isLate();
    `,
      output: `
      expectFailure(() -> run(() -> {
          a();
      }))
              .isLate();
    `,
    },
    {
      name: "the brace of an enum's constant moves with its body",
      modules: ["Indentation"],
      wrap: asFile,
      code: `
      enum A {
          B
              {
                  int c;
              },
          D
      }
    `,
      output: `
      enum A {
          B
          {
              int c;
          },
          D
      }
    `,
    },
    {
      name: "calls that stood at no usual distance get one",
      modules: ["Indentation"],
      wrap: inMethod,
      code: `
      s.map(x -> {
                return 1;
            })
            .count();
    `,
      output: `
      s.map(x -> {
          return 1;
      })
          .count();
    `,
    },
    {
      name: "a lambda's body moves in to the wrapped line that opens it",
      modules: ["Indentation"],
      wrap: inMethod,
      code: `
      await()
              .until(() -> {
          if (a) {
              b();
          }
      }, c);
    `,
      output: `
      await()
              .until(() -> {
                  if (a) {
                      b();
                  }
              }, c);
    `,
    },
  ],
);
