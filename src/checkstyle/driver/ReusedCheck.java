package diffcheckstyle;

import com.puppycrawl.tools.checkstyle.api.CheckstyleException;
import com.puppycrawl.tools.checkstyle.api.Configuration;
import com.puppycrawl.tools.checkstyle.api.Context;
import com.puppycrawl.tools.checkstyle.api.FileSetCheck;
import com.puppycrawl.tools.checkstyle.api.FileText;
import com.puppycrawl.tools.checkstyle.api.MessageDispatcher;
import java.io.File;
import java.util.Arrays;
import java.util.SortedSet;
import java.util.function.Consumer;

/** A check that outlives its audit. A Checker destroys its checks after each one, and here each task is an audit. */
final class ReusedCheck implements FileSetCheck {
    private static final String BYTE_ORDER_MARK = "\uFEFF";

    private final FileSetCheck check;
    private final Consumer<SourceFile> onFile;
    private final boolean parsesJava;

    ReusedCheck(FileSetCheck check, Consumer<SourceFile> onFile) {
        this.check = check;
        this.onFile = onFile;
        parsesJava = Compat.is(check, "TreeWalker");
    }

    @Override
    public void destroy() {}

    /** The parser takes a byte-order mark for a syntax error, so it alone does not get to see one. */
    @Override
    @SuppressWarnings({"rawtypes", "unchecked"}) // The element type changed its name in 8.42.
    public SortedSet process(File file, FileText text) throws CheckstyleException {
        onFile.accept(new SourceFile(file, text));
        if (!parsesJava || text.size() == 0 || !text.get(0).startsWith(BYTE_ORDER_MARK)) {
            return check.process(file, text);
        }
        String[] lines = text.toLinesArray();
        lines[0] = lines[0].substring(BYTE_ORDER_MARK.length());
        return check.process(file, new FileText(file, Arrays.asList(lines)));
    }

    @Override
    public void configure(Configuration configuration) throws CheckstyleException {
        check.configure(configuration);
    }

    @Override
    public void contextualize(Context context) throws CheckstyleException {
        check.contextualize(context);
    }

    @Override
    public void setMessageDispatcher(MessageDispatcher dispatcher) {
        check.setMessageDispatcher(dispatcher);
    }

    @Override
    public void init() {
        check.init();
    }

    @Override
    public void beginProcessing(String charset) {
        check.beginProcessing(charset);
    }

    @Override
    public void finishProcessing() {
        check.finishProcessing();
    }
}
