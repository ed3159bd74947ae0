package diffcheckstyle;

import com.puppycrawl.tools.checkstyle.api.AuditEvent;
import com.puppycrawl.tools.checkstyle.api.Filter;
import java.util.BitSet;
import java.util.regex.Pattern;

/** The generated patch filter: it keeps the violations on given lines, and counts the others. */
final class LineFilter implements Filter {
    private final boolean keepsAll;
    private final BitSet lines = new BitSet();
    private final Pattern keptChecks;
    private int dropped;

    /** The lines are `*`, or ranges such as `3-5,9-9`. The pattern is for classes and module ids. */
    LineFilter(String ranges, String keptChecks) {
        keepsAll = ranges.equals("*");
        this.keptChecks = Pattern.compile(keptChecks, Pattern.CASE_INSENSITIVE);
        for (String range : keepsAll || ranges.isEmpty() ? new String[0] : ranges.split(",")) {
            String[] ends = range.split("-");
            lines.set(Integer.parseInt(ends[0]), Integer.parseInt(ends[1]) + 1);
        }
    }

    @Override
    public boolean accept(AuditEvent event) {
        boolean isKept = keepsAll
                || event.getLine() > 0 && lines.get(event.getLine())
                || keptChecks.matcher(event.getSourceName()).matches()
                || event.getModuleId() != null && keptChecks.matcher(event.getModuleId()).matches();
        dropped += isKept ? 0 : 1;
        return isKept;
    }

    int dropped() {
        return dropped;
    }
}
