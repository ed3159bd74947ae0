package diffcheckstyle.gradle;

import diffcheckstyle.plugin.Installation;
import java.io.File;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.gradle.api.JavaVersion;
import org.gradle.api.Project;
import org.gradle.api.artifacts.Configuration;
import org.gradle.api.artifacts.ConfigurationContainer;
import org.gradle.api.artifacts.ModuleDependency;
import org.gradle.api.attributes.Usage;
import org.gradle.api.attributes.java.TargetJvmEnvironment;

/** Jars from the root project's repositories, or else from those of its plugins. */
public final class Artifacts {
    private final Map<String, List<File>> jars = new HashMap<>();
    private final Map<String, String> problems = new HashMap<>();

    /** A failure counts only if the jars are then asked for. */
    static Artifacts resolve(List<String> coordinates, Project root) {
        Artifacts artifacts = new Artifacts();
        for (String coordinate : coordinates) {
            artifacts.add(coordinate, root.getConfigurations(), root);
            if (!artifacts.jars.containsKey(coordinate)) {
                artifacts.add(coordinate, root.getBuildscript().getConfigurations(), root);
            }
        }
        return artifacts;
    }

    /** The release that runs where this Java is too old for the bundled one. */
    static List<String> inPlaceOfBundled() {
        int java = Integer.parseInt(JavaVersion.current().getMajorVersion());
        String[] byJava = Installation.fact("releaseByJava").split(",");
        return java < byJava.length ? Collections.singletonList(byJava[java]) : Collections.emptyList();
    }

    List<File> named(List<String> coordinates) {
        List<File> files = new ArrayList<>();
        for (String coordinate : coordinates) {
            if (!jars.containsKey(coordinate)) {
                throw new IllegalStateException(problems.getOrDefault(coordinate, "it must know of that beforehand. Add "
                        + "`diffCheckstyle { artifacts.add(\"" + coordinate + "\") }` to the root project"));
            }
            files.addAll(jars.get(coordinate));
        }
        return files;
    }

    private void add(String coordinate, ConfigurationContainer configurations, Project root) {
        ModuleDependency dependency = (ModuleDependency) root.getDependencies().create(coordinate);
        // Checkstyle 8 asks for the JDK's tools.jar, and custom checks ask for a Checkstyle of their own.
        dependency.exclude(Collections.singletonMap("group", "com.sun"));
        dependency.exclude(Collections.singletonMap("group", "com.puppycrawl.tools"));
        Configuration configuration = configurations.detachedConfiguration(dependency);
        configuration.getAttributes()
                .attribute(Usage.USAGE_ATTRIBUTE, root.getObjects().named(Usage.class, Usage.JAVA_RUNTIME))
                .attribute(TargetJvmEnvironment.TARGET_JVM_ENVIRONMENT_ATTRIBUTE,
                        root.getObjects().named(TargetJvmEnvironment.class, TargetJvmEnvironment.STANDARD_JVM));
        try {
            jars.put(coordinate, new ArrayList<>(configuration.resolve()));
        } catch (RuntimeException problem) {
            Throwable reason = problem.getCause() == null ? problem : problem.getCause();
            problems.merge(coordinate, String.valueOf(reason.getMessage()), (first, second) -> first + "\n" + second);
        }
    }
}
