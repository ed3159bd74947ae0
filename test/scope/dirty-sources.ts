/**
 * Sources that violate every check of the bundled release. Each is a row of items that do not depend on each other,
 * so that one can be deleted, moved or repeated. A `§` becomes a number that keeps a repeated item's names apart.
 */

export interface DirtySource {
  path: string;
  top: string;
  items: string[];
  bottom: string;
  /** An item that may stand anywhere. */
  clean: string;
  comment: string;
}

/** Items are separated by a line of dashes. */
const itemsOf = (text: string): string[] => text.split(/^-{3,}\n/m).slice(1);

const METHODS = itemsOf(String.raw`
---
    public int Count§(int size, int Other, String args[]) throws Throwable, A, B, C, D {
        int Unused = 0xff + 0X1 + 7;
        long big = 5l, small;
        size = size > 1 ? (size) : 2;;
        if (size == 1) return 1; else if (size == 2) { return 2; }
        return size;
    }
---
    @Override
    public void nest§(boolean a, boolean b) {
        for (int i = 0 ; i < 1; i++ ) {
            for ( ; a; ) {
                for (;;) { i++; }
            }
        }
        if (a && b || a && !b || a == true) {
            if (b) {
                if (a) {
                }
            }
        }
    }
---
    void attempt§() {
        try (Reader r = open();) {
            try {
                try {
                    run ();
                } catch (Exception e) {}
            }
            catch (IOException E_) {
                throw new IOException(E_.getMessage());
            }
        } catch (Failure f) {
            throw new Error("failed");
        }
    }
---
    void choose§(int n, Object o) {
        switch (n) {
            default :
                n++;
            case 1:
                break;
        }
        switch (o) {
            case String S_ -> {
                if (S_.isEmpty()) {
                    run();
                }
            }
            case Box<String>(String s) -> run();
        }
        switch (n) {
            case 1: run(); break;
            case 2: stop(); break;
        }
    }
---
    boolean compare§(String s, Object o)
    {
        if (o instanceof Integer i) { use(i); }
        if (o != null && o instanceof String t) {
            t = "twice";
        }
        if (s == "twice" || s.equals("\u00e9 → x")) {
            return true;
        } else {
            return false;
        }
    }
---
    final static public <t> void lay§(int a,int b, int c, int d) {
        int[] none = { 1, 2, };
        int[] some = new int [] {
            1,
            2
        };
        List <String> all = (List)new java.util.HashSet();
        Object  o = ( Object ) new Boolean(true); // TODO: trailing
        { a = b = c+
          d; }
	    call(a
            , b).
            more();
          // misplaced comment
        final int Kept = ~ a;
        /* a comment
           without asterisks */
        use(none, some, Kept); 
    }
---
    void lambdas§() {
        int far = 1;
        one(); two(); three(); four();
        run(X_ -> { stop(); });
        run(() -> {
            one();
            two();
            three();
        });
        Object o = new ArrayList() {{
            add("banned");
            add(1);
            add(2);
        }};
        here: while (far > 0) System.out.println(this.total);
        String block = """
          text""";
        HashSet var = new TreeMap(total, new Pile(), new Heap(), "a line that goes on and on, far past the limit");
    }
---
    /** no full stop
     * @return
     * @param second the second one
     * @param first
     * not indented
     * @throws Zeta when {@link String} and {@link String} meet
     * @throws OutOfMemoryError never
     * @see java.util.List
     * @see #other
     * @since banned word
     * @deprecated
     */
    public int documented§(int first, int second, int third) {
        return 0;
    }
---
    /**
     * Has <code>a</code> &lt; b. @since 1
     *
     *Cramped.
      * Shifted. <p> Paragraph.
       No asterisk.
     * Ends here. **/
    @SuppressWarnings(value = {"unchecked"}) @Deprecated
    @Named("a") public void annotated§() {
        /** Misplaced. */
        run();
    }
---
    /** {@inheritDoc} */
    public void inherited§(){}
---
    /** @author Nobody */
    @VisibleForTesting
    public void wrapped§(int a,
          int b, int c,
          int d) throws A {
        run();
    }
---
    void overloaded(Type§ a) {
    }

    void between§() {
    }

    void overloaded(Other§ a) {
    }

    void overloaded(Third§ a) {
    }
---
    public static void main(String[] args§) {


        run();
    }
`);

const FIELDS = itemsOf(`
---
    public int Open§ = 0;
---
    private static final int lower§ = 1;
---
    @Inject
    private static int Shared_§;
---
    /**
     * A field.
     *
     * @return nothing
     */
    private int XMLHTTPName§;
---
    @Inject
    int first§, second§;
`);

const TYPES = itemsOf(`
---
class lower§<t> {
    private lower§() {
        super();
    }
    void f() { }
    lower§(int a) { }
    class Inner { };
    int after;
    public boolean equals(lower§ other) { return false; }
    protected Object clone() { return null; }
    protected void finalize() { }
};
---
/**
 * A utility.
 *
 * @return nothing
 */
@Service
public class Utility§ {
    public static void f() { }
}
---
class Broken§Exception extends Exception {
    int code;
    public boolean equals(Object other) { return false; }
}
---
interface Constants§<t> {
    public int ONE = 1;
}
---
enum Colour§ {
    RED,
    GREEN,;
}
---
record Wide§<t>(int Left, int b, int c) {
    public int b() { return b; }
    enum Kind { A }
}
---
abstract class Plain§
    extends Base implements Face {
    void f() { }
    void g() { }
    void h() { }
}
---
sealed class Closed§ { }
---
/** A box. */
class Box§<T> {
    private Box§() { }
    java.util.Date since;
}
---
sealed class Listed§ permits Listed§.Only {
    final class Only extends Listed§ { }
}
`);

