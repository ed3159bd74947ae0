package diffcheckstyle.maven;

import java.io.File;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.apache.maven.RepositoryUtils;
import org.apache.maven.model.Plugin;
import org.apache.maven.project.MavenProject;
import org.eclipse.aether.RepositoryException;
import org.eclipse.aether.RepositorySystem;
import org.eclipse.aether.RepositorySystemSession;
import org.eclipse.aether.artifact.Artifact;
import org.eclipse.aether.artifact.DefaultArtifact;
import org.eclipse.aether.collection.CollectRequest;
import org.eclipse.aether.graph.Dependency;
import org.eclipse.aether.graph.Exclusion;
import org.eclipse.aether.repository.RemoteRepository;
import org.eclipse.aether.resolution.ArtifactDescriptorRequest;
import org.eclipse.aether.resolution.ArtifactResult;
import org.eclipse.aether.resolution.DependencyRequest;
import org.eclipse.aether.resolution.VersionRangeRequest;
import org.eclipse.aether.version.Version;

/** Resolves what the Checkstyle plugin runs with, from the repositories in which the build looks for plugins. */
final class Jars {
    private static final String GROUP = "com.puppycrawl.tools";
    private static final String ARTIFACT = "checkstyle";
    /** Custom checks depend on a Checkstyle of their own, which must not replace the chosen one. */
    private static final Exclusion OTHER_CHECKSTYLE = new Exclusion(GROUP, ARTIFACT, "*", "*");
    /** Checkstyle 8 asks for the JDK's tools.jar, which later JDKs lack and no check needs. */
    private static final Exclusion JDK_TOOLS = new Exclusion("com.sun", "tools", "*", "*");

    private final RepositorySystemSession session;
    private final RepositorySystem system;
    private final List<String> releasesAtHand;
    private final Map<String, MavenProject> modules = new HashMap<>();
    private final Map<Object, List<Artifact>> resolved = new HashMap<>();

    /** The class path of the plugin in one module. */
    static final class ClassPath {
        String release;
        List<Artifact> releaseJars = Collections.emptyList();
        List<Artifact> otherJars = Collections.emptyList();
        /** They are not built, so they have no jar. */
        final Set<MavenProject> modules = new LinkedHashSet<>();
        boolean hasRange;
        String problem;
    }

    Jars(RepositorySystemSession session, RepositorySystem system, List<MavenProject> all, List<String> releasesAtHand) {
        this.session = session;
        this.system = system;
        this.releasesAtHand = releasesAtHand;
        for (MavenProject module : all) {
            modules.put(module.getGroupId() + ":" + module.getArtifactId() + ":" + module.getVersion(), module);
        }
    }

    ClassPath of(Plugin plugin, MavenProject project) {
        ClassPath classPath = new ClassPath();
        List<RemoteRepository> repositories = project.getRemotePluginRepositories();
        try {
            classPath.otherJars = resolve(withoutModules(plugin.getDependencies(), classPath), repositories);
            Dependency checkstyle = checkstyleOf(plugin, repositories);
            if (checkstyle != null) {
                addRelease(checkstyle, repositories, classPath);
            }
        } catch (RepositoryException problem) {
            classPath.problem = problem.getMessage();
        }
        return classPath;
    }

    /** The jars for some `group:artifact:version[:classifier]`, and for what they need, from any repository of a module. */
    static List<File> named(List<String> coordinates, MavenProject project, RepositorySystemSession session,
            RepositorySystem system) throws RepositoryException {
        List<Dependency> dependencies = new ArrayList<>();
        for (String coordinate : coordinates) {
            String[] parts = (coordinate + ":").split(":", -1);
            Artifact artifact = new DefaultArtifact(parts[0], parts[1], parts[3], "jar", parts[2]);
            dependencies.add(new Dependency(artifact, "runtime").setExclusions(Arrays.asList(OTHER_CHECKSTYLE, JDK_TOOLS)));
        }
        Set<RemoteRepository> repositories = new LinkedHashSet<>(project.getRemotePluginRepositories());
        repositories.addAll(project.getRemoteProjectRepositories());
        Jars jars = new Jars(session, system, Collections.emptyList(), Collections.emptyList());
        List<File> files = new ArrayList<>();
        jars.resolve(dependencies, new ArrayList<>(repositories)).forEach(artifact -> files.add(artifact.getFile()));
        return files;
    }

