/** What the init script writes for each Checkstyle task. */
export interface TaskFacts {
  name: string;
  projectDir: string;
  buildFile: string;
  enabled: boolean;
  configFile: string | null;
  /** For rules that are no file of the project: a string, an archive's entry, a download. */
  configText: string | null;
  configDirectory: string | null;
  properties: Record<string, string>;
  toolVersion: string | null;
  /** Whether `toolVersion` is the default of the Gradle that ran. */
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
export const INIT_SCRIPT = `
import groovy.json.JsonOutput
import org.gradle.api.artifacts.component.ProjectComponentIdentifier
import org.gradle.api.plugins.quality.Checkstyle
import org.gradle.api.plugins.quality.CheckstylePlugin

def attempt = { action -> try { action() } catch (Exception unknown) { null } }

def describe = { project, task ->
  def configuration = project.configurations.findByName('checkstyle')
  def toolVersion = project.extensions.findByName('checkstyle')?.toolVersion
  def standard = 'com.puppycrawl.tools:checkstyle:' + toolVersion
  def config = task.config
  def file = attempt { config.inputFiles.singleFile }
  def isPlainFile = file != null && attempt { config.asFile() } == file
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
  def jars = attempt { task.checkstyleClasspath.files*.path }
  [
    name: task.name, projectDir: project.projectDir.path, enabled: task.enabled,
    buildFile: (project.buildFile.exists() ? project : project.rootProject).buildFile.path,
    configFile: file?.path, configText: isPlainFile ? null : attempt { config.asString() },
    configDirectory: attempt { task.configDirectory.get().asFile.path } ?: attempt { task.configDir.path },
    properties: (task.configProperties ?: [:]).collectEntries { key, value -> [(key as String): value as String] },
    toolVersion: toolVersion, isDefaultVersion: toolVersion == CheckstylePlugin.DEFAULT_CHECKSTYLE_VERSION,
    hasDependencies: configuration == null || task.checkstyleClasspath != configuration ||
      configuration.allDependencies.any { [it.group, it.name, it.version].join(':') != standard },
    jars: jars,
    projects: attempt {
      configuration.incoming.resolutionResult.with { allComponents - root }*.id
        .findAll { it instanceof ProjectComponentIdentifier }
        .collect { project.project(it.projectPath).projectDir.path }
    } ?: [],
    ignoreFailures: task.ignoreFailures, maxWarnings: task.maxWarnings,
    files: files, folders: folders, includes: task.includes*.toString(), excludes: task.excludes*.toString(),
  ]
}

allprojects { project ->
  project.tasks.create('${TASK}').doLast {
    def tasks = project.tasks.withType(Checkstyle).toList().collect { describe(project, it) }
    def name = UUID.randomUUID().toString() + '.json'
    new File(System.getProperty('${FOLDER_PROPERTY}'), name).setText(JsonOutput.toJson(tasks), 'UTF-8')
  }
}
`;
