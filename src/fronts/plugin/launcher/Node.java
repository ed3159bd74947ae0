package diffcheckstyle.plugin;

import java.io.File;
import java.io.IOException;
import java.util.Locale;
import java.util.Scanner;

/** The machine's own Node, and the artifact that stands in for it. */
public final class Node {
    private static final String OLDEST = Installation.fact("oldestNode");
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
            if (program.isAbsolute() && program.canExecute() && rankOf(versionOf(program)) >= rankOf(OLDEST)) {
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

    private static String versionOf(File program) {
        try (Scanner output = new Scanner(new ProcessBuilder(program.getPath(), "--version").start().getInputStream())) {
            String version = output.findInLine("(?<=^v)\\d+\\.\\d+");
            return version == null ? "0" : version;
        } catch (IOException unusable) {
            return "0";
        }
    }

    private static int rankOf(String version) {
        String[] parts = (version + ".0").split("\\.");
        return Integer.parseInt(parts[0]) * 1000 + Integer.parseInt(parts[1]);
    }
}
