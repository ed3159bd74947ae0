package diffcheckstyle;

import com.puppycrawl.tools.checkstyle.api.FileText;
import java.io.File;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** The file that was checked, with its comments. Checkstyle shows a filter those only along with a violation. */
final class SourceFile {
    private static final String CODE = "[^\"'/]++";
    private static final String TEXT_BLOCK = "\"\"\"(?:[^\"\\\\]++|\\\\.|\"(?!\"\"))*+\"\"\"";
    private static final String STRING = "\"(?:[^\"\\\\\\n]++|\\\\.)*+\"";
    private static final String CHARACTER = "'(?:[^'\\\\\\n]++|\\\\.)*+'";
    private static final String COMMENT = "(//[^\\n]*+|/\\*.*?\\*/)";
    private static final Pattern TOKEN =
            Pattern.compile(String.join("|", CODE, TEXT_BLOCK, STRING, CHARACTER, COMMENT), Pattern.DOTALL);

    final File copy;
    final FileText text;
    private List<Piece> comments;

    /** A line, or the part of a comment that stands on one. */
    static final class Piece {
        final int line;
        final int column;
        final String text;
        final boolean isBlock;

        Piece(int line, int column, String text, boolean isBlock) {
            this.line = line;
            this.column = column;
            this.text = text;
            this.isBlock = isBlock;
        }
    }

    SourceFile(File copy, FileText text) {
        this.copy = copy;
        this.text = text;
    }

    boolean isJava() {
        return copy.getName().endsWith(".java");
    }

    String line(int number) {
        return text.get(number - 1);
    }

    /** The first line from `start` on that has the word, or else `start`. */
    int lineWith(String word, int start) {
        for (int line = start; line <= text.size(); line++) {
            if (line(line).contains(word)) {
                return line;
            }
        }
        return start;
    }

    List<Piece> lines() {
        List<Piece> lines = new ArrayList<>();
        for (int line = 1; line <= text.size(); line++) {
            lines.add(new Piece(line, 0, line(line), false));
        }
        return lines;
    }

    List<Piece> comments() {
        if (comments == null) {
            comments = new ArrayList<>();
            if (isJava()) {
                findComments(String.join("\n", text.toLinesArray()));
            }
        }
        return comments;
    }

    private void findComments(String all) {
        int line = 1;
        int lineStart = 0;
        for (Matcher token = TOKEN.matcher(all); token.find(); ) {
            if (token.start(1) < 0) {
                continue;
            }
            while (lineStart + line(line).length() < token.start()) {
                lineStart += line(line++).length() + 1;
            }
            String[] parts = token.group().split("\n");
            for (int i = 0; i < parts.length; i++) {
                int column = i == 0 ? token.start() - lineStart : 0;
                comments.add(new Piece(line + i, column, parts[i], parts[0].startsWith("/*")));
            }
        }
    }
}
