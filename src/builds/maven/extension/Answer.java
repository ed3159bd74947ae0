package diffcheckstyle.maven;

import java.io.File;
import java.io.IOException;
import java.io.Writer;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.Properties;
import java.util.Set;
import org.apache.maven.model.Model;
import org.apache.maven.model.Parent;
import org.apache.maven.model.Plugin;
import org.apache.maven.model.PluginManagement;
import org.apache.maven.model.io.xpp3.MavenXpp3Writer;
import org.apache.maven.project.MavenProject;
import org.codehaus.plexus.util.xml.Xpp3Dom;
import org.eclipse.aether.artifact.Artifact;

/** Writes answer.xml, and beside it each module's effective POM and each published parent as it was declared. */
final class Answer {
    static final String PLUGIN = "org.apache.maven.plugins:maven-checkstyle-plugin";

    private final File folder;
    private final Jars jars;
    private final Properties userProperties;
    private final Xpp3Dom answer = new Xpp3Dom("answer");
    private final Set<String> writtenParents = new HashSet<>();
    private int writtenModels;

    Answer(File folder, Jars jars, Properties userProperties) {
        this.folder = folder;
        this.jars = jars;
        this.userProperties = userProperties;
    }

    void write(Modules modules) throws IOException {
        for (MavenProject project : modules.all) {
            answer.addChild(describe(project));
            addParents(project);
        }
        modules.problems.forEach(problem -> add(answer, "problem", problem));
        Files.write(new File(folder, "answer.xml").toPath(), answer.toString().getBytes(StandardCharsets.UTF_8));
    }

    private Xpp3Dom describe(MavenProject project) throws IOException {
        Xpp3Dom module = new Xpp3Dom("module");
        add(module, "pom", project.getFile().getPath());
        add(module, "effectivePom", save(withUserProperties(withoutBulk(project.getModel()))));
        // In a parallel build, another thread may be adding to them.
        new ArrayList<>(project.getCompileSourceRoots()).forEach(root -> add(module, "sourceRoot", root));
        new ArrayList<>(project.getTestCompileSourceRoots()).forEach(root -> add(module, "testSourceRoot", root));
        Plugin plugin = pluginOf(project);
        if (plugin != null) {
            module.addChild(describe(jars.of(plugin, project)));
        }
        return module;
    }

    private Xpp3Dom describe(Jars.ClassPath classPath) {
        Xpp3Dom element = new Xpp3Dom("classPath");
        add(element, "release", classPath.release);
        add(element, "problem", classPath.problem);
        classPath.releaseJars.forEach(jar -> add(element, "releaseJar", jar.getFile().getPath()));
        classPath.otherJars.forEach(jar -> add(element, "jar", jar.getFile().getPath()));
        classPath.modules.forEach(module -> add(element, "module", module.getFile().getPath()));
        if (classPath.hasRange || classPath.otherJars.stream().anyMatch(Artifact::isSnapshot)) {
            add(answer, "changing", "a dependency of the Checkstyle plugin");
        }
        return element;
    }

    private void addParents(MavenProject project) throws IOException {
        for (MavenProject child = project; child.getParent() != null; child = child.getParent()) {
            MavenProject parent = child.getParent();
            // Only a parent among the project's own files has a file.
            if (parent.getFile() != null || !writtenParents.add(parent.getId())) {
                continue;
            }
            add(answer, "publishedParent", save(withoutBulk(parent.getOriginalModel())));
            Parent declared = child.getOriginalModel().getParent();
            if (parent.getArtifact().isSnapshot() || (declared != null && Jars.isRange(declared.getVersion()))) {
                add(answer, "changing", "the parent " + parent.getId());
            }
        }
    }

    /** Published parents pin the plugin's version whether or not a project uses it, so that alone does not count. */
    static Plugin pluginOf(MavenProject project) {
        Plugin declared = project.getPlugin(PLUGIN);
        PluginManagement management = project.getPluginManagement();
        if (declared != null || management == null) {
            return declared;
        }
        Plugin managed = management.getPluginsAsMap().get(PLUGIN);
        boolean isSetUp = managed != null && (managed.getConfiguration() != null || !managed.getDependencies().isEmpty());
        return isSetUp ? managed : null;
    }

    /** With its managed dependencies, a large build's effective POMs have tens of megabytes. */
    private static Model withoutBulk(Model model) {
        Model copy = model.clone();
        copy.setDependencyManagement(null);
        copy.setDependencies(null);
        copy.setDevelopers(null);
        copy.setContributors(null);
        return copy;
    }

    /** Those that stand in for the plugin's parameters are in no POM. */
    private Model withUserProperties(Model model) {
        for (String name : userProperties.stringPropertyNames()) {
            if (name.matches("checkstyle\\.[\\w.]+")) {
                model.addProperty(name, userProperties.getProperty(name));
            }
        }
        return model;
    }

    private String save(Model model) throws IOException {
        File file = new File(folder, writtenModels++ + ".pom");
        model.setModelEncoding("UTF-8");
        try (Writer writer = Files.newBufferedWriter(file.toPath())) {
            new MavenXpp3Writer().write(writer, model);
        }
        return file.getName();
    }

    private static void add(Xpp3Dom parent, String name, String value) {
        if (value != null) {
            Xpp3Dom child = new Xpp3Dom(name);
            child.setValue(value);
            parent.addChild(child);
        }
    }
}
