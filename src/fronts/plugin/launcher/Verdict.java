package diffcheckstyle.plugin;

import java.io.File;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** What a run ends with. Modules go by their folders, as the request spelt them. */
public final class Verdict {
    /** The lines of the command line's report. */
    public final List<String> report = new ArrayList<>();
    /** Why the build must fail, or null. */
    public String failure;
    /** Empty if the failure is not only that of some modules. */
    public final List<String> failingModules = new ArrayList<>();

    final Map<String, String> xmlByModule = new HashMap<>();

    public void writeXml(String module, File file) throws IOException {
        String xml = xmlByModule.get(module);
        if (xml != null) {
            // Unlike Files.createDirectories, this accepts a build folder that is a link.
            file.getParentFile().mkdirs();
            Files.write(file.toPath(), xml.getBytes(StandardCharsets.UTF_8));
        }
    }
}
