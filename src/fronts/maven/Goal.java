package diffcheckstyle.maven;

import diffcheckstyle.plugin.Build;
import diffcheckstyle.plugin.Launcher;
import diffcheckstyle.plugin.Node;
import diffcheckstyle.plugin.Verdict;
import java.io.File;
import java.io.IOException;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.apache.maven.execution.MavenSession;
import org.apache.maven.plugin.AbstractMojo;
import org.apache.maven.plugin.MojoExecution;
import org.apache.maven.plugin.MojoExecutionException;
import org.apache.maven.plugin.MojoFailureException;
import org.apache.maven.project.MavenProject;
import org.apache.maven.project.ProjectBuilder;
import org.eclipse.aether.RepositorySystem;

/** The goals `check` and `fix`. Maven sets the fields, as goal.xml tells it. */
public final class Goal extends AbstractMojo implements Build {
    String base;
    boolean skip;
    MavenSession session;
    MavenProject project;
    MojoExecution execution;
    ProjectBuilder projectBuilder;
    RepositorySystem repositories;

    @Override
    public void execute() throws MojoExecutionException, MojoFailureException {
        // In a POM, `checkstyle.skip` is a setting of the rules. On the command line it asks for a build without a check.
        boolean isSkipped = skip || Boolean.parseBoolean(session.getUserProperties().getProperty("checkstyle.skip"));
        if (isSkipped) {
            info("The check is skipped.");
        }
        Reactor reactor = Reactor.of(session, execution);
        synchronized (reactor) {
            try {
                if (reactor.arrive(project, isSkipped)) {
                    reactor.verdict = run();
                }
                if (reactor.verdict != null) {
                    // `clean` may have come to this module since.
                    writeXml(reactor.verdict, project);
                    conclude(reactor);
                }
            } catch (IOException problem) {
                throw new MojoExecutionException(problem.getMessage());
            }
        }
    }

    private Verdict run() throws IOException {
        Map<String, String> modules = new LinkedHashMap<>();
        session.getProjects().forEach(module -> modules.put(Reactor.folderOf(module), module.getArtifactId()));
        File store = new File(session.getRepositorySession().getLocalRepository().getBasedir(), ".cache/diff-checkstyle");
        File top = session.getTopLevelProject().getBasedir();
        Verdict verdict = new Launcher(this, store).run(Node.onPath(), "Maven", execution.getGoal(), base, top, modules);
        for (MavenProject module : session.getProjects()) {
            writeXml(verdict, module);
        }
        if (verdict.failure == null) {
            verdict.report.forEach(this::info);
        }
        return verdict;
    }

    private void conclude(Reactor reactor) throws MojoFailureException {
        if (reactor.takeFailure()) {
            // The first module that fails shows the whole report, since Maven may come to no other.
            reactor.verdict.report.forEach(getLog()::error);
            reactor.verdict.report.clear();
            throw new MojoFailureException(reactor.verdict.failure);
        }
    }

    private static void writeXml(Verdict verdict, MavenProject module) throws IOException {
        verdict.writeXml(Reactor.folderOf(module), new File(module.getBuild().getDirectory(), "checkstyle-result.xml"));
    }

    @Override
    public void describe(File into) throws IOException {
        new Question(into).answer(session, projectBuilder, repositories);
    }

    @Override
    public List<File> fetch(List<String> coordinates) throws Exception {
        return Jars.named(coordinates, project, session.getRepositorySession(), repositories);
    }

    @Override
    public void debug(String line) {
        getLog().debug(line);
    }

    @Override
    public void info(String line) {
        getLog().info(line);
    }

    @Override
    public void warn(String line) {
        getLog().warn(line);
    }
}
