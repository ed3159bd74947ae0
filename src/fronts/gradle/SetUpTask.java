package diffcheckstyle.gradle;

import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.util.Collections;
import java.util.Map;
import java.util.concurrent.Callable;
import org.gradle.api.DefaultTask;
import org.gradle.api.Project;
import org.gradle.api.file.RegularFileProperty;
import org.gradle.api.plugins.quality.Checkstyle;
import org.gradle.api.tasks.OutputFile;
import org.gradle.api.tasks.TaskAction;
import org.gradle.api.tasks.UntrackedTask;

/** Describes a project's Checkstyle tasks. Each project has one, since none may resolve another's dependencies. */
@UntrackedTask(because = "It is quicker than finding out whether its answer has changed.")
public abstract class SetUpTask extends DefaultTask {
    static final String NAME = "diffCheckstyleSetUp";

    /** Gives the JSON. Null in a project without Checkstyle tasks. */
    private Callable<?> description;

    public SetUpTask() {
        Project project = getProject();
        getFile().set(project.getLayout().getBuildDirectory().file("tmp/" + NAME + "/set-up.json"));
        // Gradle asks for this when all projects are configured, and while it still lets one look at their tasks.
        dependsOn((Callable<Object>) () -> prepare(project));
    }

    @OutputFile
    public abstract RegularFileProperty getFile();

    @TaskAction
    public void write() throws Exception {
        String json = description == null ? "{\"tasks\":[]}" : description.call().toString();
        Files.write(getFile().get().getAsFile().toPath(), json.getBytes(StandardCharsets.UTF_8));
    }

    /** Returns what must be built first: the rules, and the custom checks. */
    private Object prepare(Project project) {
        if (project.getTasks().withType(Checkstyle.class).isEmpty()) {
            return Collections.emptyList();
        }
        project.apply(Collections.singletonMap("from", SetUpTask.class.getResource("describe.gradle")));
        Map<?, ?> described = (Map<?, ?>) project.getExtensions().getExtraProperties().get("diffCheckstyleDescribed");
        description = (Callable<?>) described.get("json");
        return described.get("needs");
    }
}
