package diffcheckstyle.maven;

import java.io.File;
import java.util.ArrayList;
import java.util.List;
import java.util.Properties;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import javax.inject.Inject;
import javax.inject.Named;
import javax.inject.Provider;
import javax.inject.Singleton;
import org.apache.maven.eventspy.AbstractEventSpy;
import org.apache.maven.execution.ExecutionEvent;
import org.apache.maven.execution.MavenExecutionRequest;
import org.apache.maven.project.ProjectBuilder;
import org.eclipse.aether.RepositoryEvent;
import org.eclipse.aether.RepositorySystem;
import org.eclipse.aether.repository.LocalRepositoryManager;

/** Describes a build once Maven has read it, and before any goal runs. */
@Named("diff-checkstyle")
@Singleton
public final class Extension extends AbstractEventSpy {
    private static final String FOLDER_PROPERTY = "diffCheckstyle.question";

    private final Provider<ProjectBuilder> projectBuilder;
    private final Provider<RepositorySystem> repositories;
    private final Set<File> failureMarkers = ConcurrentHashMap.newKeySet();
    private Question question;

    @Inject
    public Extension(Provider<ProjectBuilder> projectBuilder, Provider<RepositorySystem> repositories) {
        this.projectBuilder = projectBuilder;
        this.repositories = repositories;
    }

    @Override
    public void onEvent(Object event) throws Exception {
        if (event instanceof RepositoryEvent) {
            noteFailure((RepositoryEvent) event);
        } else if (event instanceof MavenExecutionRequest) {
            prepare((MavenExecutionRequest) event);
        } else if (event instanceof ExecutionEvent && question != null) {
            ExecutionEvent execution = (ExecutionEvent) event;
            if (execution.getType() == ExecutionEvent.Type.SessionStarted) {
                question.answer(execution.getSession(), projectBuilder.get(), repositories.get());
            }
        }
    }

    /**
     * Maven remembers a failed download for a day. One that failed for want of a password would then break the user's
     * own build, which has the password.
     */
    @Override
    public void close() {
        failureMarkers.forEach(File::delete);
    }

    private void prepare(MavenExecutionRequest request) throws Exception {
        Properties properties = request.getUserProperties();
        if (properties.containsKey(FOLDER_PROPERTY)) {
            question = new Question(new File(properties.getProperty(FOLDER_PROPERTY)));
            // Unlike -P, this is no error in Maven 4 when the profile does not exist.
            List<String> profiles = new ArrayList<>(request.getActiveProfiles());
            profiles.addAll(question.list("profiles"));
            request.setActiveProfiles(profiles);
        }
    }

    private void noteFailure(RepositoryEvent event) {
        LocalRepositoryManager local = event.getSession().getLocalRepositoryManager();
        File base = local.getRepository().getBasedir();
        if (event.getType() == RepositoryEvent.EventType.ARTIFACT_RESOLVED && event.getFile() == null) {
            failureMarkers.add(new File(base, local.getPathForLocalArtifact(event.getArtifact()) + ".lastUpdated"));
        } else if (event.getType() == RepositoryEvent.EventType.METADATA_DOWNLOADED && event.getException() != null) {
            File metadata = new File(base, local.getPathForLocalMetadata(event.getMetadata()));
            failureMarkers.add(new File(metadata.getParentFile(), "resolver-status.properties"));
        }
    }
}
