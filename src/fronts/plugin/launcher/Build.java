package diffcheckstyle.plugin;

import java.io.File;
import java.util.List;

/** What a run needs from the Maven or Gradle around it. The message of an exception is shown to the user. */
public interface Build {
    void debug(String line);

    void info(String line);

    void warn(String line);

    /** Writes into a folder what the Maven extension or the Gradle init script would write. */
    void describe(File into) throws Exception;

    /** The jars for some `group:artifact:version[:classifier]`, and for what they need. */
    List<File> fetch(List<String> coordinates) throws Exception;
}
