package diffcheckstyle;

import com.puppycrawl.tools.checkstyle.TreeWalkerAuditEvent;
import com.puppycrawl.tools.checkstyle.TreeWalkerFilter;
import com.puppycrawl.tools.checkstyle.api.AuditEvent;
import com.puppycrawl.tools.checkstyle.api.CheckstyleException;
import com.puppycrawl.tools.checkstyle.api.FileSetCheck;
import com.puppycrawl.tools.checkstyle.api.Filter;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Collections;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.SortedSet;
import java.util.TreeSet;
import java.util.function.UnaryOperator;

/** All the filters of a Checker. Each is asked about every violation, since several may hide the same one. */
final class Suppressors {
    private final List<Suppressor> all = new ArrayList<>();
    private final Set<Object> rejected = Collections.newSetFromMap(new IdentityHashMap<>());
    private SortedSet<Object> heldBack = new TreeSet<>();

    /** A stand-in for a filter of the Checker. It lets everything through, and notes what `hides` is to say. */
    Filter watch(Filter filter, UnaryOperator<AuditEvent> asShown) {
        Suppressor suppressor = new Suppressor(filter);
        all.add(suppressor);
        return event -> {
            if (!suppressor.accept(asShown.apply(event), event.getFileName())) {
                rejected.add(Compat.violation(event));
            }
            return true;
        };
    }

    /** What a TreeWalker's filters reject stays out of its result, where it could displace another walker's equal. */
    @SuppressWarnings("unchecked")
    void watchFiltersIn(FileSetCheck check) {
        Object field = Compat.is(check, "TreeWalker") ? Compat.field(check, "filters") : null;
        if (!(field instanceof Set)) {
            return;
        }
        Set<TreeWalkerFilter> filters = (Set<TreeWalkerFilter>) field;
        List<Suppressor> own = new ArrayList<>();
        filters.forEach(filter -> own.add(new Suppressor(filter)));
        all.addAll(own);
        filters.clear();
        filters.add(event -> {
            boolean isAccepted = true;
            for (Suppressor suppressor : own) {
                isAccepted &= suppressor.accept(event, Compat.fileName(event));
            }
            if (!isAccepted) {
                rejected.add(Compat.violation(event));
                heldBack.add(Compat.violation(event));
            }
            return isAccepted;
        });
    }

    /** The violations that the TreeWalkers have rejected, and the Checker's filters have yet to see. */
    SortedSet<Object> takeHeldBack() {
        SortedSet<Object> taken = heldBack;
        heldBack = new TreeSet<>();
        return taken;
    }

    boolean hides(Object violation) {
        return rejected.contains(violation);
    }

    void forgetFile() {
        rejected.clear();
        heldBack.clear();
        all.forEach(Suppressor::forgetFile);
    }

    /** `hidden` numbers the hidden violations that count. Only with `lists` does each description name its own. */
    List<Object> describe(SourceFile file, Map<Object, Integer> hidden, boolean lists)
            throws CheckstyleException, IOException {
        List<Object> descriptions = new ArrayList<>();
        for (Suppressor suppressor : all) {
            suppressor.explain(file, (description, events) -> {
                List<Integer> numbers = new ArrayList<>();
                events.forEach(event -> numbers.add(hidden.get(violationOf(event))));
                numbers.removeIf(number -> number == null);
                description.put("count", numbers.size());
                description.put("hidden", lists ? numbers : Collections.emptyList());
                descriptions.add(description);
            });
        }
        return descriptions;
    }

    private static Object violationOf(Object event) {
        return event instanceof AuditEvent
                ? Compat.violation((AuditEvent) event)
                : Compat.violation((TreeWalkerAuditEvent) event);
    }
}
