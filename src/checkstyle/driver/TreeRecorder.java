package diffcheckstyle;

import com.puppycrawl.tools.checkstyle.TreeWalkerAuditEvent;
import com.puppycrawl.tools.checkstyle.TreeWalkerFilter;
import com.puppycrawl.tools.checkstyle.api.DetailAST;
import java.util.IdentityHashMap;
import java.util.Map;

/** A filter that lets everything through: filters are the one place where Checkstyle shows a violation's tree. */
public final class TreeRecorder implements TreeWalkerFilter {
    /** Checkstyle constructs the recorders, so they find their Checker through its thread. */
    private static final ThreadLocal<Recording> CURRENT = new ThreadLocal<>();

    private final Recording recording = CURRENT.get();
    private final int walker = recording.walkers++;

    @Override
    public boolean accept(TreeWalkerAuditEvent event) {
        recording.tree = Compat.tree(event);
        recording.walkerOf.put(Compat.violation(event), walker);
        return true;
    }

    /** What the recorders of one Checker saw of the current file. */
    static final class Recording {
        final Map<Object, Integer> walkerOf = new IdentityHashMap<>();
        DetailAST tree;
        private int walkers;

        static Recording forThisThread() {
            CURRENT.set(new Recording());
            return CURRENT.get();
        }

        void clear() {
            walkerOf.clear();
            tree = null;
        }
    }
}
