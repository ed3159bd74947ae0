package diffcheckstyle;

import com.puppycrawl.tools.checkstyle.TreeWalkerAuditEvent;
import com.puppycrawl.tools.checkstyle.TreeWalkerFilter;
import com.puppycrawl.tools.checkstyle.api.DetailAST;
import java.util.IdentityHashMap;
import java.util.Map;

/** A filter that lets everything through: filters are the one place where Checkstyle shows a violation's tree. */
public final class TreeWatcher implements TreeWalkerFilter {
    /** Checkstyle constructs the watchers, so they find their Checker through its thread. */
    private static final ThreadLocal<Sightings> CURRENT = new ThreadLocal<>();

    private final Sightings sightings = CURRENT.get();
    private final int walker = sightings.walkers++;

    @Override
    public boolean accept(TreeWalkerAuditEvent event) {
        sightings.tree = Compat.tree(event);
        sightings.walkerOf.put(Compat.violation(event), walker);
        return true;
    }

    /** What the watchers of one Checker saw of the current file. */
    static final class Sightings {
        final Map<Object, Integer> walkerOf = new IdentityHashMap<>();
        DetailAST tree;
        private int walkers;

        static Sightings forThisThread() {
            CURRENT.set(new Sightings());
            return CURRENT.get();
        }

        void clear() {
            walkerOf.clear();
            tree = null;
        }
    }
}
