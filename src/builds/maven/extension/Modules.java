package diffcheckstyle.maven;

import java.io.File;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import org.apache.maven.execution.MavenSession;
import org.apache.maven.project.DefaultProjectBuildingRequest;
import org.apache.maven.project.MavenProject;
import org.apache.maven.project.ProjectBuilder;
import org.apache.maven.project.ProjectBuildingException;
import org.apache.maven.project.ProjectBuildingRequest;
import org.eclipse.aether.DefaultRepositoryCache;
import org.eclipse.aether.DefaultRepositorySystemSession;

/** The modules of the build, and further ones that were asked for, such as those of an inactive profile. */
final class Modules {
    final List<MavenProject> all = new ArrayList<>();
    final List<String> problems = new ArrayList<>();

    /** A wanted module is read again if the build was started without one of the `profiles`. The later one holds. */
    Modules(MavenSession session, ProjectBuilder builder, List<String> wanted, List<String> profiles) throws IOException {
        all.addAll(session.getAllProjects());
        ProjectBuildingRequest request = new DefaultProjectBuildingRequest(session.getProjectBuildingRequest());
        // Maven caches a parent by its coordinates, which a copy of the project shares.
        request.setRepositorySession(
                new DefaultRepositorySystemSession(session.getRepositorySession()).setCache(new DefaultRepositoryCache()));
        request.setProcessPlugins(false);
        Set<String> active = new LinkedHashSet<>(request.getActiveProfileIds());
        Set<File> known = new HashSet<>();
        if (active.addAll(profiles)) {
            request.setActiveProfileIds(new ArrayList<>(active));
        } else {
            for (MavenProject project : all) {
                known.add(project.getFile().getCanonicalFile());
            }
        }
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
