package diffcheckstyle;

import java.io.IOException;
import java.net.URL;
import java.net.URLConnection;
import java.net.URLStreamHandler;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * Serves Checkstyle's DTDs from its jar. A release fetches a DTD whose public id it does not know from the network, be
 * it for the configuration, the suppressions or an import control, and none of those loaders can be reached.
 */
final class LocalDtds extends URLStreamHandler {
    private static final Pattern NAME =
            Pattern.compile(".*/(configuration|suppressions|import_control|packages)_1_(\\d)(\\w*)\\.dtd");

    /** It keeps Java's own handler, which URLs made relative to it inherit. */
    private final URL standard;

    private LocalDtds(URL standard) {
        this.standard = standard;
    }

    static void install() throws IOException {
        LocalDtds http = new LocalDtds(new URL("http://localhost"));
        LocalDtds https = new LocalDtds(new URL("https://localhost"));
        URL.setURLStreamHandlerFactory(scheme -> scheme.equals("http") ? http : scheme.equals("https") ? https : null);
    }

    @Override
    protected URLConnection openConnection(URL url) throws IOException {
        Matcher name = NAME.matcher(url.getPath());
        // An old release reads a newer file with the newest DTD that it has.
        for (int minor = name.matches() ? Integer.parseInt(name.group(2)) : -1; minor >= 0; minor--) {
            String folder = name.group(1).equals("import_control") ? "checks/imports/" : "";
            URL local = ClassLoader.getSystemResource(
                    "com/puppycrawl/tools/checkstyle/" + folder + name.group(1) + "_1_" + minor + name.group(3) + ".dtd");
            if (local != null) {
                return local.openConnection();
            }
        }
        return new URL(standard, url.toString()).openConnection();
    }
}
