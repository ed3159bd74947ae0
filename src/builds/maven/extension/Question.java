package diffcheckstyle.maven;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.util.List;
import org.apache.maven.execution.MavenSession;
import org.apache.maven.project.ProjectBuilder;
import org.eclipse.aether.RepositorySystem;

/** A folder with some lists in it. The answer goes into the same folder. See effective-poms.ts for the other side. */
final class Question {
    private final File folder;

    Question(File folder) {
        this.folder = folder;
    }

    List<String> list(String name) throws IOException {
        return Files.readAllLines(new File(folder, name + ".txt").toPath());
    }

    void answer(MavenSession session, ProjectBuilder builder, RepositorySystem repositories) throws IOException {
        Modules modules = new Modules(session, builder, list("modules"), list("profiles"));
        Jars jars = new Jars(session.getRepositorySession(), repositories, modules.all, list("releases"));
        new Answer(folder, jars, session.getUserProperties()).write(modules);
    }
}
