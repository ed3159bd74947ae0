package diffcheckstyle.maven;

import javax.inject.Named;
import javax.inject.Singleton;
import org.apache.maven.AbstractMavenLifecycleParticipant;
import org.apache.maven.execution.MavenSession;
import org.apache.maven.model.Plugin;
import org.apache.maven.model.PluginExecution;
import org.apache.maven.project.MavenProject;

/**
 * With `extensions`, takes Checkstyle's own executions out of the lifecycle. Each gets a phase that does not exist, and
 * from which phases.ts reads the one that it had.
 */
@Named("diff-checkstyle-replacement")
@Singleton
public final class Replacement extends AbstractMavenLifecycleParticipant {
    private static final String PREFIX = "diff-checkstyle-replaces-";

    @Override
    public void afterProjectsRead(MavenSession session) {
        for (MavenProject module : session.getProjects()) {
            Plugin checkstyle = module.getPlugin(Answer.PLUGIN);
            if (checkstyle != null) {
                checkstyle.getExecutions().forEach(Replacement::unbind);
            }
        }
    }

    private static void unbind(PluginExecution execution) {
        String phase = execution.getPhase() == null ? "verify" : execution.getPhase();
        execution.setPhase(phase.startsWith(PREFIX) ? phase : PREFIX + phase);
    }
}
