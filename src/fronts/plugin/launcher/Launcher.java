package diffcheckstyle.plugin;

import java.io.File;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;

/** Runs the bundle for a plugin, and serves it until it gives its verdict. See plugin.ts for the other side. */
public final class Launcher {
    private final Build build;
    private final Installation installation;

    /** The bundle and the runtime are unpacked into `store`. */
    public Launcher(Build build, File store) {
        this.build = build;
        this.installation = new Installation(store);
    }

    /** `node` is null where the machine has none. `base` may be null. `modules` holds names by folder. */
    public Verdict run(String node, String tool, String goal, String base, File top, Map<String, String> modules)
            throws IOException {
        List<String> request = new ArrayList<>(Arrays.asList(tool, goal, base == null ? "" : base, top.getPath()));
        modules.forEach((folder, name) -> Collections.addAll(request, folder, name));

        String program = node == null ? installation.runtime(build).getPath() : node;
        ProcessBuilder command = new ProcessBuilder(program, installation.script().getPath()).directory(top);
        // Java is looked for as the command line does it. The build's own may be known to nothing but an IDE.
        command.environment().put("JAVA_HOME_0_BUILD", System.getProperty("java.home"));
        File errors = Files.createTempFile("diff-checkstyle", ".log").toFile();
        Process process = null;
        try {
            process = start(command.redirectError(errors));
            Channel channel = new Channel(process);
            channel.send("request", request);
            Verdict verdict = serve(channel);
            process.waitFor();
            if (verdict == null) {
                String said = new String(Files.readAllBytes(errors.toPath()), StandardCharsets.UTF_8).trim();
                throw Node.failure(program, "it ended with status " + process.exitValue() + ". " + said);
            }
            return verdict;
        } catch (InterruptedException cancelled) {
            Thread.currentThread().interrupt();
            throw new IOException("The check was cancelled.");
        } finally {
            if (process != null) {
                process.destroy();
            }
            errors.delete();
        }
    }

    private static Process start(ProcessBuilder command) throws IOException {
        try {
            return command.start();
        } catch (IOException problem) {
            throw Node.failure(command.command().get(0), problem.getMessage());
        }
    }

    /** Null if Node ends before the verdict is whole. */
    private Verdict serve(Channel channel) throws IOException {
        Verdict verdict = new Verdict();
        for (List<String> message = channel.receive(); message != null; message = channel.receive()) {
            String kind = message.get(0);
            List<String> fields = message.subList(1, message.size());
            switch (kind) {
                case "debug":
                    fields.forEach(build::debug);
                    break;
                case "info":
                    fields.forEach(build::info);
                    break;
                case "warn":
                    fields.forEach(build::warn);
                    break;
                case "describe":
                case "fetch":
                    answer(kind, fields, channel);
                    break;
                case "report":
                    verdict.report.addAll(fields);
                    break;
                case "xml":
                    verdict.xmlByModule.put(fields.get(0), fields.get(1));
                    break;
                case "failed":
                    verdict.failure = fields.get(0);
                    verdict.failingModules.addAll(fields.subList(1, fields.size()));
                    return verdict;
                case "passed":
                    return verdict;
                default:
                    // Something that NODE_OPTIONS loads may print too.
                    build.debug(String.join(" ", message));
            }
        }
        return null;
    }

    private void answer(String question, List<String> fields, Channel channel) throws IOException {
        try {
            List<File> files = Collections.emptyList();
            if (question.equals("describe")) {
                build.describe(new File(fields.get(0)));
            } else {
                files = build.fetch(fields);
            }
            channel.send("answer", files.stream().map(File::getPath).collect(Collectors.toList()));
        } catch (Exception problem) {
            String reason = problem.getMessage() == null ? problem.toString() : problem.getMessage();
            channel.send("refusal", Collections.singletonList(reason));
        }
    }
}
