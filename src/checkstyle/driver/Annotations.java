package diffcheckstyle;

import com.puppycrawl.tools.checkstyle.checks.SuppressWarningsHolder;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;

/** The values of `@SuppressWarnings`. Checkstyle keeps those of the last Java file in a list for each thread. */
final class Annotations implements Marks {
    private static final String PREFIX = "checkstyle:";
    private static final List<String> FIELDS = Arrays.asList("checkName", "firstLine", "lastLine");

    private final Object filter;
    private final ThreadLocal<?> holder = (ThreadLocal<?>) Compat.field(new SuppressWarningsHolder(), "ENTRIES");

    Annotations(Object filter) {
        this.filter = filter;
    }

    @Override
    public List<Object> explain(SourceFile file, List<Object> rejected, Suppressor.Listener listener) {
        List<Object> live = values();
        List<Object> all = new ArrayList<>(live);
        // A later release may name the fields otherwise, which must not keep its files from being checked.
        if (all.isEmpty() || FIELDS.stream().anyMatch(name -> Compat.field(all.get(0), name) == null)) {
            return rejected;
        }
        for (Object value : all) {
            live.clear();
            live.add(value);
            String name = (String) Compat.field(value, "checkName");
            int target = (Integer) Compat.field(value, "firstLine");
            List<Object> hidden = Suppressor.between(target, (Integer) Compat.field(value, "lastLine"), rejected);
            hidden.removeIf(event -> Suppressor.accepts(filter, event));
            int line = file.lineWith(name, file.lineWith("SuppressWarnings", target));
            String written = file.line(line).contains(PREFIX + name) ? PREFIX + name : name;
            listener.accept(Json.object(
                    "form", "annotation", "filter", "", "line", line, "target", target,
                    "match", name, "names", name, "written", written), hidden);
        }
        live.clear();
        live.addAll(all);
        return Collections.emptyList();
    }

    /** Otherwise they would also hold in the next file, if that is not Java. */
    @Override
    public void forgetFile() {
        values().clear();
    }

    @SuppressWarnings("unchecked")
    private List<Object> values() {
        Object values = holder == null ? null : holder.get();
        return values == null ? new ArrayList<>() : (List<Object>) values;
    }
}