    static boolean isRange(String version) {
        return version != null && version.matches("[\\[(].*|LATEST|RELEASE");
    }

    /** A module of the build is replaced by what it needs in turn. */
    private List<Dependency> withoutModules(List<org.apache.maven.model.Dependency> declared, ClassPath classPath) {
        List<Dependency> dependencies = new ArrayList<>();
        for (org.apache.maven.model.Dependency each : declared) {
            Dependency dependency = RepositoryUtils.toDependency(each, session.getArtifactTypeRegistry());
            if (isCheckstyle(dependency) || dependency.getScope().matches("test|provided")) {
                continue;
            }
            MavenProject module = modules.get(each.getGroupId() + ":" + each.getArtifactId() + ":" + each.getVersion());
            if (module == null) {
                List<Exclusion> exclusions = new ArrayList<>(dependency.getExclusions());
                exclusions.add(OTHER_CHECKSTYLE);
                dependencies.add(dependency.setExclusions(exclusions));
                classPath.hasRange |= isRange(each.getVersion());
            } else if (classPath.modules.add(module)) {
                dependencies.addAll(withoutModules(module.getDependencies(), classPath));
            }
        }
        return dependencies;
    }

    /** The one that the build names, or else the one that the plugin brings. */
    private Dependency checkstyleOf(Plugin plugin, List<RemoteRepository> repositories) throws RepositoryException {
        for (org.apache.maven.model.Dependency each : plugin.getDependencies()) {
            Dependency dependency = RepositoryUtils.toDependency(each, session.getArtifactTypeRegistry());
            if (isCheckstyle(dependency)) {
                return dependency;
            }
        }
        if (plugin.getVersion() == null) {
            return null;
        }
        Artifact artifact = new DefaultArtifact(plugin.getGroupId(), plugin.getArtifactId(), "jar", plugin.getVersion());
        ArtifactDescriptorRequest request = new ArtifactDescriptorRequest(artifact, repositories, null);
        List<Dependency> own = system.readArtifactDescriptor(session, request).getDependencies();
        return own.stream().filter(Jars::isCheckstyle).findFirst().orElse(null);
    }

    private void addRelease(Dependency checkstyle, List<RemoteRepository> repositories, ClassPath classPath)
            throws RepositoryException {
        Artifact wanted = checkstyle.getArtifact();
        Version newest = system.resolveVersionRange(session, new VersionRangeRequest(wanted, repositories, null))
                .getHighestVersion();
        classPath.hasRange |= isRange(wanted.getVersion());
        classPath.release = newest == null ? null : newest.toString();
        if (newest == null || releasesAtHand.contains(classPath.release) || releasesAtHand.contains("all")) {
            return;
        }
        try {
            Dependency release = new Dependency(wanted.setVersion(classPath.release), "runtime")
                    .setExclusions(Collections.singleton(JDK_TOOLS));
            classPath.releaseJars = resolve(Collections.singletonList(release), repositories);
        } catch (RepositoryException problem) {
            // The caller has other ways to get a release.
        }
    }

    private List<Artifact> resolve(List<Dependency> dependencies, List<RemoteRepository> repositories)
            throws RepositoryException {
        if (!resolved.containsKey(dependencies)) {
            DependencyRequest request = new DependencyRequest(new CollectRequest(dependencies, null, repositories), null);
            List<Artifact> artifacts = new ArrayList<>();
            for (ArtifactResult result : system.resolveDependencies(session, request).getArtifactResults()) {
                artifacts.add(result.getArtifact());
            }
            resolved.put(dependencies, artifacts);
        }
        return resolved.get(dependencies);
    }

    private static boolean isCheckstyle(Dependency dependency) {
        Artifact artifact = dependency.getArtifact();
        return GROUP.equals(artifact.getGroupId()) && ARTIFACT.equals(artifact.getArtifactId());
    }
}
