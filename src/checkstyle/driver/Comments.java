package diffcheckstyle;

import com.puppycrawl.tools.checkstyle.TreeWalkerAuditEvent;
import com.puppycrawl.tools.checkstyle.TreeWalkerFilter;
import com.puppycrawl.tools.checkstyle.api.AuditEvent;
import com.puppycrawl.tools.checkstyle.api.FileContents;
import diffcheckstyle.SourceFile.Piece;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.Paths;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.StringJoiner;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.UnaryOperator;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** The marks of a filter that goes by patterns: in comments if it stands in a TreeWalker, or else in whole lines. */
final class Comments implements Marks {
    /** What Checkstyle's four such filters call the pattern that suppresses. */
    private static final List<String> PATTERNS = Arrays.asList("offCommentFormat", "commentFormat", "nearbyTextPattern");
    private static final Pattern MEANT_AS_MARK = Pattern.compile("^\\s*(//|/\\*|@)|(?i)checkstyle");
    private static final List<Object> NONE = Collections.emptyList();
    /** An empty line may end a region. */
    private static final String NO_MARK = "_";
    /** A filter remembers the last path that it read. */
    private static final AtomicLong VARIANTS = new AtomicLong();

    private final Object filter;
    private final Pattern off;
    private final Pattern on;
    private final boolean readsComments;
    private final boolean skipsBlocks;
    private final boolean skipsLines;

    private static final class Mark {
        final Piece piece;
        final boolean isOn;
        final Map<String, Object> description;

        Mark(Piece piece, boolean isOn, Map<String, Object> description) {
            this.piece = piece;
            this.isOn = isOn;
            this.description = description;
        }
    }

    private Comments(Object filter, Pattern off) {
        this.filter = filter;
        this.off = off;
        Object closing = Compat.field(filter, "onCommentFormat");
        on = closing instanceof Pattern ? (Pattern) closing : null;
        readsComments = filter instanceof TreeWalkerFilter;
        skipsBlocks = Boolean.FALSE.equals(Compat.field(filter, "checkC"));
        skipsLines = Boolean.FALSE.equals(Compat.field(filter, "checkCPP"));
    }

    /** Null for any other filter. */
    static Comments of(Object filter) {
        for (String name : PATTERNS) {
            Object pattern = Compat.field(filter, name);
            if (pattern instanceof Pattern) {
                return new Comments(filter, (Pattern) pattern);
            }
        }
        return null;
    }

    @Override
    public List<Object> explain(SourceFile file, List<Object> rejected, Suppressor.Listener listener) throws IOException {
        List<Mark> all = marksIn(file);
        if (all.isEmpty()) {
            return rejected;
        }
        List<Object> anyway = readsComments ? NONE : hiddenWithoutMarks(all, file, rejected);
        List<Object> byMarks = new ArrayList<>(rejected);
        byMarks.removeAll(new HashSet<>(anyway));
        for (int i = 0; i < all.size(); i++) {
            Mark mark = all.get(i);
            List<Mark> later = all.subList(i + 1, all.size());
            listener.accept(mark.description, mark.isOn ? NONE : hiddenBy(mark, later, file, byMarks));
        }
        return anyway;
    }

    /** A region is surely over at the first end that captures the same, so the filter is asked about nothing further. */
    private List<Object> hiddenBy(Mark mark, List<Mark> later, SourceFile file, List<Object> events) throws IOException {
        List<Mark> kept = new ArrayList<>(Collections.singleton(mark));
        if (on == null) {
            return hiddenWith(kept, file, events);
        }
        for (Mark end : later) {
            if (!end.isOn) {
                continue;
            }
            kept.add(end);
            if (end.description.get("names").equals(mark.description.get("names"))) {
                return hiddenWith(kept, file, Suppressor.between(mark.piece.line, end.piece.line, events));
            }
        }
        return hiddenWith(kept, file, Suppressor.between(mark.piece.line, Integer.MAX_VALUE, events));
    }

