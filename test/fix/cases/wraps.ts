import { type Cases, code, javadoc, member, whole } from "./case.ts";

const lines = (...texts: string[]) => texts.join("\n");

/** With no other check, the file's habits decide. */
export const WRAPS: Cases = {
  "/LineLength max=50": [
    [
      code,
      "send(firstArgument, secondArgument, thirdArgument);",
      lines("send(firstArgument, secondArgument,", "        thirdArgument);"),
    ],
    [
      code,
      "if (isReady(first, second) && isLate(third, fourth)) { }",
      lines("if (isReady(first, second)", "        && isLate(third, fourth)) { }"),
    ],
    [
      code,
      "Map<String, List<String>> names = new HashMap<>();",
      lines("Map<String, List<String>> names =", "        new HashMap<>();"),
    ],
    [
      code,
      "return items.stream().filter(this::isLate).toList();",
      lines("return items.stream().filter(this::isLate)", "        .toList();"),
    ],
    [
      code,
      "return isLate(item) ? theFirstChoice : theSecondOne;",
      lines("return isLate(item)", "        ? theFirstChoice : theSecondOne;"),
    ],
    [code, 'fail("there is no such item in the whole list");'],
    [
      code,
      'throw new IllegalStateException("no such item");',
      lines("throw new IllegalStateException(", '        "no such item");'),
    ],
    [
      code,
      lines("send(firstArgument, secondArgument, thirdOne,", "    last);"),
      lines("send(firstArgument, secondArgument,", "    thirdOne, last);"),
    ],
    [
      code,
      lines("int a = b +", "    c;", "a = theFirstSummand + theSecondOne + -theThird;"),
      lines("int a = b +", "    c;", "a = theFirstSummand + theSecondOne +", "    -theThird;"),
    ],
    [
      code,
      lines("register(theFirstArgument, theSecond, event -> {", "    handle(event);", "});"),
      lines(
        "register(theFirstArgument, theSecond,",
        "        event -> {",
        "            handle(event);",
        "        });",
      ),
    ],
    [
      member,
      "    void f(int first, int second) throws IOException { }",
      lines("    void f(int first, int second)", "            throws IOException { }"),
    ],
    [
      member,
      "    int theAnswer() { return theAnswerToEverything; }",
      lines("    int theAnswer() {", "        return theAnswerToEverything;", "    }"),
    ],
    [
      member,
      '    @SuppressWarnings("unchecked") List<String> names;',
      lines('    @SuppressWarnings("unchecked")', "    List<String> names;"),
    ],
    [
      whole,
      "enum A {\n    THE_FIRST_ONE, THE_SECOND_ONE, THE_THIRD_ONE, THE_LAST\n}\n",
      "enum A {\n    THE_FIRST_ONE, THE_SECOND_ONE, THE_THIRD_ONE,\n    THE_LAST\n}\n",
    ],
    [
      code,
      "send(first); // which the other side is waiting for",
      lines("// which the other side is waiting for", "send(first);"),
    ],
    [
      code,
      lines("if (a) {", "} else { // which the other side is waiting", "}"),
      lines("if (a) {", "} else {", "    // which the other side is waiting", "}"),
    ],
    [code, 'send("first", second, third, fourth); //$NON-NLS-1$'],
    [code, 'send("first", second, third, fourth, fifth, sixth); //$NON-NLS-1$'],
    [code, "int theVeryLongNameOfThisOneLittleVariable = 1;"],
    [member, 'String a = """\n    text, in a block, is never wrapped, however long\n    """;'],
    [
      code,
      lines("// This comment is too long for the line that it", "// stands on."),
      lines("// This comment is too long for the line", "// that it stands on."),
    ],
    [code, "// send(firstArgument, secondArgument, thirdOne);"],
    [
      member,
      "    /** This Javadoc is too long for its one line. */\n    int a;",
      lines("    /**", "     * This Javadoc is too long for its one line.", "     */", "    int a;"),
    ],
    [
      javadoc,
      lines("A sentence that ends only after the limit, with {@code a b}.", "Another."),
      lines("A sentence that ends only after the limit, with", "{@code a b}.", "Another."),
    ],
    [
      javadoc,
      "@param <T> a description that runs well past the limit",
      lines("@param <T> a description that runs well past", "    the limit"),
    ],
    [
      javadoc,
      "Nobody should ever take this one here for an @deprecated one.",
      lines("Nobody should ever take this one here for", "an @deprecated one."),
    ],
    [javadoc, "See https://example.com/an/address/that/fits/on/no/line/at/all"],
    [javadoc, lines("<pre>", "an example whose lines are as long as they have to be", "</pre>")],
    [javadoc, lines("{@snippet :", "an example whose lines are as long as they have to be", "}")],
    [
      member,
      lines("/// - An item of a list that runs well past the limit", "int a;"),
      lines("/// - An item of a list that runs well past the", "///   limit", "int a;"),
    ],
  ],
};

export const CONFIGURED_WRAPS: Cases = {
  "/LineLength max=50 & Indentation lineWrappingIndentation=6 & OperatorWrap option=eol & SeparatorWrap": [
    [
      code,
      "send(isReady(first, second) && isLate(third, fourth));",
      lines("send(isReady(first, second) &&", "      isLate(third, fourth));"),
    ],
    [
      code,
      "return items.stream().filter(isLate()).findAny();",
      lines("return items.stream().filter(isLate()).", "      findAny();"),
    ],
    [
      member,
      "    void f() {\n                    send(firstArgument, secondArgument);\n    }",
      "    void f() {\n        send(firstArgument, secondArgument);\n    }",
    ],
  ],
};
