package diffcheckstyle.gradle;

import diffcheckstyle.plugin.Build;
import diffcheckstyle.plugin.Launcher;
import diffcheckstyle.plugin.Verdict;
import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.util.List;
import java.util.Map;
import java.util.UUID;
import org.gradle.api.DefaultTask;
import org.gradle.api.GradleException;
import org.gradle.api.file.ConfigurableFileCollection;
import org.gradle.api.logging.LogLevel;
import org.gradle.api.provider.MapProperty;
import org.gradle.api.provider.Property;
import org.gradle.api.tasks.InputFiles;
import org.gradle.api.tasks.Internal;
import org.gradle.api.tasks.TaskAction;
import org.gradle.api.tasks.UntrackedTask;
import org.gradle.api.tasks.VerificationException;
import org.gradle.api.tasks.options.Option;

/** `diffCheckstyle` and `diffCheckstyleFix`. */
@UntrackedTask(because = "The base may have moved, which Gradle cannot see.")
public abstract class RunTask extends DefaultTask implements Build {
    @Internal
    @Option(option = "base", description = "Compare with the merge base of this commit, in place of the default branch.")
    public abstract Property<String> getBase();

    @Internal
    protected abstract Property<String> getGoal();

    @Internal
    protected abstract Property<File> getTop();

    @Internal
    protected abstract Property<File> getStore();

    @Internal
    protected abstract Property<String> getNode();

    @Internal
    protected abstract Property<Artifacts> getArtifacts();

    /** The projects' names, by their folders. */
    @Internal
    protected abstract MapProperty<String, String> getModules();

    @Internal
    protected abstract MapProperty<String, File> getReports();

    @InputFiles
    protected abstract ConfigurableFileCollection getSetUps();

    @TaskAction
    public void run() {
        Verdict verdict;
        try {
            verdict = new Launcher(this, getStore().get()).run(
                    getNode().getOrNull(), "Gradle", getGoal().get(), getBase().getOrNull(), getTop().get(), getModules().get());
            for (Map.Entry<String, File> report : getReports().get().entrySet()) {
                verdict.writeXml(report.getKey(), report.getValue());
            }
        } catch (IOException problem) {
            throw new GradleException(problem.getMessage());
        }
        if (!verdict.report.isEmpty()) {
            getLogger().log(verdict.failure == null ? LogLevel.LIFECYCLE : LogLevel.ERROR, String.join("\n", verdict.report));
        }
        if (verdict.failure != null) {
            throw new VerificationException(verdict.failure);
        }
    }

    @Override
    public void describe(File into) throws IOException {
        for (File setUp : getSetUps()) {
            Files.copy(setUp.toPath(), new File(into, UUID.randomUUID() + ".json").toPath());
        }
    }

    @Override
    public List<File> fetch(List<String> coordinates) {
        return getArtifacts().get().named(coordinates);
    }

    @Override
    public void debug(String line) {
        getLogger().info(line);
    }

    @Override
    public void info(String line) {
        getLogger().lifecycle(line);
    }

    @Override
    public void warn(String line) {
        getLogger().warn("warning: " + line);
    }
}