    private List<Mark> marksIn(SourceFile file) {
        List<Mark> marks = new ArrayList<>();
        Matcher opening = off.matcher("");
        for (Piece piece : readsComments ? file.comments() : file.lines()) {
            if (piece.isBlock ? skipsBlocks : skipsLines) {
                continue;
            }
            if (opening.reset(piece.text).find()) {
                String written = readsComments ? piece.text : writtenAround(opening, piece.line, file);
                if (written != null) {
                    marks.add(new Mark(piece, false, describe(on == null ? "nearby" : "off", piece, opening, written)));
                }
            } else if (on != null && !marks.isEmpty()) {
                Matcher closing = on.matcher(piece.text);
                if (closing.find()) {
                    marks.add(new Mark(piece, true, describe("on", piece, closing, closing.group())));
                }
            }
        }
        return marks;
    }

    /** Null where a pattern exempts a kind of code, as Google's rules do with text blocks. Nobody wrote that as a mark. */
    private String writtenAround(Matcher match, int line, SourceFile file) {
        for (Piece comment : file.comments()) {
            int end = match.end() - comment.column;
            if (comment.line == line && end > 0 && end <= comment.text.length()) {
                boolean matchesCodeAlone = off.matcher(file.line(line).substring(0, comment.column)).find();
                return matchesCodeAlone && !MEANT_AS_MARK.matcher(match.group()).find() ? null : comment.text;
            }
        }
        return !file.isJava() || MEANT_AS_MARK.matcher(match.group()).find() ? match.group() : null;
    }

    private Map<String, Object> describe(String form, Piece piece, Matcher match, String written) {
        StringJoiner names = new StringJoiner(" ");
        for (int group = 1; group <= match.groupCount(); group++) {
            names.add(match.group(group) == null ? "" : match.group(group));
        }
        return Json.object(
                "form", form, "filter", off.pattern(), "line", piece.line,
                "match", match.group().trim(), "names", names.toString().trim(), "written", written.trim());
    }

    /** Those of the events that the filter rejects when the file has only some marks, which are in order. */
    private List<Object> hiddenWith(List<Mark> kept, SourceFile file, List<Object> events) throws IOException {
        if (readsComments) {
            FileContents contents = contentsWith(kept, file);
            return rejected(events, event -> Compat.withContents((TreeWalkerAuditEvent) event, contents));
        }
        String[] lines = new String[kept.get(kept.size() - 1).piece.line];
        Arrays.fill(lines, NO_MARK);
        kept.forEach(mark -> lines[mark.piece.line - 1] = mark.piece.text);
        return hiddenIn(lines, file, events);
    }

    private List<Object> hiddenWithoutMarks(List<Mark> all, SourceFile file, List<Object> events) throws IOException {
        String[] lines = file.text.toLinesArray();
        all.stream().filter(mark -> !mark.isOn).forEach(mark -> lines[mark.piece.line - 1] = NO_MARK);
        return Arrays.stream(lines).anyMatch(off.asPredicate()) ? hiddenIn(lines, file, events) : NONE;
    }

    private List<Object> hiddenIn(String[] lines, SourceFile file, List<Object> events) throws IOException {
        if (events.isEmpty()) {
            return events;
        }
        Path variant = Paths.get(file.copy.getPath()).resolveSibling("variant-" + VARIANTS.incrementAndGet());
        try {
            Files.write(variant, Arrays.asList(lines));
            return rejected(events, event -> Compat.renamed((AuditEvent) event, this, variant.toString()));
        } finally {
            Files.deleteIfExists(variant);
        }
    }

    private static FileContents contentsWith(List<Mark> marks, SourceFile file) {
        FileContents contents = new FileContents(file.text);
        for (Mark mark : marks) {
            Piece piece = mark.piece;
            if (piece.isBlock) {
                Compat.reportBlockComment(contents, piece.line, piece.column, piece.column + piece.text.length() - 1);
            } else {
                contents.reportSingleLineComment(piece.line, piece.column);
            }
        }
        return contents;
    }

    private List<Object> rejected(List<Object> events, UnaryOperator<Object> inVariant) {
        List<Object> rejected = new ArrayList<>(events);
        rejected.removeIf(event -> Suppressor.accepts(filter, inVariant.apply(event)));
        return rejected;
    }
}
