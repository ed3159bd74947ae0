package diffcheckstyle;

import java.io.IOException;
import java.util.List;

/** The comments or annotations that a filter obeys. To learn what one hides, the filter is shown that one alone. */
interface Marks {
    /** Tells of each mark in a file, with those of the rejected events that it hides. Returns those that need no mark. */
    List<Object> explain(SourceFile file, List<Object> rejected, Suppressor.Listener listener) throws IOException;

    default void forgetFile() {}
}
