package diffcheckstyle.gradle;

import diffcheckstyle.plugin.Installation;
import diffcheckstyle.plugin.Node;
import java.io.File;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import org.gradle.api.Plugin;
import org.gradle.api.Project;
import org.gradle.api.Task;
import org.gradle.api.plugins.quality.Checkstyle;
import org.gradle.api.provider.ListProperty;
import org.gradle.api.provider.Property;
import org.gradle.api.provider.Provider;
import org.gradle.api.provider.ValueSource;
import org.gradle.api.provider.ValueSourceParameters;
import org.gradle.api.specs.Spec;
import org.gradle.api.tasks.TaskProvider;

/** One task in the root project checks the whole change, wherever the plugin is applied. */
public class DiffCheckstylePlugin implements Plugin<Project> {
    private static final String CHECK = "diffCheckstyle";
    private static final String REPORT = "reports/checkstyle/checkstyle-result.xml";

    /** The block `diffCheckstyle` of the root project. */
    public interface Options {
        /** Compare with the merge base of this commit, in place of the default branch. */
        Property<String> getBase();

        /** What `.diff-checkstyle.yml` needs from the build's repositories, as `group:artifact:version`. */
        ListProperty<String> getArtifacts();
    }

    /** The configuration cache lets nothing but a value source start a program, and asks it again in every build. */
    public abstract static class NodeOnPath implements ValueSource<String, ValueSourceParameters.None> {
        @Override
        public String obtain() {
            return Node.onPath();
        }
    }

    @Override
    public void apply(Project project) {
        Project root = project.getRootProject();
        if (root.getExtensions().findByName(CHECK) != null) {
            return;
        }
        Options options = root.getExtensions().create(CHECK, Options.class);
        TaskProvider<RunTask> check = register(root, CHECK, "check", options);
        check.configure(task -> task.setDescription("Fails on the Checkstyle violations that the change brought."));
        register(root, CHECK + "Fix", "fix", options)
                .configure(task -> task.setDescription("Fixes the Checkstyle violations that the change brought."));

        Spec<Task> isNamed = new IsNamed(root.getGradle().getStartParameter().getTaskNames());
        root.allprojects(each -> {
            each.getTasks().register(SetUpTask.NAME, SetUpTask.class);
            each.getPluginManager().withPlugin("lifecycle-base",
                    applied -> each.getTasks().named("check").configure(task -> task.dependsOn(check)));
            each.getTasks().withType(Checkstyle.class).configureEach(task -> {
                task.onlyIf(Installation.fact("replacedTask"), isNamed);
                // Whatever ran Checkstyle's task still gets a check.
                if (!isNamed.isSatisfiedBy(task)) {
                    task.finalizedBy(check);
                }
            });
        });
    }

    private static TaskProvider<RunTask> register(Project root, String name, String goal, Options options) {
        return root.getTasks().register(name, RunTask.class, task -> {
            task.setGroup("verification");
            task.getGoal().set(goal);
            task.getBase().convention(root.getProviders().gradleProperty(CHECK + ".base").orElse(options.getBase()));
            task.getTop().set(root.getProjectDir());
            task.getStore().set(new File(root.getGradle().getGradleUserHomeDir(), "caches/diff-checkstyle"));
            Provider<String> node = root.getProviders().of(NodeOnPath.class, source -> { });
            task.getNode().set(node);
            task.getArtifacts().set(root.provider(() -> Artifacts.resolve(wanted(root, options, node), root)));
            task.getModules().set(byFolder(root, each -> each == root ? each.getName() : each.getPath()));
            task.getReports().set(byFolder(root, each -> each.getLayout().getBuildDirectory().file(REPORT).get().getAsFile()));
            root.allprojects(each -> task.getSetUps().from(each.getTasks().named(SetUpTask.NAME)));
        });
    }

    private static <T> Provider<Map<String, T>> byFolder(Project root, Function<Project, T> valueOf) {
        return root.provider(() -> {
            Map<String, T> values = new LinkedHashMap<>();
            root.getAllprojects().forEach(each -> values.put(each.getProjectDir().getPath(), valueOf.apply(each)));
            return values;
        });
    }

    /** Under the configuration cache a running task cannot resolve anything, so all that it may ask for comes first. */
    private static List<String> wanted(Project root, Options options, Provider<String> node) {
        List<String> wanted = new ArrayList<>(options.getArtifacts().get());
        if (!node.isPresent()) {
            wanted.add(Node.artifact());
        }
        if (root.getAllprojects().stream().noneMatch(each -> each.getPluginManager().hasPlugin("checkstyle"))) {
            wanted.addAll(Artifacts.inPlaceOfBundled());
        }
        return wanted;
    }

    /** Checkstyle's own task still checks all files when the command line names it. */
    private static final class IsNamed implements Spec<Task> {
        private final List<String> names;

        IsNamed(List<String> names) {
            this.names = new ArrayList<>(names);
        }

        @Override
        public boolean isSatisfiedBy(Task task) {
            return names.stream().anyMatch(name -> name.equals(task.getName()) || task.getPath().endsWith(":" + name)
                    || task.getPath().equals(name));
        }
    }
}
