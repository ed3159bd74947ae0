package diffcheckstyle.plugin;

import java.io.BufferedInputStream;
import java.io.File;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collections;
import java.util.Comparator;
import java.util.ResourceBundle;
import java.util.UUID;
import java.util.stream.Stream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipInputStream;

/** Unpacks the bundle and the runtime, each once. Their paths stay the same, which Java's start-up archives need. */
public final class Installation {
    private final Path store;

    Installation(File store) {
        this.store = store.toPath().toAbsolutePath().normalize();
    }

    /** What scripts/plugins.ts wrote down when it packed the plugin. */
    public static String fact(String name) {
        return ResourceBundle.getBundle("diffcheckstyle.plugin.facts").getString(name);
    }

    File script() throws IOException {
        try (InputStream zip = Installation.class.getResourceAsStream("bundle.zip")) {
            return unpacked(zip, "bundle-" + fact("digest"), "dist/plugin.js");
        }
    }

    File runtime(Build build) throws IOException {
        File jar;
        try {
            jar = build.fetch(Collections.singletonList(Node.artifact())).get(0);
        } catch (Exception problem) {
            throw new IOException("This machine has no Node that is new enough, and the build cannot get "
                    + Node.artifact() + " in its place: " + problem.getMessage() + "\n" + Node.cure()
                    + " Or publish that artifact beside the plugin.");
        }
        try (InputStream zip = Files.newInputStream(jar.toPath())) {
            return unpacked(zip, jar.getName().replace(".jar", "-" + jar.length()), Node.PROGRAM);
        }
    }

    /** The folder is filled under another name and renamed when whole, so that no other build sees half of it. */
    private File unpacked(InputStream zip, String name, String main) throws IOException {
        Path folder = store.resolve(name);
        File wanted = folder.resolve(main).toFile();
        if (wanted.isFile()) {
            return wanted;
        }
        Path draft = null;
        try {
            store.toFile().mkdirs();
            draft = Files.createDirectory(store.resolve("draft-" + UUID.randomUUID()));
            extract(zip, draft);
            draft.resolve(main).toFile().setExecutable(true, false);
            if (!wanted.isFile()) {
                remove(folder);
                Files.move(draft, folder);
            }
        } catch (IOException problem) {
            // Another build may have been first.
            if (!wanted.isFile()) {
                throw new IOException("Cannot unpack into " + folder + " (" + problem + "). Check the permissions and "
                        + "the free space there.");
            }
        } finally {
            remove(draft);
        }
        return wanted;
    }

    private static void extract(InputStream zip, Path folder) throws IOException {
        ZipInputStream entries = new ZipInputStream(new BufferedInputStream(zip, 1 << 16));
        for (ZipEntry entry = entries.getNextEntry(); entry != null; entry = entries.getNextEntry()) {
            Path file = folder.resolve(entry.getName()).normalize();
            if (!entry.isDirectory() && file.startsWith(folder)) {
                Files.createDirectories(file.getParent());
                Files.copy(entries, file);
            }
        }
    }

    private static void remove(Path folder) throws IOException {
        if (folder != null && Files.exists(folder)) {
            try (Stream<Path> paths = Files.walk(folder)) {
                paths.sorted(Comparator.reverseOrder()).forEach(path -> path.toFile().delete());
            }
        }
    }
}
