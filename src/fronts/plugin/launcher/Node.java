package diffcheckstyle.plugin;

import java.io.File;
import java.io.IOException;
import java.util.Locale;
import java.util.Scanner;

/** The machine's own Node, and the artifact that stands in for it. */
public final class Node {
    private static final int OLDEST = Integer.parseInt(Installation.fact("oldestNode"));
    private static final String SYSTEM = System.getProperty("os.name").toLowerCase(Locale.ROOT);
    private static final boolean IS_WINDOWS = SYSTEM.startsWith("windows");

    static final String PROGRAM = IS_WINDOWS ? "node.exe" : "node";

    private Node() {
    }

    /** The first on the PATH that is new enough, or null. */
    public static String onPath() {
        String path = System.getenv("PATH");
        for (String folder : (path == null ? "" : path).split(File.pathSeparator)) {
            File program = new File(folder, PROGRAM);
            if (program.isAbsolute() && program.canExecute() && majorVersionOf(program) >= OLDEST) {
                return program.getPath();
            }
        }
        return null;
    }

    /** Its classifier is `process.platform` and `process.arch` of the Node in it. */
    public static String artifact() {
        String platform = IS_WINDOWS ? "win32" : SYSTEM.startsWith("mac") ? "darwin" : SYSTEM;
        String architecture = System.getProperty("os.arch").replaceAll("amd64|x86_64", "x64").replace("aarch64", "arm64");
        return Installation.fact("runtime") + ":" + platform + "-" + architecture;
    }

    static IOException failure(String what, String reason) {
        return new IOException("Cannot run " + what + ": " + reason.trim() + "\n" + cure());
    }

    static String cure() {
        return "Put Node " + OLDEST + " or later on the PATH.";
    }

    private static int majorVersionOf(File program) {
        try (Scanner output = new Scanner(new ProcessBuilder(program.getPath(), "--version").start().getInputStream())) {
            String major = output.findInLine("(?<=^v)\\d+");
            return major == null ? 0 : Integer.parseInt(major);
        } catch (IOException unusable) {
            return 0;
        }
    }
}
