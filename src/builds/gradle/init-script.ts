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

/** Gradle shows this when it skips a task for our plugin. Such a task counts as enabled. */
export const REPLACED_TASK = "The command line names it, since diffCheckstyle runs in its place";

/**
 * Groovy for Gradle 4 and later, for the init script and for our plugin. `describeProject` looks at the tasks at once.
 * The `json` that it returns reads the files and holds no task, so that the configuration cache can keep it.
 */
export const DESCRIBE_SCRIPT = `
import groovy.json.JsonOutput
import org.gradle.api.artifacts.component.ModuleComponentSelector
import org.gradle.api.artifacts.component.ProjectComponentIdentifier
import org.gradle.api.plugins.quality.Checkstyle
import org.gradle.api.plugins.quality.CheckstylePlugin

def attempt = { action -> try { action() } catch (Exception unknown) { null } }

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

def classOfRules = { task -> attempt { task.config.textResource.class.name } ?: task.config.class.name }

def isWanted = { task ->
  def conditions = attempt { task.onlyIf.specs } ?: [task.onlyIf]
  conditions.every { condition -> attempt { condition.displayName } == '${REPLACED_TASK}' || condition.isSatisfiedBy(task) }
}

def describe = { project, task, runByCheck, defaultVersion ->
  def configuration = project.configurations.findByName('checkstyle')
  def extension = project.extensions.findByName('checkstyle')
  def toolVersion = extension?.toolVersion
  def standard = 'com.puppycrawl.tools:checkstyle:' + toolVersion
  def sourceSet = attempt { project.sourceSets.find { it.getTaskName('checkstyle', null) == task.name } }
  def isExcluded = project.gradle.startParameter.excludedTaskNames.any { it in [task.name, task.path] }
  def settings = [
    name: task.name, projectDir: project.projectDir.path,
    buildFile: (project.buildFile.exists() ? project : project.rootProject).buildFile.path,
    enabled: task.enabled && !isExcluded && attempt { isWanted(task) } != false,
    isRunByCheck: task in runByCheck || (sourceSet != null && !project.tasks.findByName('check')),
    isOfSourceSet: sourceSet != null,
    configDirectory: attempt { task.configDirectory.get().asFile.path } ?: attempt { task.configDir.path },
    properties: (task.configProperties ?: [:]).collectEntries { key, value -> [(key as String): value as String] },
    toolVersion: toolVersion, isDefaultVersion: defaultVersion != null && defaultVersion.is(toolVersion),
    hasDependencies: configuration == null || task.checkstyleClasspath != configuration ||
      configuration.allDependencies.any { [it.group, it.name, it.version].join(':') != standard },
    projects: attempt {
      configuration.incoming.resolutionResult.with { allComponents - root }*.id
        .findAll { it instanceof ProjectComponentIdentifier }
        .collect { project.project(it.projectPath).projectDir.path }
    } ?: [],
    ignoreFailures: task.ignoreFailures, maxWarnings: task.maxWarnings,
    includes: task.includes*.toString(), excludes: task.excludes*.toString(),
  ]
  [
    settings: settings, source: task.source, classpath: task.checkstyleClasspath, config: task.config,
    isPlainFile: classOfRules(task).contains('FileCollectionBackedTextResource'),
    roots: sourceSet?.allJava?.srcDirs?.collectEntries { [(it.path): project.fileTree(it)] } ?: [:],
  ]
}

def withFiles = { task ->
  def files = []
  def folders = [] as Set
  task.source.visit { entry ->
    if (entry.directory) return
    def folder = entry.file
    entry.relativePath.segments.each { folder = folder.parentFile }
    files << entry.file.path
    folders << folder.path
  }
  task.roots.each { path, tree -> if (tree.empty) folders << path }
  task.settings + [
    configFile: task.isPlainFile ? attempt { task.config.inputFiles.singleFile.path } : null,
    configText: attempt { task.config.asString() },
    configInputs: task.isPlainFile ? [] : attempt { task.config.inputFiles.files*.path } ?: [],
    jars: attempt { task.classpath.files*.path }, files: files, folders: folders,
  ]
}

def describeProject = { project, defaultVersion ->
  def tasks = project.tasks.withType(Checkstyle).toList()
  def runByCheck = tasks ? tasksOfCheck(project) : []
  def described = tasks.collect { describe(project, it, runByCheck, defaultVersion) }
  [
    needs: described.collectMany { [it.classpath, it.config] }.findAll { it != null },
    json: { findChanging = { null } ->
      JsonOutput.toJson([tasks: described.collect { withFiles.call(it) }, changing: findChanging.call()])
    },
  ]
}
`;

/** It runs none of the build's tasks. Each project describes itself, since none may resolve another's dependencies. */
export const INIT_SCRIPT = String.raw`${DESCRIBE_SCRIPT}
// A string of its own, whose identity tells the default from an equal release that the build states.
def defaultVersion = new String(CheckstylePlugin.DEFAULT_CHECKSTYLE_VERSION)

def changingIn = { configurations ->
  configurations.findAll { it.state == Configuration.State.RESOLVED }.findResult { configuration ->
    attempt { configuration.incoming.resolutionResult.root.dependencies }?.findResult { dependency ->
      def wanted = dependency.requested
      wanted instanceof ModuleComponentSelector && wanted.version =~ /SNAPSHOT|\+|^latest\.|^[\[(\]].*,/ ? wanted.displayName : null
    }
  }
}

def changingInSettings = null
settingsEvaluated { settings -> changingInSettings = changingIn(settings.buildscript.configurations) }

allprojects { project ->
  project.plugins.withType(CheckstylePlugin) { project.extensions.getByName('checkstyle').toolVersion = defaultVersion }
  project.tasks.create('${TASK}').doLast {
    // This comes last, since only what has been resolved is seen to change.
    def json = describeProject(project, defaultVersion).json.call {
      changingInSettings ?: changingIn(project.buildscript.configurations) ?:
        changingIn(project.configurations.findAll { !(it.name =~ /Classpath$/) }) ?:
        (project.tasks.withType(Checkstyle).any { classOfRules(it) =~ /Uri|ApiTextResourceAdapter/ } ? 'the address of the rules' : null)
    }
    new File(System.getProperty('${FOLDER_PROPERTY}'), UUID.randomUUID().toString() + '.json').setText(json, 'UTF-8')
  }
}
`;
