package diffcheckstyle.maven;

import java.util.Objects;
import javax.inject.Named;
import javax.inject.Singleton;
import org.apache.maven.AbstractMavenLifecycleParticipant;
import org.apache.maven.execution.MavenSession;
import org.apache.maven.model.Build;
import org.apache.maven.model.Plugin;
import org.apache.maven.model.PluginExecution;
import org.apache.maven.model.PluginManagement;
import org.apache.maven.project.MavenProject;

/**
 * With `extensions`, takes Checkstyle's own executions out of the lifecycle. Each gets a phase that does not exist, and
 * from which phases.ts reads the one that it had.
 */
@Named("diff-checkstyle-replacement")
@Singleton
public final class Replacement extends AbstractMavenLifecycleParticipant {
    private static final String PREFIX = "diff-checkstyle-replaces-";
    private static final String OURS = "org.diffcheckstyle:diff-checkstyle-maven-plugin";

    @Override
    public void afterProjectsRead(MavenSession session) {
        for (MavenProject module : session.getProjects()) {
            Plugin checkstyle = module.getPlugin(Answer.PLUGIN);
            if (checkstyle != null) {
                checkstyle.getExecutions().forEach(Replacement::unbind);
            }
        }
        session.getProjects().stream().map(module -> module.getPlugin(OURS)).filter(Objects::nonNull).findFirst()
                .ifPresent(ours -> session.getProjects().forEach(module -> manage(ours, module.getBuild())));
    }

    /** Maven looks a goal's prefix up in the first module, which is often one of rules that has no parent. */
    private static void manage(Plugin ours, Build build) {
        PluginManagement management = build.getPluginManagement() == null ? new PluginManagement() : build.getPluginManagement();
        if (!build.getPlugins().contains(ours) && !management.getPlugins().contains(ours)) {
            management.addPlugin(ours);
            management.flushPluginMap();
            build.setPluginManagement(management);
        }
    }

    private static void unbind(PluginExecution execution) {
        String phase = execution.getPhase() == null ? "verify" : execution.getPhase();
        execution.setPhase(phase.startsWith(PREFIX) ? phase : PREFIX + phase);
    }
}
