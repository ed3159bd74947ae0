package diffcheckstyle;

import com.puppycrawl.tools.checkstyle.api.FilterSet;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;

/**
 * The parts of a filter that decide on their own: the entries of a suppressions file, or else the whole filter.
 *
 * <p>Checkstyle matches every entry's `files` pattern against the path for every violation, and a pattern such as
 * `.+/generated/.+` is slow to fail. So that is done once for each file.
 */
final class Entries {
    /** The attributes of an entry, and the fields that keep them. */
    private static final Map<String, Object> FIELDS = Json.object(
            "files", "fileRegexp", "checks", "checkRegexp", "message", "messageRegexp", "id", "moduleId",
            "lines", "linesCsv", "columns", "columnsCsv", "query", "xpathQuery");

    /** Each with its `files`, if it has one. */
    private final Map<Object, Object> patterns = new IdentityHashMap<>();
    private final Map<String, List<Object>> byFile = new HashMap<>();

    Entries(Object filter) {
        boolean hasFile = Compat.is(filter, "filters.SuppressionFilter")
                || Compat.is(filter, "filters.SuppressionXpathFilter");
        Object inner = hasFile ? Compat.field(filter, "filters") : null;
        Object all = inner instanceof FilterSet ? ((FilterSet) inner).getFilters() : inner;
        for (Object entry : all instanceof Collection ? (Collection<?>) all : Collections.singleton(filter)) {
            Object own = Compat.is(entry, "filters.SuppressionSingleFilter") ? Compat.field(entry, "filter") : null;
            patterns.put(entry, Compat.field(own == null ? entry : own, "fileRegexp"));
        }
    }

    static Map<String, Object> attributesOf(Object entry) {
        Map<String, Object> attributes = Json.object();
        FIELDS.forEach((name, field) -> attributes.compute(name, (key, none) -> Compat.field(entry, (String) field)));
        return attributes;
    }

    List<Object> mayApplyTo(String file) {
        return byFile.computeIfAbsent(file, this::matching);
    }

    private List<Object> matching(String file) {
        List<Object> matching = new ArrayList<>();
        patterns.forEach((entry, pattern) -> {
            if (!(pattern instanceof Pattern) || isFound((Pattern) pattern, file)) {
                matching.add(entry);
            }
        });
        return matching;
    }

    /** Newer releases also try a Windows path with forward slashes. */
    private static boolean isFound(Pattern pattern, String file) {
        return pattern.matcher(file).find() || file.contains("\\") && pattern.matcher(file.replace('\\', '/')).find();
    }
}
