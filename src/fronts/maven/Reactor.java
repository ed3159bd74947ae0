package diffcheckstyle.maven;

import diffcheckstyle.plugin.Verdict;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.WeakHashMap;
import org.apache.maven.execution.MavenSession;
import org.apache.maven.model.Plugin;
import org.apache.maven.model.PluginExecution;
import org.apache.maven.plugin.MojoExecution;
import org.apache.maven.project.MavenProject;

/**
 * Maven runs a goal once in each module, and the change is checked once for them all: in the first module, or else as
 * soon as the build's own checks are compiled. A module fails for its violations when its turn comes. If it has had
 * its turn, or gets none, the module at hand fails for it.
 */
final class Reactor {
    /** By the build's request, since each thread of a parallel build has a session of its own. */
    private static final Map<Object, Map<String, Reactor>> ALL = new WeakHashMap<>();

    Verdict verdict;

    private final List<MavenProject> modules;
    /** The folders of the modules whose turn is still to come. */
    private final Set<String> waiting = new HashSet<>();
    /** The folders of those that skip the check, or have failed already. */
    private final Set<String> settled = new HashSet<>();
    private boolean isWanted;

    private Reactor(List<MavenProject> modules, MojoExecution execution) {
        this.modules = modules;
        for (MavenProject module : modules) {
            if (runs(module, execution)) {
                waiting.add(folderOf(module));
            }
        }
    }

    static synchronized Reactor of(MavenSession session, MojoExecution execution) {
        return ALL.computeIfAbsent(session.getRequest(), request -> new HashMap<>()).computeIfAbsent(
                execution.getGoal() + "@" + execution.getExecutionId(),
                key -> new Reactor(session.getProjects(), execution));
    }

    static String folderOf(MavenProject module) {
        return module.getBasedir().getPath();
    }

    /** Notes that it is a module's turn, and returns whether the change is to be checked now. */
    boolean arrive(MavenProject module, boolean isSkipped) {
        waiting.remove(folderOf(module));
        if (isSkipped) {
            settled.add(folderOf(module));
        }
        isWanted |= !isSkipped;
        List<MavenProject> later = modules.subList(modules.indexOf(module) + 1, modules.size());
        boolean canWait = later.stream().map(Reactor::folderOf).anyMatch(waiting::contains);
        return isWanted && verdict == null && !(canWait && lacksOwnChecks());
    }

    /** Whether the module at hand is to fail. */
    boolean takeFailure() {
        if (verdict.failure == null || verdict.failingModules.isEmpty()) {
            return verdict.failure != null;
        }
        boolean isDue = false;
        for (String folder : verdict.failingModules) {
            isDue |= !waiting.contains(folder) && settled.add(folder);
        }
        return isDue;
    }

    /** Whether Checkstyle's plugin depends on a module that is not built yet. */
    private boolean lacksOwnChecks() {
        Set<String> needed = new HashSet<>();
        modules.stream().map(Answer::pluginOf).filter(Objects::nonNull).forEach(plugin -> plugin.getDependencies()
                .forEach(dependency -> needed.add(dependency.getGroupId() + ":" + dependency.getArtifactId())));
        return modules.stream().anyMatch(module ->
                needed.contains(module.getGroupId() + ":" + module.getArtifactId()) && module.getArtifact().getFile() == null);
    }

    /** In doubt it does not, for then another module fails in its place. */
    private static boolean runs(MavenProject module, MojoExecution execution) {
        if (execution.getMojoDescriptor().isAggregator()) {
            return false;
        }
        if (execution.getSource() == MojoExecution.Source.CLI) {
            return true;
        }
        Plugin plugin = module.getPlugin(execution.getPlugin().getKey());
        PluginExecution own = plugin == null ? null : plugin.getExecutionsAsMap().get(execution.getExecutionId());
        if (own == null || !own.getGoals().contains(execution.getGoal())) {
            return false;
        }
        String phase = own.getPhase() == null ? execution.getMojoDescriptor().getPhase() : own.getPhase();
        return Objects.equals(phase, execution.getLifecyclePhase());
    }
}
