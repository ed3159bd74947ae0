package diffcheckstyle.maven;

import java.io.File;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.apache.maven.execution.MavenSession;
import org.apache.maven.project.DefaultProjectBuildingRequest;
import org.apache.maven.project.MavenProject;
import org.apache.maven.project.ProjectBuilder;
import org.apache.maven.project.ProjectBuildingException;
import org.apache.maven.project.ProjectBuildingRequest;

/** The modules of the build, and further ones that were asked for, such as those of an inactive profile. */
final class Modules {
    final List<MavenProject> all = new ArrayList<>();
    final List<String> problems = new ArrayList<>();

    Modules(MavenSession session, ProjectBuilder builder, List<String> wanted) throws IOException {
        Set<File> known = new HashSet<>();
        for (MavenProject project : session.getAllProjects()) {
            all.add(project);
            known.add(project.getFile().getCanonicalFile());
        }
        ProjectBuildingRequest request = new DefaultProjectBuildingRequest(session.getProjectBuildingRequest());
        request.setRepositorySession(session.getRepositorySession()).setProcessPlugins(false);
        for (String path : wanted) {
            File pom = new File(path);
            try {
                if (known.add(pom.getCanonicalFile())) {
                    // In Maven 4, only this form of `build` fills in the module's folder.
                    all.add(builder.build(Collections.singletonList(pom), false, request).get(0).getProject());
                }
            } catch (ProjectBuildingException problem) {
                problems.add(problem.getMessage());
            }
        }
    }
}
