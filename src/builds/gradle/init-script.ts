/** What the init script writes for each project. */
export interface ProjectFacts {
  tasks: TaskFacts[];
  /** A snapshot, a version range or an address that the project's plugins or rules come from. */
  changing: string | null;
}

export interface TaskFacts {
  name: string;
  projectDir: string;
  buildFile: string;
  /** False when it is switched off, or when its `onlyIf` says no. */
  enabled: boolean;
  isRunByCheck: boolean;
  isOfSourceSet: boolean;
  /** Null for rules that are no plain file: a string, an archive's entry, a download. */
  configFile: string | null;
  /** Null when a task has yet to make the rules. */
  configText: string | null;
  /** The files that the rules are taken from, such as an archive. */
  configInputs: string[];
  configDirectory: string | null;
  properties: Record<string, string>;
  toolVersion: string | null;
  /** The build names no release, so `toolVersion` is the default of the Gradle that ran. */
  isDefaultVersion: boolean;
  hasDependencies: boolean;
  /** Null when they could not be fetched. */
  jars: string[] | null;
  /** The folders of the projects that are among its dependencies. */
  projects: string[];
  ignoreFailures: boolean;
  maxWarnings: number;
  /** The files that it checks today, and the folders and patterns that they come from. */
  files: string[];
  folders: string[];
  includes: string[];
  excludes: string[];
}

export const TASK = "diffCheckstyleDescribe";
export const FOLDER_PROPERTY = "diffCheckstyle.answers";

/**
 * Groovy for Gradle 4 and later. It runs none of the build's tasks. Each project describes itself, since a recent
 * Gradle lets none resolve another's dependencies.
 */
export const INIT_SCRIPT = String.raw`
import groovy.json.JsonOutput
import org.gradle.api.artifacts.component.ModuleComponentSelector
import org.gradle.api.artifacts.component.ProjectComponentIdentifier
import org.gradle.api.plugins.quality.Checkstyle
import org.gradle.api.plugins.quality.CheckstylePlugin

def attempt = { action -> try { action() } catch (Exception unknown) { null } }

// A string of its own, whose identity tells the default from an equal release that the build states.
def defaultVersion = new String(CheckstylePlugin.DEFAULT_CHECKSTYLE_VERSION)

// Only tasks without an action are followed, since the others' dependencies take downloads to find.
def tasksOfCheck = { project ->
  def found = [] as Set
  def pending = [project, project.rootProject].collect { it.tasks.findByName('check') }.findAll()
  while (pending) {
    def task = pending.pop()
    if (!found.add(task) || (task.name != 'check' && task.actions)) continue
    pending.addAll(attempt { task.taskDependencies.getDependencies(task) + task.finalizedBy.getDependencies(task) } ?: [])
  }
  found
}

def changingIn = { configurations ->
  configurations.findAll { it.state == Configuration.State.RESOLVED }.findResult { configuration ->
    attempt { configuration.incoming.resolutionResult.root.dependencies }?.findResult { dependency ->
      def wanted = dependency.requested
      wanted instanceof ModuleComponentSelector && wanted.version =~ /SNAPSHOT|\+|^latest\.|^[\[(\]].*,/ ? wanted.displayName : null
    }
  }
}

def classOfRules = { task -> attempt { task.config.textResource.class.name } ?: task.config.class.name }

def describe = { project, task, runByCheck ->
  def configuration = project.configurations.findByName('checkstyle')
  def extension = project.extensions.findByName('checkstyle')
  def toolVersion = extension?.toolVersion
  def standard = 'com.puppycrawl.tools:checkstyle:' + toolVersion
  def config = task.config
  def isPlainFile = classOfRules(task) =~ /FileCollectionBackedTextResource/
  def files = []
  def folders = [] as Set
  task.source.visit { entry ->
    if (entry.directory) return
    def folder = entry.file
    entry.relativePath.segments.each { folder = folder.parentFile }
    files << entry.file.path
    folders << folder.path
  }
  def sourceSet = attempt { project.sourceSets.find { it.getTaskName('checkstyle', null) == task.name } }
  sourceSet?.allJava?.srcDirs?.each { if (project.fileTree(it).empty) folders << it.path }
  def isExcluded = project.gradle.startParameter.excludedTaskNames.any { it in [task.name, task.path] }
  [
    name: task.name, projectDir: project.projectDir.path,
    buildFile: (project.buildFile.exists() ? project : project.rootProject).buildFile.path,
    enabled: task.enabled && !isExcluded && attempt { task.onlyIf.isSatisfiedBy(task) } != false,
    isRunByCheck: task in runByCheck || (sourceSet != null && !project.tasks.findByName('check')),
    isOfSourceSet: sourceSet != null,
    configFile: isPlainFile ? attempt { config.inputFiles.singleFile.path } : null,
    configText: attempt { config.asString() },
    configInputs: isPlainFile ? [] : attempt { config.inputFiles.files*.path } ?: [],
    configDirectory: attempt { task.configDirectory.get().asFile.path } ?: attempt { task.configDir.path },
    properties: (task.configProperties ?: [:]).collectEntries { key, value -> [(key as String): value as String] },
    toolVersion: toolVersion, isDefaultVersion: defaultVersion.is(toolVersion),
    hasDependencies: configuration == null || task.checkstyleClasspath != configuration ||
      configuration.allDependencies.any { [it.group, it.name, it.version].join(':') != standard },
    jars: attempt { task.checkstyleClasspath.files*.path },
    projects: attempt {
      configuration.incoming.resolutionResult.with { allComponents - root }*.id
        .findAll { it instanceof ProjectComponentIdentifier }
        .collect { project.project(it.projectPath).projectDir.path }
    } ?: [],
    ignoreFailures: task.ignoreFailures, maxWarnings: task.maxWarnings,
    files: files, folders: folders, includes: task.includes*.toString(), excludes: task.excludes*.toString(),
  ]
}

def changingInSettings = null
settingsEvaluated { settings -> changingInSettings = changingIn(settings.buildscript.configurations) }

allprojects { project ->
  project.plugins.withType(CheckstylePlugin) { project.extensions.getByName('checkstyle').toolVersion = defaultVersion }
  project.tasks.create('${TASK}').doLast {
    def tasks = project.tasks.withType(Checkstyle).toList()
    def runByCheck = tasks ? tasksOfCheck(project) : []
    def described = tasks.collect { describe(project, it, runByCheck) }
    def changing = changingInSettings ?: changingIn(project.buildscript.configurations) ?:
      changingIn(project.configurations.findAll { !(it.name =~ /Classpath$/) }) ?:
      (tasks.any { classOfRules(it) =~ /Uri|ApiTextResourceAdapter/ } ? 'the address of the rules' : null)
    def file = new File(System.getProperty('${FOLDER_PROPERTY}'), UUID.randomUUID().toString() + '.json')
    file.setText(JsonOutput.toJson([tasks: described, changing: changing]), 'UTF-8')
  }
}
`;
