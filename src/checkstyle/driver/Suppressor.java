package diffcheckstyle;

import com.puppycrawl.tools.checkstyle.TreeWalkerAuditEvent;
import com.puppycrawl.tools.checkstyle.TreeWalkerFilter;
import com.puppycrawl.tools.checkstyle.api.AuditEvent;
import com.puppycrawl.tools.checkstyle.api.CheckstyleException;
import com.puppycrawl.tools.checkstyle.api.Configuration;
import com.puppycrawl.tools.checkstyle.api.Filter;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.BiConsumer;

/** One of the user's filters. It notes what it hides in the current file, and can say by what. */
final class Suppressor {
    private final Object filter;
    private final Entries entries;
    private final Marks marks;
    /** The events that each entry, or the filter as a whole, has rejected. */
    private final Map<Object, List<Object>> rejected = new LinkedHashMap<>();

    /** Takes the description of a mark or of a part of the rules, and the events that it hides. */
    interface Listener extends BiConsumer<Map<String, Object>, List<Object>> {}

    Suppressor(Object filter) {
        this.filter = filter;
        boolean isSlow = Compat.is(filter, "filters.SuppressWithPlainTextCommentFilter");
        entries = new Entries(isSlow ? new PlainTextFilterShortcut((Filter) filter) : filter);
        marks = Compat.is(filter, "filters.SuppressWarningsFilter") ? new Annotations(filter) : Comments.of(filter);
    }

    static boolean accepts(Object filter, Object event) {
        return event instanceof AuditEvent
                ? ((Filter) filter).accept((AuditEvent) event)
                : ((TreeWalkerFilter) filter).accept((TreeWalkerAuditEvent) event);
    }

    static List<Object> between(int firstLine, int lastLine, List<Object> events) {
        List<Object> within = new ArrayList<>(events);
        within.removeIf(event -> {
            int line = event instanceof AuditEvent
                    ? ((AuditEvent) event).getLine()
                    : ((TreeWalkerAuditEvent) event).getLine();
            return line < firstLine || line > lastLine;
        });
        return within;
    }

    boolean accept(Object event, String fileName) {
        boolean isAccepted = true;
        for (Object entry : entries.mayApplyTo(fileName)) {
            if (!accepts(entry, event)) {
                Object part = entry instanceof PlainTextFilterShortcut ? filter : entry;
                rejected.computeIfAbsent(part, key -> new ArrayList<>()).add(event);
                isAccepted = false;
            }
        }
        return isAccepted;
    }

    void forgetFile() {
        rejected.clear();
        if (marks != null) {
            marks.forgetFile();
        }
    }

    /** Tells of every mark in the file, and of each part of the rules that hides something there. */
    void explain(SourceFile file, Listener listener) throws CheckstyleException, IOException {
        if (marks != null) {
            rejected.put(filter, marks.explain(file, rejected.getOrDefault(filter, Collections.emptyList()), listener));
        }
        for (Map.Entry<Object, List<Object>> each : rejected.entrySet()) {
            if (!each.getValue().isEmpty()) {
                listener.accept(describe(each.getKey()), each.getValue());
            }
        }
    }

    private Map<String, Object> describe(Object part) throws CheckstyleException {
        if (part != filter) {
            String name = part instanceof Filter ? "suppress" : "suppress-xpath";
            return Json.object("form", "entry", "name", name, "properties", Entries.attributesOf(part));
        }
        Configuration module = (Configuration) Compat.field(filter, "configuration");
        return module == null
                ? Json.object("form", "entry", "name", filter.getClass().getName(), "properties", Json.object())
                : Json.object("form", "entry", "name", module.getName(), "properties", Rules.propertiesOf(module));
    }
}
