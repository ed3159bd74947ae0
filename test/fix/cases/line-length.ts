import { asFile, casesFor, inClass, inJavadoc, inMethod } from "../case.ts";

export default casesFor(
  ["/LineLength max=50"],
  [
    {
      name: "arguments fill the first line",
      wrap: inMethod,
      code: "send(firstArgument, secondArgument, thirdArgument);",
      output: `
      send(firstArgument, secondArgument,
              thirdArgument);
    `,
    },
    {
      name: "a condition breaks at its outermost operator",
      isInManual: true,
      wrap: inMethod,
      code: "if (isReady(first, second) && isLate(third, fourth)) { }",
      output: `
      if (isReady(first, second)
              && isLate(third, fourth)) { }
    `,
    },
    {
      name: "after an assignment",
      wrap: inMethod,
      code: "Map<String, List<String>> names = new HashMap<>();",
      output: `
      Map<String, List<String>> names =
              new HashMap<>();
    `,
    },
    {
      name: "a chain of calls",
      wrap: inMethod,
      code: "return items.stream().filter(this::isLate).toList();",
      output: `
      return items.stream()
              .filter(this::isLate).toList();
    `,
    },
    {
      name: "a conditional",
      wrap: inMethod,
      code: "return isLate(item) ? theFirstChoice : theSecondOne;",
      output: `
      return isLate(item)
              ? theFirstChoice : theSecondOne;
    `,
    },
    {
      name: "a string is cut between words, if nothing else will do",
      isInManual: true,
      wrap: inMethod,
      code: 'fail("there is no such item in the whole list");',
      output: `
      fail("there is no such item in the "
              + "whole list");
    `,
    },
    {
      name: "a string is cut after a phrase, and the next argument gets a line",
      wrap: inMethod,
      code: 'fail("there is no such item here, not in any list", cause, more);',
      output: `
      fail(
              "there is no such item here, "
                      + "not in any list",
              cause, more);
    `,
    },
    {
      name: "no fix: a string has a call, a cast, a marker or no words",
      wrap: inMethod,
      code: `
      a = "there is no such item in the whole list".trim();
      a = (Object) "there is no such item in the whole list";
      fail("there is no such item in the whole list"); // NOI18N
      fail("there-is-no-such-item-in-the-whole-list");
    `,
    },
    {
      name: "before a lone argument",
      wrap: inMethod,
      code: 'throw new IllegalStateException("no such item");',
      output: `
      throw new IllegalStateException(
              "no such item");
    `,
    },
    {
      name: "the end of a list joins the next line",
      wrap: inMethod,
      code: `
      send(firstArgument, secondArgument, thirdOne,
          last);
    `,
      output: `
      send(firstArgument, secondArgument,
          thirdOne, last);
    `,
    },
    {
      name: "an operator takes the side that the file gives it",
      wrap: inMethod,
      code: `
      int a = b +
          c;
      a = theFirstSummand + theSecondOne + -theThird;
    `,
      output: `
      int a = b +
          c;
      a = theFirstSummand +
          theSecondOne + -theThird;
    `,
    },
    {
      name: "a lambda's body moves with it",
      wrap: inMethod,
      code: `
      register(theFirstArgument, theSecond, event -> {
          handle(event);
      });
    `,
      output: `
      register(theFirstArgument, theSecond,
              event -> {
                  handle(event);
              });
    `,
    },
    {
      name: "before throws",
      wrap: inClass,
      code: "    void f(int first, int second) throws IOException { }",
      output: `
          void f(int first, int second)
                  throws IOException { }
    `,
    },
    {
      name: "a method on one line is opened",
      wrap: inClass,
      code: "    int theAnswer() { return theAnswerToEverything; }",
      output: `
          int theAnswer() {
              return theAnswerToEverything;
          }
    `,
    },
    {
      name: "after an annotation",
      wrap: inClass,
      code: '    @SuppressWarnings("unchecked") List<String> names;',
      output: `
          @SuppressWarnings("unchecked")
          List<String> names;
    `,
    },
    {
      name: "the constants of an enum",
      wrap: asFile,
      code: `
      enum A {
          THE_FIRST_ONE, THE_SECOND_ONE, THE_THIRD_ONE, THE_LAST
      }
    `,
      output: `
      enum A {
          THE_FIRST_ONE, THE_SECOND_ONE,
          THE_THIRD_ONE, THE_LAST
      }
    `,
    },
    {
      name: "a remark goes above its line",
      isInManual: true,
      wrap: inMethod,
      code: "send(first); // which the other side is waiting for",
      output: `
      // which the other side is waiting for
      send(first);
    `,
    },
    {
      name: "a remark goes into the block that its line opens",
      wrap: inMethod,
      code: `
      if (a) {
      } else { // which the other side is waiting
      }
    `,
      output: `
      if (a) {
      } else {
          // which the other side is waiting
      }
    `,
    },
    {
      name: "no fix: a marker does not leave its line",
      wrap: inMethod,
      code: 'send("first", second, third, fourth); //$NON-NLS-1$',
    },
    {
      name: "no fix: a marker does not lose its string",
      wrap: inMethod,
      code: 'send("first", second, third, fourth, fifth, sixth); //$NON-NLS-1$',
    },
    {
      name: "no fix: a last line would be a stub",
      wrap: inMethod,
      code: "int theVeryLongNameOfThisOneLittleVariable = 1;",
    },
    {
      name: "no fix: a text block is never broken",
      wrap: inClass,
      code: `
      String a = """
          text, in a block, is never wrapped, however long
          """;
    `,
    },
    {
      name: "a comment is reflowed",
      isInManual: true,
      wrap: inMethod,
      code: `
      // This comment is too long for the line that it
      // stands on.
    `,
      output: `
      // This comment is too long for the line
      // that it stands on.
    `,
    },
    {
      name: "no fix: commented-out code stays",
      wrap: inMethod,
      code: "// send(firstArgument, secondArgument, thirdOne);",
    },
    {
      name: "Javadoc on one line gets lines for its marks",
      wrap: inClass,
      code: `
          /** This Javadoc is too long for its one line. */
          int a;
    `,
      output: `
          /**
           * This Javadoc is too long for its one line.
           */
          int a;
    `,
    },
    {
      name: "an inline tag stays whole, and the next sentence keeps its line",
      wrap: inJavadoc,
      code: `
      A sentence that ends only after the limit, with {@code a b}.
      Another.
    `,
      output: `
      A sentence that ends only after the limit, with
      {@code a b}.
      Another.
    `,
    },
    {
      name: "a tag's text hangs",
      wrap: inJavadoc,
      code: "@param <T> a description that runs well past the limit",
      output: `
      @param <T> a description that runs well past
          the limit
    `,
    },
    {
      name: "no line starts with what would become a tag",
      wrap: inJavadoc,
      code: "Nobody should ever take this one here for an @deprecated one.",
      output: `
      Nobody should ever take this one here for
      an @deprecated one.
    `,
    },
    {
      name: "no fix: an address fits on no line",
      wrap: inJavadoc,
      code: "See https://example.com/an/address/that/fits/on/no/line/at/all",
    },
    {
      name: "no fix: an example in pre stays",
      wrap: inJavadoc,
      code: `
      <pre>
      an example whose lines are as long as they have to be
      </pre>
    `,
    },
    {
      name: "no fix: a snippet stays",
      wrap: inJavadoc,
      code: `
      {@snippet :
      an example whose lines are as long as they have to be
      }
    `,
    },
    {
      name: "an item of a Markdown list hangs",
      wrap: inClass,
      code: `
      /// - An item of a list that runs well past the limit
      int a;
    `,
      output: `
      /// - An item of a list that runs well past
      ///   the limit
      int a;
    `,
    },
    {
      name: "the rules choose the operator's side and the distance",
      modules: [
        "/LineLength max=50",
        "Indentation lineWrappingIndentation=6",
        "OperatorWrap option=eol",
        "SeparatorWrap",
      ],
      wrap: inMethod,
      code: "send(isReady(first, second) && isLate(third, fourth));",
      output: `
      send(isReady(first, second) &&
            isLate(third, fourth));
    `,
    },
    {
      name: "the rules choose the dot's side",
      modules: [
        "/LineLength max=50",
        "Indentation lineWrappingIndentation=6",
        "OperatorWrap option=eol",
        "SeparatorWrap",
      ],
      wrap: inMethod,
      code: "return items.stream().filter(isLate()).findAny();",
      output: `
      return items.stream().
            filter(isLate()).findAny();
    `,
    },
    {
      name: "a line that fits once it is indented is not wrapped",
      modules: [
        "/LineLength max=50",
        "Indentation lineWrappingIndentation=6",
        "OperatorWrap option=eol",
        "SeparatorWrap",
      ],
      wrap: inClass,
      code: `
          void f() {
                          send(firstArgument, secondArgument);
          }
    `,
      output: `
          void f() {
              send(firstArgument, secondArgument);
          }
    `,
    },
    {
      name: "a class moves though one line gets too long, and the others are wrapped",
      modules: [
        "/LineLength max=50",
        "Indentation lineWrappingIndentation=6",
        "OperatorWrap option=eol",
        "SeparatorWrap",
      ],
      wrap: inClass,
      code: `
        int a;

        void f() {
          // abcdefghijklmnopqrstuvwxyzabcdefghijklmnop
          send(firstArgument, secondArgument, theThird);
        }
    `,
      output: `
          int a;

          void f() {
              // abcdefghijklmnopqrstuvwxyzabcdefghijklmnop
              send(firstArgument,
                    secondArgument, theThird);
          }
    `,
      staysReported: true,
    },
    {
      name: "no fix: a line would only trade its indentation for its length",
      modules: [
        "/LineLength max=50",
        "Indentation lineWrappingIndentation=6",
        "OperatorWrap option=eol",
        "SeparatorWrap",
      ],
      wrap: inClass,
      code: "  int abcdefghijklmnopqrstuvwxyzabcdefghijklmnopq;",
    },
    {
      name: "the block of a wrapped header stays",
      wrap: inMethod,
      code: `
      try (In a = new In(first); In b = new In(last)) {
          use(a);
      }
    `,
      output: `
      try (In a = new In(first);
              In b = new In(last)) {
          use(a);
      }
    `,
    },
    {
      name: "no argument is left alone in mid-list",
      wrap: inMethod,
      code: `
      connect(theFirst, theSecondOne, theThirdOne,
          theFourthArgument, theFifthArgument,
          last);
    `,
      output: `
      connect(theFirst, theSecondOne,
          theThirdOne, theFourthArgument,
          theFifthArgument, last);
    `,
    },
    {
      name: "a list of parameters is refilled down to its end",
      wrap: inClass,
      code: `
          void connectTo(int first, int second, int third,
                  int fourth, int fifth, int sixth) {
              g();
          }
    `,
      output: `
          void connectTo(int first, int second,
                  int third, int fourth, int fifth,
                  int sixth) {
              g();
          }
    `,
    },
    {
      name: "a long argument is not left alone either, where the next fits beside it",
      wrap: inMethod,
      code: `
      connect(theFirstArgument, theMuchLongerArgument,
          third, theFourthArgument, fifth);
    `,
      output: `
      connect(theFirstArgument,
          theMuchLongerArgument, third,
          theFourthArgument, fifth);
    `,
    },
    {
      name: "aligned arguments move out rather than be torn",
      wrap: inMethod,
      code: `
      supplier.withFallback(first,
                            second,
                            e -> handle(e, third));
    `,
      output: `
      supplier.withFallback(first,
              second,
              e -> handle(e, third));
    `,
    },
    {
      name: "aligned arguments stay aligned if there is room for one more line",
      wrap: inMethod,
      code: `
      supplier.withFallback(first,
                            second, third, fourth);
    `,
      output: `
      supplier.withFallback(first,
                            second,
                            third, fourth);
    `,
    },
    {
      name: "a chain of calls moves in with what it is made on",
      wrap: inMethod,
      code: `
      theMethodToCall = theResolverOfAllTheMethods
              .resolve();
    `,
      output: `
      theMethodToCall =
              theResolverOfAllTheMethods
                      .resolve();
    `,
    },
    {
      name: "an operand is not torn from its last call",
      wrap: inMethod,
      code: 'fail("no such type: " + item.getClass().getName());',
      output: `
      fail("no such type: "
              + item.getClass().getName());
    `,
    },
    {
      name: "a lambda's body stands further in than its parameter",
      wrap: inClass,
      code: `
          Action action =
                  theSocketToSetUp -> applyAllTheSettings;
    `,
      output: `
          Action action =
                  theSocketToSetUp ->
                          applyAllTheSettings;
    `,
    },
    {
      name: "an argument is not further in than its own second line",
      wrap: inMethod,
      code: `
      throw new IllegalStateException("no such item: "
          + name + " in all of the long lists");
    `,
      output: `
      throw new IllegalStateException(
          "no such item: "
          + name + " in all of the long lists");
    `,
    },
    {
      name: "the old lines of a list are not refilled",
      wrap: inMethod,
      base: `
      connect(a, b, c,
          theFourthArgument, theFifthArgument,
          last);
    `,
      code: `
      connect(theFirst, theSecondOne, theThirdOne,
          theFourthArgument, theFifthArgument,
          last);
    `,
      output: `
      connect(theFirst,
          theSecondOne, theThirdOne,
          theFourthArgument, theFifthArgument,
          last);
    `,
    },
    {
      name: "a list with one item on each line stays so",
      wrap: inMethod,
      code: `
      connect(theFirstArgument, theSecondArgument,
          third,
          last);
    `,
      output: `
      connect(theFirstArgument,
          theSecondArgument,
          third,
          last);
    `,
    },
    {
      name: "the end of a condition joins the next line",
      wrap: inMethod,
      code: `
      b = theFirstCondition || theSecond || theThird
          || fourth;
    `,
      output: `
      b = theFirstCondition || theSecond
          || theThird || fourth;
    `,
    },
    {
      name: "a wrapped header is not level with its body",
      wrap: inMethod,
      code: `
      send(first,
          second);
      if (isReady(first, second) && isLate(third, last)) {
          g();
      }
    `,
      output: `
      send(first,
          second);
      if (isReady(first, second)
              && isLate(third, last)) {
          g();
      }
    `,
    },
    {
      name: "a description is aligned like the others",
      wrap: inJavadoc,
      code: `
      @param a the first,
               or none
      @param b the second, which runs well past the limit
    `,
      output: `
      @param a the first,
               or none
      @param b the second, which runs well past
               the limit
    `,
    },
    {
      name: "a paragraph is refilled across a full stop",
      wrap: inJavadoc,
      code: `
      Reads the file that is named in the settings, once.
      A failure to read it gives the default.
    `,
      output: `
      Reads the file that is named in the settings,
      once. A failure to read it gives the default.
    `,
    },
    {
      name: "a line with an address in it is refilled too",
      wrap: inJavadoc,
      code: `
      This is a class that was made much smaller and once
      came from Ant (http://a.org), long ago.
    `,
      output: `
      This is a class that was made much smaller and
      once came from Ant (http://a.org), long ago.
    `,
    },
    {
      name: "no fix: a stub would be left in mid-sentence",
      wrap: inJavadoc,
      code: `
      This is a class that was made much smaller and once
       came from Ant, long ago.
    `,
    },
    {
      name: "a value that fits stays whole",
      wrap: inMethod,
      code: "int total = sum(theFirstSummand, theSecond);",
      output: `
      int total =
              sum(theFirstSummand, theSecond);
    `,
    },
    {
      name: "an argument joins its own list rather than split the call",
      wrap: inMethod,
      code: `
      list.add(new Item(theFirstArgument, second,
              third));
    `,
      output: `
      list.add(new Item(theFirstArgument,
              second, third));
    `,
    },
    {
      name: "the last parameters join the line of throws",
      wrap: inClass,
      code: `
          void f(int theFirstOne, int theSecondOne, int last)
                  throws E { }
    `,
      output: `
          void f(int theFirstOne, int theSecondOne,
                  int last) throws E { }
    `,
    },
    {
      name: "a link that a formatter broke is refilled with its sentence",
      wrap: inJavadoc,
      code: `
      To forward the display of a session, first {@link
      #register(Listener) register} a listener.
    `,
      output: `
      To forward the display of a session, first
      {@link #register(Listener) register}
      a listener.
    `,
    },
    {
      name: "so is a word of code, also from its second line",
      wrap: inJavadoc,
      code: `
      Runs the task and then applies the {@code
      handler} to each of the results that it has given.
    `,
      output: `
      Runs the task and then applies the
      {@code handler} to each of the results that it
      has given.
    `,
    },
    {
      name: "no fix: code of several lines is an example",
      wrap: inJavadoc,
      code: `
      To forward the display of a session, call {@code
      register(listener)
          .start()} first.
    `,
    },
    {
      name: "before a guard",
      wrap: inMethod,
      code: `
      switch (shape) {
          case Pair(int a, int b) when a > b && b > 1 -> g();
      }
    `,
      output: `
      switch (shape) {
          case Pair(int a, int b)
                  when a > b && b > 1 -> g();
      }
    `,
    },
    {
      name: "a comparison is broken only at its operator",
      wrap: inMethod,
      code: "return theFirstSummand + theSecondOne > theLimit;",
      output: `
      return theFirstSummand + theSecondOne
              > theLimit;
    `,
    },
    {
      name: "both lines of a remark go above",
      wrap: inClass,
      code: `
      int limit = 10; // Never raise this unless the server
                      // has more memory.
      int other;
    `,
      output: `
      // Never raise this unless the server
      // has more memory.
      int limit = 10;
      int other;
    `,
    },
    {
      name: "no fix: the markers of other tools keep their lines",
      wrap: inClass,
      code: `
      String a = "abcdefghijklmnopqrstuvwxyz0123"; // NOI18N
      String b = "abcdefghijklmnopqrstuv"; // gitleaks:allow
      String c = "abcdefghijk"; // pragma: allowlist secret
      String d = "abcdefghijklmnopqrstuvwxyz0123"; // unknown
    `,
    },
    {
      name: "no fix: code after code is no remark",
      wrap: inClass,
      code: "int total = first + second; // first + second + third;",
    },
    {
      name: "the next item of a list keeps its line",
      wrap: inClass,
      code: `
      // (a) open the file and read the header at its top
      // (b) close it
      int a;
    `,
      output: `
      // (a) open the file and read the header at
      //     its top
      // (b) close it
      int a;
    `,
    },
    {
      name: "no fix: the lines after a colon may be rows",
      wrap: inClass,
      code: `
      // The steps are:
      // open the file and read the header at its very top
      // close it
      int a;
    `,
    },
    {
      name: "no fix: columns are no prose",
      wrap: inClass,
      code: `
      // -v   print the name of each file before it is opened
      // -q   print nothing
      int a;
    `,
    },
    {
      name: "no fix: lines that tools read",
      wrap: asFile,
      code: `
      // SPDX-License-Identifier: Apache-2.0 OR MIT OR ISC

      //DEPS org.example:first:1.0 org.example:second:2.0
      class A {
          //region All of the helpers that parse the header
          //endregion
      }
    `,
    },
    {
      name: "no fix: commented-out code with words in it",
      wrap: inMethod,
      code: `
      // log.debug("the connection was closed by " +
      //     name);
      g();
      // int total = a + b; // the old way of adding
      g();
    `,
    },
    {
      name: "no fix: code that opens in mid-line",
      wrap: inJavadoc,
      code: `
      For example: {@code
        sum up the first and the second and the third one
      }
    `,
    },
    {
      name: "no fix: a Markdown heading",
      wrap: asFile,
      code: `
      /// ## How the parser treats a quote in a long field
      class A { }
    `,
    },
    {
      name: "no fix: a licence",
      wrap: asFile,
      code: `
      /* Copyright 2020 Example Ltd. You may use this as you like. */
      class A { }
    `,
    },
    {
      name: "Markdown that hangs from a tag is prose",
      wrap: inClass,
      code: `
      /// @param name the name of the file,
      ///             which is looked up at home and at work
      void f(String name) { }
    `,
      output: `
      /// @param name the name of the file,
      ///             which is looked up at home and
      ///             at work
      void f(String name) { }
    `,
    },
    {
      name: "prose may have brackets and semicolons",
      wrap: inJavadoc,
      code: `
      Finding is fast (at worst O(log(n))), adding is not;
      so it is.
    `,
      output: `
      Finding is fast (at worst O(log(n))), adding is
      not; so it is.
    `,
    },
    {
      name: "no fix: an underlined heading stays on its line",
      wrap: inMethod,
      code: `
      // How the items of the order are sent to them
      // ----
    `,
    },
    {
      name: "no fix: an example that is set off after a colon stays",
      wrap: inJavadoc,
      code: `
      It prints this:

          The order of the customer was sent to the shop.
    `,
    },
    {
      name: "a row without a mark is wrapped by itself",
      wrap: inJavadoc,
      code: `
      Open orders
      Orders that were paid but are not yet on the way
      Closed orders
    `,
      output: `
      Open orders
      Orders that were paid but are not yet on
        the way
      Closed orders
    `,
    },
    {
      name: "no fix: a fenced example stays",
      wrap: inClass,
      code: ["/// ```", "/// The order of the customer was sent to the shop.", "/// ```", "int a;"].join(
        "\n",
      ),
    },
    {
      name: "a name in capitals does not end a sentence that goes on",
      wrap: inJavadoc,
      code: `
      It is safe for threads, and can be used without a lock
      as the one instance that is shared by all YAML
      Constructors of a program.
    `,
      output: `
      It is safe for threads, and can be used without
      a lock as the one instance that is shared by
      all YAML Constructors of a program.
    `,
    },
    {
      name: "an inner call is not torn from its last argument",
      wrap: inMethod,
      code: 'failWith(Bundles.find(theName, theLocale).get("a.key"));',
      output: `
      failWith(Bundles.find(theName, theLocale)
              .get("a.key"));
    `,
    },
    {
      name: "the exceptions follow the last parameter",
      wrap: inClass,
      code: "    abstract void connect(int first, int second, int third) throws A, B;",
      output: `
          abstract void connect(int first, int second,
                  int third) throws A, B;
    `,
    },
    {
      name: "white space at the end goes, if that is enough",
      wrap: inMethod,
      code: `send(first);${" ".repeat(40)}`,
      output: "send(first);",
    },
    {
      name: "no fix: a remark after a condition may be about it, or about its block",
      wrap: inMethod,
      code: `
      if (!isEqual(a, b)) { // compares in constant time
          fail();
      }
    `,
    },
    {
      name: "an inner condition stands further in than the outer one below it",
      wrap: inMethod,
      code: `
      send(first,
          second);
      return (isFirst(name) || isSecond(name) || last)
              && !isOdd(name);
    `,
      output: `
      send(first,
          second);
      return (isFirst(name)
                  || isSecond(name) || last)
              && !isOdd(name);
    `,
    },
    {
      name: "no fix: a table without outer bars",
      wrap: inClass,
      code: `
      /// Name | Meaning of the name in the language of today
      /// --- | ---
      int a;
    `,
    },
    {
      name: "a switch rule breaks after its arrow",
      wrap: inMethod,
      code: `
      switch (day) {
          case SATURDAY, SUNDAY -> say(a, closed);
      }
    `,
      output: `
      switch (day) {
          case SATURDAY, SUNDAY ->
                  say(a, closed);
      }
    `,
    },
    {
      name: "a rule's short result stays with its last label",
      wrap: inMethod,
      code: `
      switch (any) {
          case Card(String number, String holder) -> number;
      }
    `,
      output: `
      switch (any) {
          case Card(String number,
                  String holder) -> number;
      }
    `,
    },
    {
      name: "one short argument is not left on the last line",
      wrap: inMethod,
      code: "send(firstArgument, secondArgument, a, third);",
      output: `
      send(firstArgument, secondArgument,
              a, third);
    `,
    },
    {
      name: "an address that the rules exempt is no obstacle",
      modules: ["/LineLength max=50 ignorePattern=https://"],
      wrap: inJavadoc,
      code: `
      This is a class that was made much smaller and once
      came from https://example.com/an/address/that/fits/on/no/line
    `,
      output: `
      This is a class that was made much smaller and
      once came from
      https://example.com/an/address/that/fits/on/no/line
    `,
    },
    {
      name: "a link that fits on no line is broken",
      wrap: inJavadoc,
      code: `
      Please use {@link Registry#create(Parser, Definition, Setter)} for that.
    `,
      output: `
      Please use {@link Registry#create(Parser,
      Definition, Setter)} for that.
    `,
    },
    {
      name: "a description stays in its column",
      wrap: inJavadoc,
      code: `
      @param a  the first
      @return   whether there is any route that was mapped before
    `,
      output: `
      @param a  the first
      @return   whether there is any route that was
                mapped before
    `,
    },
    {
      name: "a chain of conditions is broken between its branches",
      wrap: inMethod,
      code: "return first == 0 ? null : b == 0 ? theLongerOne : f(c);",
      output: `
      return first == 0 ? null
              : b == 0 ? theLongerOne : f(c);
    `,
    },
    {
      name: "no fix: a new line would have spaces, and its statement tabs",
      modules: ["/LineLength max=50", "/FileTabCharacter eachLine=true"],
      wrap: inClass,
      base: `
      \tvoid f() {
      \t\tsend(first,
      \t\t\t\tb);
      \t}
    `,
      code: `
      \tvoid f() {
      \t\tsend(first,
      \t\t\t\tvalue().other().last(b));
      \t}
    `,
    },
    {
      name: "no fix: spaces would follow tabs",
      modules: ["/LineLength max=50", "/FileTabCharacter eachLine=true"],
      wrap: inClass,
      base: `
      \tvoid f() {
      \t\tsend(first,
      \t\t\t\tb);
      \t}
    `,
      code: `
      \tvoid f() {
      \t\tsend(first,
      \t\t\t\taVeryLongNameOfOneValue);
      \t}
    `,
    },
    {
      name: "JSON is cut between its members",
      wrap: inMethod,
      code: `
      a = "{\\"first\\": 1, \\"second\\": 2, \\"third\\": 3, \\"z\\": 4}";
    `,
      output: `
      a = "{\\"first\\": 1, \\"second\\": 2, "
              + "\\"third\\": 3, \\"z\\": 4}";
    `,
    },
    {
      name: "an argument that takes two lines starts on its own",
      wrap: inMethod,
      code: "check(expected, b.withName(name).withSize(size).withAge(age));",
      output: `
      check(expected,
              b.withName(name).withSize(size)
                      .withAge(age));
    `,
    },
    {
      name: "the arguments of an inner call are not level with the outer ones",
      wrap: inMethod,
      code: "check(format(pattern, firstValue, secondValue, third), isReady);",
      output: `
      check(
              format(pattern, firstValue,
                      secondValue, third),
              isReady);
    `,
    },
    {
      name: "an operator takes the side that its statement gives it",
      wrap: inMethod,
      code: `
      a = b
              && c
              && d;
      text = "a" +
              firstLongName + secondLongName + thirdLongName;
    `,
      output: `
      a = b
              && c
              && d;
      text = "a" +
              firstLongName + secondLongName +
              thirdLongName;
    `,
    },
    {
      name: "the body of an anonymous class stays with its `new`",
      wrap: inMethod,
      code: `
      table[index] = new Operator(symbol, precedence) {
          int a;
      };
    `,
      output: `
      table[index] = new Operator(
              symbol, precedence) {
          int a;
      };
    `,
    },
    {
      name: "a short line in an earlier sentence does not make rows of a paragraph",
      wrap: inJavadoc,
      code: `
      {@link A} supports
      calls from many threads.
      While these methods are not quite free of waits, they
      come close.
    `,
      output: `
      {@link A} supports
      calls from many threads.
      While these methods are not quite free of
      waits, they come close.
    `,
    },
    {
      name: "a chain deep in brackets is broken once they are on the line above",
      wrap: inMethod,
      code: "assertThat(parse(format(a(values.withName(name).withSize(size)))));",
      output: `
      assertThat(parse(
              format(a(values.withName(name)
                      .withSize(size)))));
    `,
    },
    {
      name: "no fix: calls in calls would make a staircase",
      wrap: inMethod,
      code: "assertThat(parse(format(trim(theFirstLongName(a(b(theSecondName(aLongValue, another))))))));",
    },
    {
      name: "a header that starts with type parameters",
      wrap: inClass,
      code: "    <T> List<T> find(String name, Class<T> theType);",
      output: `
          <T> List<T> find(String name,
                  Class<T> theType);
    `,
    },
    {
      name: "a body without braces gets a line before its condition is broken",
      wrap: inMethod,
      code: "if (isReady(a) && isLate(b)) return theFallback;",
      output: `
      if (isReady(a) && isLate(b))
          return theFallback;
    `,
    },
    {
      name: "no fix: a comparison would lose its number",
      wrap: inMethod,
      code: "return theFirstSummand + theSecondSummand > 100;",
    },
    {
      name: "a later argument is not opened beside the one before it",
      wrap: inMethod,
      code: "check(expected, values.collect(sumOf(theFirst, theSecond)));",
      output: `
      check(expected,
              values.collect(sumOf(
                      theFirst, theSecond)));
    `,
    },
    {
      name: "arguments stand further in than the call on their result",
      wrap: inMethod,
      code: "use(new File(theFolderOfTheTests, theNameOfIt).getAbsolutePath());",
      output: `
      use(new File(theFolderOfTheTests,
                      theNameOfIt)
              .getAbsolutePath());
    `,
    },
    {
      name: "each condition of a chain gets a line",
      wrap: inMethod,
      code: "return a ? null : b ? 1.0 : theValues.find(theKey);",
      output: `
      return a ? null
              : b ? 1.0
              : theValues.find(theKey);
    `,
    },
    {
      name: "the values of a format stay together",
      wrap: inMethod,
      code: 'printf("%d of %d: %s", done, total, theName);',
      output: `
      printf("%d of %d: %s",
              done, total, theName);
    `,
    },
    {
      name: "aligned parameters follow the first one out, old ones too",
      wrap: inClass,
      base: `
          Stream openTheStream(Cipher cipher,
                               Header header) {
          }
    `,
      code: `
          Stream openTheStream(CipherStream<?> theCipher1,
                               Header header) {
          }
    `,
      output: `
          Stream openTheStream(
                  CipherStream<?> theCipher1,
                  Header header) {
          }
    `,
    },
    {
      name: "a first argument goes level with the later ones",
      wrap: inMethod,
      code: `
      logger.warning("it failed to start today. "
              + "Try again.",
            id, state);
    `,
      output: `
      logger.warning(
            "it failed to start today. "
              + "Try again.",
            id, state);
    `,
    },
    {
      name: "no fix: a string is laid out, or is a pattern",
      wrap: inMethod,
      code: `
      add("    {first: one, second: two, third: three}");
      match("one or two|three and four|five and six");
    `,
    },
    {
      name: "no fix: small letters after a full stop are rows",
      wrap: inClass,
      code: `
      // Steps to take
      // check the lock first.
      // remove every stale entry when the user asks for it
      // never touch the index
    `,
    },
    {
      name: "a body does not get a line beside a label",
      wrap: inMethod,
      code: `
      switch (a) {
      case 1: if (isReady(a) && isLate(b)) stop(it);
          break;
      }
    `,
      output: `
      switch (a) {
      case 1: if (isReady(a)
              && isLate(b)) stop(it);
          break;
      }
    `,
    },
    {
      name: "no fix: an index, or what is assigned to, would be torn",
      wrap: inMethod,
      code: `
      use(theValuesOfIt()[random.nextInt(theLength)]);
      statesOf(theFirstRoute, theSecondRoute)[i] = 1;
    `,
    },
    {
      name: "a chain moves in, too, when its start takes two lines",
      wrap: inMethod,
      code: `
      Plugin theFirstPluginOfAll = new Builder(theName, theVersionOfThatPlugin)
              .build();
    `,
      output: `
      Plugin theFirstPluginOfAll =
              new Builder(theName,
                      theVersionOfThatPlugin)
                      .build();
    `,
    },
    {
      name: "a link is not broken between a parameter and its type",
      wrap: inJavadoc,
      code: "You may call {@link Recorder#take(Array recycled) take(recycled)} too.",
      output: `
      You may call {@link
      Recorder#take(Array recycled)
      take(recycled)} too.
    `,
    },
    {
      name: "the next line of a text keeps its line of code",
      wrap: inMethod,
      code: `
      text = "int " + theFirstName + theSecondName + ";\\n"
              + "}";
    `,
      output: `
      text = "int " + theFirstName
              + theSecondName + ";\\n"
              + "}";
    `,
    },
    {
      name: "no fix: a row of a table",
      wrap: inMethod,
      code: "row(theFirst,    theSecond,    theThird,    theLast);",
    },
    {
      name: "a line comment has no tags",
      wrap: inClass,
      code: "// @Nullable on this method is meant to prevent that from happening.",
      output: `
      // @Nullable on this method is meant to prevent
      // that from happening.
    `,
    },
  ],
);
