package diffcheckstyle;

import com.puppycrawl.tools.checkstyle.api.DetailAST;
import java.lang.invoke.MethodHandle;
import java.lang.invoke.MethodHandles;
import java.lang.invoke.MethodType;
import java.lang.reflect.Method;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.Arrays;
import java.util.Base64;
import java.util.HashMap;
import java.util.Map;

/** Syntax trees in the form that tree.ts reads. */
final class Trees {
    private static final int BYTES_PER_NODE = 4 * Integer.BYTES;

    // DetailAST turned from a class into an interface, and a compiled call fits only one of the two.
    private static final MethodHandle TYPE = getter("getType", int.class);
    private static final MethodHandle LINE = getter("getLineNo", int.class);
    private static final MethodHandle COLUMN = getter("getColumnNo", int.class);
    private static final MethodHandle PARENT = getter("getParent", DetailAST.class);
    private static final MethodHandle FIRST_CHILD = getter("getFirstChild", DetailAST.class);
    private static final MethodHandle NEXT = getter("getNextSibling", DetailAST.class);
    private static final MethodHandle PREVIOUS = getter("getPreviousSibling", DetailAST.class);

    private Trees() {}

    static Map<String, Object> tokenNames() throws ReflectiveOperationException {
        Class<?> tokens = Compat.tokenUtility();
        Method nameOf = tokens.getMethod("getTokenName", int.class);
        Map<String, Object> names = new HashMap<>();
        for (int id : (int[]) tokens.getMethod("getAllTokenIds").invoke(null)) {
            names.put(String.valueOf(id), nameOf.invoke(null, id));
        }
        return names;
    }

    /** Type, line, column and depth of each node in pre-order, as little-endian integers. */
    static Json.Verbatim encode(DetailAST root) throws Throwable {
        if (root == null) {
            return null;
        }
        // Before 9.0 a file is a row of trees, and comments are put in front of the first.
        DetailAST node = root;
        while ((DetailAST) PREVIOUS.invokeExact(node) != null) {
            node = (DetailAST) PREVIOUS.invokeExact(node);
        }
        ByteBuffer nodes = allocate(1024 * BYTES_PER_NODE);
        int depth = 0;
        while (node != null) {
            if (!nodes.hasRemaining()) {
                nodes = allocate(2 * nodes.capacity()).put(nodes.array());
            }
            nodes.putInt((int) TYPE.invokeExact(node)).putInt((int) LINE.invokeExact(node));
            nodes.putInt((int) COLUMN.invokeExact(node)).putInt(depth);
            DetailAST next = (DetailAST) FIRST_CHILD.invokeExact(node);
            depth++;
            for (; next == null && node != null; node = (DetailAST) PARENT.invokeExact(node)) {
                next = (DetailAST) NEXT.invokeExact(node);
                depth--;
            }
            node = next;
        }
        return new Json.Verbatim(Base64.getEncoder().encodeToString(Arrays.copyOf(nodes.array(), nodes.position())));
    }

    private static MethodHandle getter(String name, Class<?> type) {
        try {
            return MethodHandles.publicLookup().findVirtual(DetailAST.class, name, MethodType.methodType(type));
        } catch (ReflectiveOperationException missing) {
            throw new LinkageError(missing.toString());
        }
    }

    private static ByteBuffer allocate(int bytes) {
        return ByteBuffer.allocate(bytes).order(ByteOrder.LITTLE_ENDIAN);
    }
}
