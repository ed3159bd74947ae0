<?xml version="1.0" encoding="UTF-8"?>
<!DOCTYPE module PUBLIC "-//Checkstyle//DTD Checkstyle Configuration 1.3//EN"
    "https://checkstyle.org/dtds/configuration_1_3.dtd">
<!-- The rules that this code already follows, as learned by `diff-checkstyle init`. The file is yours to
     edit. Each figure is the share of sampled files that have no violation. Most checks count only the
     files that they apply to. A module with the severity "info" only advises: its findings get a
     comment, and fail no pull request. A module marked "Not yet" is one that most of the code follows.
     To turn it on, close its comment above the module rather than below. Every check is described at
     https://checkstyle.org/checks.html. -->
<module name="Checker">
  <property name="charset" value="UTF-8"/>
  <property name="fileExtensions" value="java"/>
  <property name="localeLanguage" value="en"/>
  <property name="tabWidth" value="4"/>

  <!-- ===== Indentation ===== -->

  <!-- No tab characters: 100% of 32 files. -->
  <module name="FileTabCharacter">
    <property name="eachLine" value="true"/>
  </module>

  <!-- ===== Lines ===== -->

  <!-- Lines have at most 80 columns, imports, links and copyright lines aside, except in tests: 100% of 24
       files. -->
  <module name="LineLength">
    <property name="id" value="LineLengthOutsideTests"/>
    <property name="max" value="80"/>
    <property name="ignorePattern" value="^(package|import) |https?://|Copyright "/>
  </module>

  <!-- Lines have at most 80 columns, imports, links and copyright lines aside, in tests: 100% of 8 files. -->
  <module name="LineLength">
    <property name="id" value="LineLengthInTests"/>
    <property name="severity" value="info"/>
    <property name="max" value="80"/>
    <property name="ignorePattern" value="^(package|import) |https?://|Copyright "/>
  </module>

  <!-- No line ends in white space: 100% of 32 files. -->
  <module name="RegexpSingleline">
    <property name="severity" value="info"/>
    <property name="format" value="[ \t]+$"/>
    <property name="message" value="The line ends in white space."/>
  </module>

  <!-- Files end with a line break: 100% of 32 files. -->
  <module name="NewlineAtEndOfFile">
    <property name="severity" value="info"/>
    <property name="lineSeparator" value="lf_cr_crlf"/>
  </module>

  <!-- ===== Licence header ===== -->

  <!-- Files start with the licence header: 100% of 32 files. -->
  <module name="RegexpHeader">
    <property name="header" value="^// Copyright \d{4}( ?[-–,] ?(\d{4}|present))* The Shop"/>
    <message key="header.missing" value="The file must start with the licence header. Copy it from a neighbouring file."/>
    <message key="header.mismatch" value="The file must start with the licence header. Copy it from a neighbouring file."/>
  </module>

  <!-- ===== Size and complexity ===== -->

  <!-- A file has at most 2000 lines: 100% of 32 files. -->
  <module name="FileLength">
    <property name="severity" value="info"/>
    <property name="max" value="2000"/>
  </module>

  <!-- ===== Exceptions ===== -->

  <!-- Arrays and the resources of a try have several usual layouts, of which Checkstyle accepts only one. -->
  <module name="SuppressionSingleFilter">
    <property name="checks" value="\.IndentationCheck$"/>
    <property name="message" value="^'((annotation )?array initialization|try resource)"/>
  </module>

  <!-- These checks leave the tests out. -->
  <module name="SuppressionSingleFilter">
    <property name="id" value="LineLengthOutsideTests"/>
    <property name="files" value="[\\/]src[\\/]test[\\/]"/>
  </module>
  <module name="SuppressionSingleFilter">
    <property name="id" value="TypeNameOutsideTests"/>
    <property name="files" value="[\\/]src[\\/]test[\\/]"/>
  </module>
  <module name="SuppressionSingleFilter">
    <property name="id" value="MethodNameOutsideTests"/>
    <property name="files" value="[\\/]src[\\/]test[\\/]"/>
  </module>
  <module name="SuppressionSingleFilter">
    <property name="id" value="MemberNameOutsideTests"/>
    <property name="files" value="[\\/]src[\\/]test[\\/]"/>
  </module>

  <!-- These checks are for the tests alone. -->
  <module name="SuppressionSingleFilter">
    <property name="id" value="LineLengthInTests"/>
    <property name="files" value="^(?!.*[\\/]src[\\/]test[\\/])"/>
  </module>
  <module name="SuppressionSingleFilter">
    <property name="id" value="TypeNameInTests"/>
    <property name="files" value="^(?!.*[\\/]src[\\/]test[\\/])"/>
  </module>
  <module name="SuppressionSingleFilter">
    <property name="id" value="MethodNameInTests"/>
    <property name="files" value="^(?!.*[\\/]src[\\/]test[\\/])"/>
  </module>
  <module name="SuppressionSingleFilter">
    <property name="id" value="MemberNameInTests"/>
    <property name="files" value="^(?!.*[\\/]src[\\/]test[\\/])"/>
  </module>

  <!-- Generated code, other projects' code and the inputs of tests are not checked. -->
  <module name="BeforeExecutionExclusionFileFilter">
    <property name="fileNamePattern" value="[\\/]shop[\\/]third_party[\\/]"/>
  </module>

  <!-- Nothing is checked below a comment that marks a file as generated. -->
  <module name="SuppressWithPlainTextCommentFilter">
    <property name="offCommentFormat" value="^(//|/\*| \*)\W*((Code g|G)enerated ([Bb]y|from)|(This .*)?[Aa]uto(-?|matically )generated|.*DO NOT EDIT)|^@([\w.]+\.)?Generated\b"/>
  </module>

  <!-- Checkstyle before release 14 cannot parse a module declaration. -->
  <module name="BeforeExecutionExclusionFileFilter">
    <property name="fileNamePattern" value="module-info\.java$"/>
  </module>

  <!-- A comment that Checkstyle cannot parse as Javadoc breaks none of these rules. -->
  <module name="SuppressionSingleFilter">
    <property name="message" value="^Javadoc comment at column|^Unclosed HTML tag"/>
  </module>

  <!-- Nothing is checked between these two comments. -->
  <module name="SuppressWithPlainTextCommentFilter">
    <property name="offCommentFormat" value="CHECKSTYLE:OFF"/>
    <property name="onCommentFormat" value="CHECKSTYLE:ON"/>
  </module>

  <!-- Obeys @SuppressWarnings. -->
  <module name="SuppressWarningsFilter"/>

  <module name="TreeWalker">

    <!-- ===== Indentation ===== -->

    <!-- Blocks are indented by 4 columns and wrapped lines by at least 4: 100% of 32 files. -->
    <module name="Indentation">
      <property name="basicOffset" value="4"/>
      <property name="caseIndent" value="4"/>
      <property name="lineWrappingIndentation" value="4"/>
      <property name="throwsIndent" value="4"/>
      <property name="arrayInitIndent" value="4"/>
    </module>

    <!-- Comments are indented like the code around them: 100% of 32 files. -->
    <module name="CommentsIndentation">
      <property name="severity" value="info"/>
    </module>

    <!-- ===== Lines ===== -->

    <!-- One statement on a line: 100% of 32 files. -->
    <module name="OneStatementPerLine"/>

    <!-- ===== Braces ===== -->

    <!-- The opening brace of types, methods, and statements ends the line: 100% of 32 files. -->
    <module name="LeftCurly">
      <property name="option" value="eol"/>
      <property name="tokens" value="CLASS_DEF, INTERFACE_DEF, ENUM_DEF, ANNOTATION_DEF, RECORD_DEF,
                                     METHOD_DEF, CTOR_DEF, COMPACT_CTOR_DEF, LITERAL_IF, LITERAL_ELSE,
                                     LITERAL_FOR, LITERAL_WHILE, LITERAL_DO, LITERAL_SWITCH, LITERAL_TRY,
                                     LITERAL_CATCH, LITERAL_FINALLY, LITERAL_SYNCHRONIZED"/>
    </module>

    <!-- The closing brace of types, methods, and loops stands alone, unless the block fits on one line: 100%
         of 32 files. -->
    <module name="RightCurly">
      <property name="option" value="alone_or_singleline"/>
      <property name="tokens" value="CLASS_DEF, INTERFACE_DEF, ENUM_DEF, ANNOTATION_DEF, RECORD_DEF,
                                     METHOD_DEF, CTOR_DEF, COMPACT_CTOR_DEF, LITERAL_FOR, LITERAL_WHILE"/>
    </module>

    <!-- The bodies of if statements and loops have braces: 100% of 32 files. -->
    <module name="NeedBraces">
      <property name="tokens" value="LITERAL_IF, LITERAL_ELSE, LITERAL_FOR, LITERAL_WHILE, LITERAL_DO"/>
    </module>

    <!-- ===== Spacing ===== -->

    <!-- Spaces stand around assignments, comparisons, logical operators, and keywords: 100% of 32 files. -->
    <module name="WhitespaceAround">
      <property name="tokens" value="ASSIGN, PLUS_ASSIGN, MINUS_ASSIGN, STAR_ASSIGN, DIV_ASSIGN,
                                     MOD_ASSIGN, BAND_ASSIGN, BOR_ASSIGN, BXOR_ASSIGN, SL_ASSIGN,
                                     SR_ASSIGN, BSR_ASSIGN, EQUAL, NOT_EQUAL, LT, GT, LE, GE, LAND, LOR,
                                     LITERAL_IF, LITERAL_ELSE, LITERAL_FOR, LITERAL_WHILE, LITERAL_DO,
                                     LITERAL_TRY, LITERAL_CATCH, LITERAL_FINALLY"/>
    </module>

    <!-- Spaces stand around opening braces: 100% of 32 files. -->
    <module name="WhitespaceAround">
      <property name="allowEmptyConstructors" value="true"/>
      <property name="allowEmptyMethods" value="true"/>
      <property name="allowEmptyTypes" value="true"/>
      <property name="allowEmptyLoops" value="true"/>
      <property name="allowEmptyLambdas" value="true"/>
      <property name="allowEmptyCatches" value="true"/>
      <property name="tokens" value="SLIST, LCURLY"/>
    </module>

    <!-- A space follows commas and semicolons: 100% of 32 files. -->
    <module name="WhitespaceAfter">
      <property name="tokens" value="COMMA, SEMI"/>
    </module>

    <!-- No space stands before commas, semicolons, and increments: 100% of 32 files. -->
    <module name="NoWhitespaceBefore">
      <property name="severity" value="info"/>
      <property name="allowLineBreaks" value="true"/>
      <property name="tokens" value="COMMA, SEMI, POST_INC, POST_DEC"/>
    </module>

    <!-- No space follows dots: 100% of 32 files. -->
    <module name="NoWhitespaceAfter">
      <property name="severity" value="info"/>
      <property name="tokens" value="DOT"/>
    </module>

    <!-- No space stands inside parentheses: 100% of 32 files. -->
    <module name="ParenPad">
      <property name="severity" value="info"/>
    </module>

    <!-- In declarations and calls, no space stands before the parenthesis: 100% of 32 files. -->
    <module name="MethodParamPad">
      <property name="severity" value="info"/>
      <property name="allowLineBreaks" value="true"/>
      <property name="tokens" value="METHOD_DEF, CTOR_DEF, METHOD_CALL, LITERAL_NEW, SUPER_CTOR_CALL"/>
    </module>

    <!-- No space stands inside the angle brackets of generics: 100% of 32 files. -->
    <module name="GenericWhitespace">
      <property name="severity" value="info"/>
    </module>

    <!-- Code is separated by single spaces: 100% of 32 files. -->
    <module name="SingleSpaceSeparator">
      <property name="severity" value="info"/>
    </module>

    <!-- An empty line follows methods and the imports: 100% of 32 files. -->
    <module name="EmptyLineSeparator">
      <property name="severity" value="info"/>
      <property name="allowNoEmptyLineBetweenFields" value="true"/>
      <property name="tokens" value="METHOD_DEF, CTOR_DEF, IMPORT"/>
    </module>

    <!-- ===== Wrapping ===== -->

    <!-- Package and import statements are not wrapped: 100% of 32 files. -->
    <module name="NoLineWrap">
      <property name="severity" value="info"/>
    </module>

    <!-- The annotations of types and methods have their own lines, though a single one without arguments
         need not: 100% of 32 files. -->
    <module name="AnnotationLocation">
      <property name="severity" value="info"/>
      <property name="tokens" value="CLASS_DEF, INTERFACE_DEF, ENUM_DEF, RECORD_DEF, METHOD_DEF, CTOR_DEF"/>
    </module>

    <!-- ===== Imports ===== -->

    <!-- No import is unused: 100% of 32 files. -->
    <module name="UnusedImports"/>

    <!-- Nothing is imported from the sun packages: 100% of 32 files. -->
    <module name="IllegalImport"/>

    <!-- No import ends in *: 100% of 32 files. -->
    <module name="AvoidStarImport">
      <property name="severity" value="info"/>
    </module>

    <!-- Nothing is imported twice, from java.lang or from its own package: 100% of 32 files. -->
    <module name="RedundantImport">
      <property name="severity" value="info"/>
    </module>

    <!-- Imports are sorted in one block, with static ones first: 100% of 32 files. -->
    <module name="ImportOrder">
      <property name="severity" value="info"/>
      <property name="groups" value="*"/>
      <property name="option" value="top"/>
      <property name="separated" value="true"/>
      <property name="sortStaticImportsAlphabetically" value="true"/>
    </module>

    <!-- ===== Names ===== -->

    <!-- Packages are named in lower case: 100% of 32 files. -->
    <module name="PackageName">
      <property name="format" value="^[a-z][a-z0-9_]*(\.[a-z_][a-z0-9_]*)*$"/>
    </module>

    <!-- Types are named in UpperCamelCase, except in tests: 100% of 24 files. -->
    <module name="TypeName">
      <property name="id" value="TypeNameOutsideTests"/>
      <property name="format" value="^[A-Z][a-zA-Z0-9]*$"/>
      <message key="name.invalidPattern" value="''{0}'' is not named in UpperCamelCase."/>
    </module>

    <!-- Types are named in UpperCamelCase, in tests: 100% of 8 files. -->
    <module name="TypeName">
      <property name="id" value="TypeNameInTests"/>
      <property name="severity" value="info"/>
      <property name="format" value="^[A-Z][a-zA-Z0-9]*$"/>
      <message key="name.invalidPattern" value="''{0}'' is not named in UpperCamelCase."/>
    </module>

    <!-- Methods are named in lowerCamelCase, except in tests: 100% of 24 files. -->
    <module name="MethodName">
      <property name="id" value="MethodNameOutsideTests"/>
      <property name="format" value="^[a-z][a-zA-Z0-9]*$"/>
      <message key="name.invalidPattern" value="''{0}'' is not named in lowerCamelCase."/>
    </module>

    <!-- Methods are named with a small first letter, in tests: 100% of 8 files. -->
    <module name="MethodName">
      <property name="id" value="MethodNameInTests"/>
      <property name="severity" value="info"/>
      <property name="format" value="^_*[a-z][a-zA-Z0-9_]*$"/>
      <message key="name.invalidPattern" value="''{0}'' is not named with a small first letter."/>
    </module>

    <!-- Fields are named in lowerCamelCase, except in tests: 100% of 24 files. -->
    <module name="MemberName">
      <property name="id" value="MemberNameOutsideTests"/>
      <property name="format" value="^[a-z][a-zA-Z0-9]*$"/>
      <message key="name.invalidPattern" value="''{0}'' is not named in lowerCamelCase."/>
    </module>

    <!-- Fields are named in lowerCamelCase, in tests: 100% of 8 files. -->
    <module name="MemberName">
      <property name="id" value="MemberNameInTests"/>
      <property name="severity" value="info"/>
      <property name="format" value="^[a-z][a-zA-Z0-9]*$"/>
      <message key="name.invalidPattern" value="''{0}'' is not named in lowerCamelCase."/>
    </module>

    <!-- Static fields are named in lowerCamelCase: 100% of 32 files. -->
    <module name="StaticVariableName">
      <property name="severity" value="info"/>
      <property name="format" value="^[a-z][a-zA-Z0-9]*$"/>
      <message key="name.invalidPattern" value="''{0}'' is not named in lowerCamelCase."/>
    </module>

    <!-- Constants are named in UPPER_CASE: 100% of 32 files. -->
    <module name="ConstantName">
      <property name="severity" value="info"/>
      <property name="format" value="^[A-Z][A-Z0-9]*(_[A-Z0-9]+)*$"/>
      <message key="name.invalidPattern" value="''{0}'' is not named in UPPER_CASE."/>
    </module>

    <!-- Parameters are named in lowerCamelCase: 100% of 32 files. -->
    <module name="ParameterName">
      <property name="format" value="^[a-z][a-zA-Z0-9]*$"/>
      <message key="name.invalidPattern" value="''{0}'' is not named in lowerCamelCase."/>
    </module>

    <!-- Local variables are named in lowerCamelCase: 100% of 32 files. -->
    <module name="LocalVariableName">
      <property name="format" value="^[a-z][a-zA-Z0-9]*$"/>
      <message key="name.invalidPattern" value="''{0}'' is not named in lowerCamelCase."/>
    </module>

    <!-- Final local variables are named in lowerCamelCase or UPPER_CASE: 100% of 32 files. -->
    <module name="LocalFinalVariableName">
      <property name="format" value="^_?([a-z][a-zA-Z0-9]*|[A-Z][A-Z0-9_]*)$"/>
      <message key="name.invalidPattern" value="''{0}'' is not named in lowerCamelCase or UPPER_CASE."/>
    </module>

    <!-- Lambda parameters are named in lowerCamelCase, or with _ alone: 100% of 32 files. -->
    <module name="LambdaParameterName">
      <property name="format" value="^([a-z][a-zA-Z0-9]*|_+)$"/>
      <message key="name.invalidPattern" value="''{0}'' is not named in lowerCamelCase, or with _ alone."/>
    </module>

    <!-- ===== Declarations and modifiers ===== -->

    <!-- Modifiers are in the usual order, as in public static final: 100% of 32 files. -->
    <module name="ModifierOrder">
      <property name="severity" value="info"/>
    </module>

    <!-- No modifier repeats what is implied: 100% of 32 files. -->
    <module name="RedundantModifier">
      <property name="severity" value="info"/>
    </module>

    <!-- Classes with only private constructors are final: 100% of 32 files. -->
    <module name="FinalClass">
      <property name="severity" value="info"/>
    </module>

    <!-- Fields are private, unless they are constants: 100% of 32 files. -->
    <module name="VisibilityModifier">
      <property name="severity" value="info"/>
    </module>

    <!-- Each variable has its own declaration: 100% of 32 files. -->
    <module name="MultipleVariableDeclarations">
      <property name="severity" value="info"/>
    </module>

    <!-- Long literals end in L, not l: 100% of 32 files. -->
    <module name="UpperEll">
      <property name="severity" value="info"/>
    </module>

    <!-- A file has one top-level type: 100% of 32 files. -->
    <module name="OneTopLevelClass">
      <property name="severity" value="info"/>
    </module>

    <!-- A file is named after its type: 100% of 32 files. -->
    <module name="OuterTypeFilename">
      <property name="severity" value="info"/>
    </module>

    <!-- Methods that inherit their Javadoc have @Override: 100% of 32 files. -->
    <module name="MissingOverride">
      <property name="severity" value="info"/>
    </module>

    <!-- ===== Likely bugs ===== -->

    <!-- No statement is a lone semicolon: 100% of 32 files. -->
    <module name="EmptyStatement"/>

    <!-- No semicolon follows a member's body: 100% of 32 files. -->
    <module name="UnnecessarySemicolonAfterTypeMemberDeclaration"/>

    <!-- No semicolon follows a top-level type: 100% of 32 files. -->
    <module name="UnnecessarySemicolonAfterOuterTypeDeclaration"/>

    <!-- A case that falls through says so in a comment: 100% of 32 files. -->
    <module name="FallThrough">
      <property name="reliefPattern" value="(?i)fall(s|ing)?[ -]?thr(u|ough)|no break"/>
    </module>

    <!-- An empty catch block has a comment, or an exception named ignored or expected: 100% of 32 files. -->
    <module name="EmptyCatchBlock">
      <property name="exceptionVariableName" value="^(ignored?|expected)"/>
    </module>

    <!-- equals and hashCode are overridden together: 100% of 32 files. -->
    <module name="EqualsHashCode"/>

    <!-- A class with its own equals also overrides equals(Object): 100% of 32 files. -->
    <module name="CovariantEquals"/>

    <!-- Strings are not compared with ==: 100% of 32 files. -->
    <module name="StringLiteralEquality"/>

    <!-- No class has a finalize method: 100% of 32 files. -->
    <module name="NoFinalizer"/>

    <!-- Boxed types are made with valueOf, not new: 100% of 32 files. -->
    <module name="IllegalInstantiation">
      <property name="classes" value="java.lang.Boolean, java.lang.Byte, java.lang.Character, java.lang.Double, java.lang.Float, java.lang.Integer, java.lang.Long, java.lang.Short"/>
    </module>

    <!-- The default of a switch comes last: 100% of 32 files. -->
    <module name="DefaultComesLast">
      <property name="severity" value="info"/>
      <property name="skipIfLastAndSharedWithCase" value="true"/>
    </module>

    <!-- Nothing is compared with true or false: 100% of 32 files. -->
    <module name="SimplifyBooleanExpression">
      <property name="severity" value="info"/>
    </module>

    <!-- A condition is returned as it is, not through if and else: 100% of 32 files. -->
    <module name="SimplifyBooleanReturn">
      <property name="severity" value="info"/>
    </module>

    <!-- No assignment hides inside an expression: 100% of 32 files. -->
    <module name="InnerAssignment">
      <property name="severity" value="info"/>
    </module>

    <!-- The body of a for loop leaves its counter alone: 100% of 32 files. -->
    <module name="ModifiedControlVariable">
      <property name="severity" value="info"/>
      <property name="skipEnhancedForLoopVariable" value="true"/>
    </module>

    <!-- No object is filled with double braces: 100% of 32 files. -->
    <module name="AvoidDoubleBraceInitialization">
      <property name="severity" value="info"/>
    </module>

    <!-- ===== Size and complexity ===== -->

    <!-- A method has at most 80 lines: 100% of 32 files. -->
    <module name="MethodLength">
      <property name="severity" value="info"/>
      <property name="max" value="80"/>
    </module>

    <!-- A method has at most 7 parameters: 100% of 32 files. -->
    <module name="ParameterNumber">
      <property name="severity" value="info"/>
      <property name="max" value="7"/>
      <property name="ignoreOverriddenMethods" value="true"/>
    </module>

    <!-- A method has at most 15 paths: 100% of 32 files. -->
    <module name="CyclomaticComplexity">
      <property name="severity" value="info"/>
      <property name="max" value="15"/>
      <property name="switchBlockAsSingleDecisionPoint" value="true"/>
    </module>

    <!-- An if stands inside at most 3 others: 100% of 32 files. -->
    <module name="NestedIfDepth">
      <property name="severity" value="info"/>
      <property name="max" value="3"/>
    </module>

    <!-- ===== Exceptions ===== -->

    <!-- Lets @SuppressWarnings("checkstyle:NeedBraces") silence a check in one declaration. -->
    <module name="SuppressWarningsHolder"/>

    <!-- Layout is not checked where the formatter is switched off. -->
    <module name="SuppressionCommentFilter">
      <property name="offCommentFormat" value="@formatter:off"/>
      <property name="onCommentFormat" value="@formatter:on"/>
      <property name="checkFormat" value="\.(indentation|whitespace|blocks)\."/>
    </module>
  </module>
</module>
