package diffcheckstyle;

import com.puppycrawl.tools.checkstyle.api.DetailAST;
import com.puppycrawl.tools.checkstyle.utils.TokenUtil;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.Arrays;
import java.util.Base64;
import java.util.HashMap;
import java.util.Map;

/** Syntax trees in the form that tree.ts reads. */
final class Trees {
    private static final int BYTES_PER_NODE = 4 * Integer.BYTES;

    private Trees() {}

    static Map<String, Object> tokenNames() {
        Map<String, Object> names = new HashMap<>();
        for (int id : TokenUtil.getAllTokenIds()) {
            names.put(String.valueOf(id), TokenUtil.getTokenName(id));
        }
        return names;
    }

    /** Type, line, column and depth of each node in pre-order, as little-endian integers. */
    static Json.Verbatim encode(DetailAST root) {
        if (root == null) {
            return null;
        }
        // Before 9.0 a file is a row of trees, and comments are put in front of the first.
        DetailAST node = root;
        while (node.getPreviousSibling() != null) {
            node = node.getPreviousSibling();
        }
        ByteBuffer nodes = allocate(1024 * BYTES_PER_NODE);
        int depth = 0;
        while (node != null) {
            if (!nodes.hasRemaining()) {
                nodes = allocate(2 * nodes.capacity()).put(nodes.array());
            }
            nodes.putInt(node.getType()).putInt(node.getLineNo()).putInt(node.getColumnNo()).putInt(depth);
            DetailAST next = node.getFirstChild();
            depth++;
            for (; next == null && node != null; node = node.getParent()) {
                next = node.getNextSibling();
                depth--;
            }
            node = next;
        }
        return new Json.Verbatim(Base64.getEncoder().encodeToString(Arrays.copyOf(nodes.array(), nodes.position())));
    }

    private static ByteBuffer allocate(int bytes) {
        return ByteBuffer.allocate(bytes).order(ByteOrder.LITTLE_ENDIAN);
    }
}