const IMPORTS = itemsOf(`
---
import java.util.Set§;
import java.util.List§;
import java.util.Map§;
---
import sun.misc.Unsafe§;
---
import org.all§.*;
---
import static org.shop.Tools.tool§;
---
import java.lang.String§;
---
import org.twice.Same§;
import org.twice.Same§;
---
import org.wrapped
    .Name§;
---
import module java.sql§;
import module java.base§;
`);

const CLEAN_METHOD = `    /** Adds nothing. */
    @Override
    public void clean§() {
        run();
    }
`;

const java = { comment: "// A remark.\n", top: "", bottom: "", clean: "" };

const inClass = (items: string[], clean: string): DirtySource => ({
  ...java,
  path: "shop/Cart.java",
  top: "package shop;\n\npublic class Cart {\n    private int total;\n    private int size;\n",
  items: items.map((item) => `\n${item}`),
  bottom: "}\n",
  clean: `\n${clean}`,
  comment: "\n    // A remark.\n",
});

export const DIRTY_SOURCES: DirtySource[] = [
  inClass(METHODS.slice(0, 4), CLEAN_METHOD),
  inClass(METHODS.slice(4, 7), CLEAN_METHOD),
  inClass(METHODS.slice(7), CLEAN_METHOD),
  inClass(FIELDS, "    /** The limit. */\n    @Inject\n    public static final int LIMIT§ = 1;\n"),
  { ...java, path: "shop/Types.java", top: "package Shop;\n", items: TYPES.map((item) => `\n${item}`) },
  { ...java, path: "shop/Imports.java", items: IMPORTS, bottom: "\nclass Imports { }" },
  {
    ...java,
    path: "shop/Compact.java",
    items: ["static final void f§() { }\n"],
    bottom: "void main() { }\n",
  },
  { ...java, path: "shop/Annotated.java", top: "@Deprecated\npackage shop;\n", items: ["class A§ { }\n"] },
  { ...java, path: "shop/Empty.java", items: ["// Nothing §.\r\n"] },
  { ...java, path: "bare/package-info.java", items: [], bottom: "package bare;\n" },
  {
    ...java,
    path: "shop/package-info.java",
    top: "/**\n * The shop.\n *\n",
    items: [" * @return nothing §\n"],
    bottom: " */\npackage shop;\n",
    comment: "",
  },
  {
    ...java,
    path: "module-info.java",
    top: "module shop {\n",
    items: ["    exports a§;\n\n    requires b§;\n", "    uses c.D§;\n    exports e§;\n"],
    bottom: "}\n",
    comment: "",
  },
  {
    path: "shop/texts.properties",
    top: "",
    items: ["pear§=1\napple§=2\nfig§=3\n", "twice=1\ntwice=2\n"],
    bottom: "zebra=1\n",
    clean: "",
    comment: "# A remark.\n",
  },
];

/** For the checks that these sources do not violate with their default settings. */
export const SETTINGS: Record<string, string> = {
  AbstractClassName: "ignoreModifier=false",
  AnnotatedDeclarationVisibility: "annotations=VisibleForTesting",
  AnonInnerLength: "max=3",
  BooleanExpressionComplexity: "max=2",
  ClassDataAbstractionCoupling: "max=1",
  ClassFanOutComplexity: "max=1",
  CustomImportOrder:
    "customImportOrderRules=STATIC###STANDARD_JAVA_PACKAGE###THIRD_PARTY_PACKAGE sortImportsInGroupAlphabetically=true",
  CyclomaticComplexity: "max=3",
  DescendantToken: "tokens=METHOD_DEF limitedTokens=LITERAL_RETURN maximumNumber=1",
  EmptyLineSeparator: "allowMultipleEmptyLines=false allowMultipleEmptyLinesInsideClassMembers=false",
  ExecutableStatementCount: "max=5",
  FileLength: "max=20",
  Header: "header=//Licence\\n//Owner",
  IllegalBlockTag: "tag=@since",
  IllegalSymbol: "symbolCodes=0x2192 tokens=STRING_LITERAL",
  IllegalInstantiation: "classes=java.lang.Boolean",
  IllegalTokenText: "tokens=STRING_LITERAL format=banned",
  ImportControl: `file=\${config_loc}/imports.xml`,
  JavaNCSS: "methodMaximum=8 classMaximum=15 fileMaximum=20",
  JavadocRegexp: "format=banned",
  JavadocUtilizingTrailingSpace: "lineLimit=30",
  LambdaBodyLength: "max=3",
  MatchXpath: "query=//LITERAL_WHILE",
  MethodCount: "maxTotal=2",
  MethodLength: "max=8",
  MultiFileRegexpHeader: `headerFiles=\${config_loc}/header.txt`,
  NPathComplexity: "max=3",
  ParameterNumber: "max=3",
  RecordComponentNumber: "max=2",
  RedundantThis: "allowAdjacentToRequiredThis=false",
  Regexp: "format=println illegalPattern=true errorLimit=1",
  RegexpHeader: "header=^//Licence",
  RegexpMultiline: "format=\\}\\s+catch",
  RegexpOnFilename: "fileNamePattern=Empty",
  RegexpSingleline: "format=\\s$",
  RegexpSinglelineJava: "format=System\\.out",
  RequireThis: "validateOnlyOverlapping=false",
  SuppressWarnings: "format=unchecked",
  WriteTag: "tag=@since",
};

export const RULE_FILES = {
  "header.txt": "^//Licence\n",
  "imports.xml": `<?xml version="1.0"?>
<!DOCTYPE import-control PUBLIC "-//Checkstyle//DTD ImportControl Configuration 1.4//EN" "https://checkstyle.org/dtds/import_control_1_4.dtd">
<import-control pkg="shop"/>
`,
};
