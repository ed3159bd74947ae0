package diffcheckstyle;

import com.puppycrawl.tools.checkstyle.Checker;
import com.puppycrawl.tools.checkstyle.api.AuditEvent;
import com.puppycrawl.tools.checkstyle.api.AuditListener;
import com.puppycrawl.tools.checkstyle.api.CheckstyleException;
import com.puppycrawl.tools.checkstyle.api.FileSetCheck;
import com.puppycrawl.tools.checkstyle.api.Filter;
import com.puppycrawl.tools.checkstyle.api.SeverityLevel;
import java.io.File;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Collections;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.SortedSet;
import java.util.regex.Pattern;

/** A Checker for one thread at a time. It checks {@link Copy} files and collects what passes the user's filters. */
final class CopyChecker extends Checker implements AuditListener {
    private final TreeRecorder.Recording recording = TreeRecorder.Recording.forThisThread();
    private final Suppressors suppressors = new Suppressors();
    private List<File> files = Collections.emptyList();
    private final Pattern ignoredChecks;
    private LineFilter lineFilter;
    private List<Object> violations;
    /** Those that the user's filters hide, each with its number. */
    private final Map<Object, Integer> hidden = new IdentityHashMap<>();
    /** Their descriptions; null unless the task asks for them. */
    private List<Object> revealed;
    private SourceFile source;
    /** The unabridged name of the file whose violations are being fired; events have `basedir` cut off. */
    private String firing;
    /** Checkstyle starts no file that an exclusion filter or `fileExtensions` rules out. */
    private int started;
    private boolean isReusable = true;

    CopyChecker(Rules rules) throws CheckstyleException, IOException {
        ignoredChecks = rules.ignoredChecks;
        setModuleClassLoader(Checker.class.getClassLoader());
        configure(rules.runnable());
        setHaltOnException(true);
        addListener(this);
    }

    Object check(List<File> copies, String charset, LineFilter filter, boolean reveals) throws Throwable {
        files = copies;
        lineFilter = filter;
        violations = new ArrayList<>();
        revealed = reveals ? new ArrayList<>() : null;
        source = null;
        started = 0;
        suppressors.forgetFile();
        setCharset(charset);
        try {
            process(copies);
            boolean isAlone = copies.size() == 1 && source != null;
            return Json.object(
                    "violations", violations,
                    "hidden", reveals ? revealed : Collections.emptyList(),
                    "suppressors", isAlone ? suppressors.describe(source, hidden, reveals) : Collections.emptyList(),
                    "dropped", filter.dropped(),
                    "tree", violations.isEmpty() && !reveals ? null : Trees.encode(recording.tree),
                    "files", started);
        } catch (Throwable failure) {
            isReusable = isSyntaxError(failure);
            throw failure;
        } finally {
            recording.clear();
            hidden.clear();
            suppressors.forgetFile();
        }
    }

    /** Checks that were interrupted in the middle of a file keep that file's state. */
    boolean isReusable() {
        return isReusable;
    }

    /** The parser fails before any check has seen the tree. */
    private static boolean isSyntaxError(Throwable failure) {
        return String.valueOf(failure.getCause()).contains("occurred while parsing file");
    }

    @Override
    public void addFileSetCheck(FileSetCheck check) {
        suppressors.watchFiltersIn(check);
        super.addFileSetCheck(new ReusedCheck(check, file -> source = file));
    }

    /** The two standard filters that read the file get the copy's name; all others the checkout's. */
    @Override
    public void addFilter(Filter filter) {
        boolean readsFile = Compat.is(filter, "filters.SuppressWithPlainTextCommentFilter")
                || Compat.is(filter, "filters.SuppressWithNearbyTextFilter");
        super.addFilter(suppressors.watch(filter, event -> readsFile ? Compat.renamed(event, this, copyPath()) : event));
    }

    @Override
    @SuppressWarnings({"rawtypes", "unchecked"}) // The element type changed its name in 8.42.
    public void fireErrors(String fileName, SortedSet errors) {
        for (Object violation : errors) {
            if (Compat.sourceName(violation).equals(getClass().getName())) {
                // A file that cannot be read becomes a violation of the Checker's own, which a filter could hide.
                throw new IllegalStateException("it could not be read: " + Compat.arguments(violation));
            }
        }
        firing = fileName;
        for (File file : files) {
            // Older releases of Translation name a file by the path that they read it from.
            if (file.getPath().equals(fileName)) {
                firing = file.getAbsolutePath();
            }
        }
        super.fireErrors(firing, errors);
        super.fireErrors(firing, (SortedSet) suppressors.takeHeldBack());
    }

    private String copyPath() {
        for (File file : files) {
            if (file.getAbsolutePath().equals(firing)) {
                return file.getPath();
            }
        }
        // Translation reports a missing file on its folder.
        return files.get(0).getParentFile().getPath();
    }

    @Override
    public void addError(AuditEvent event) {
        if (event.getSeverityLevel() == SeverityLevel.IGNORE || ignoredChecks.matcher(event.getSourceName()).matches()) {
            return;
        }
        Object violation = Compat.violation(event);
        if (suppressors.hides(violation)) {
            if (hidden.putIfAbsent(violation, hidden.size()) == null && revealed != null) {
                revealed.add(describe(event, violation));
            }
        } else if (lineFilter.accept(event)) {
            violations.add(describe(event, violation));
        }
    }

    private Object describe(AuditEvent event, Object violation) {
        boolean isOnlyFile = files.size() == 1 && files.get(0).getAbsolutePath().equals(firing);
        return Json.object(
                "file", isOnlyFile ? null : firing,
                "line", event.getLine(),
                "column", event.getColumn(),
                "characterIndex", Compat.characterIndex(violation),
                "tokenType", Compat.tokenType(violation),
                "severity", event.getSeverityLevel().getName(),
                "className", event.getSourceName(),
                "moduleId", event.getModuleId(),
                "key", Compat.key(violation),
                "message", event.getMessage(),
                "values", Compat.arguments(violation),
                "walker", recording.walkerOf.get(violation));
    }

    @Override
    public void addException(AuditEvent event, Throwable failure) {
        throw new IllegalStateException(failure);
    }

    @Override
    public void auditStarted(AuditEvent event) {}

    @Override
    public void auditFinished(AuditEvent event) {}

    @Override
    public void fileStarted(AuditEvent event) {
        started++;
    }

    @Override
    public void fileFinished(AuditEvent event) {}
}
