package diffcheckstyle;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.BufferedReader;
import java.io.File;
import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.io.IOException;
import java.io.InputStreamReader;
import java.io.PrintStream;
import java.net.URLDecoder;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Deque;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.CancellationException;
import java.util.concurrent.LinkedBlockingQueue;

/**
 * Runs Checkstyle for the TypeScript side, whose half of the protocol is in protocol.ts.
 *
 * <p>A request is a line of tab-separated, percent-encoded fields, of which the first is its kind; an answer is a line
 * of JSON. The driver ends when its input does, so it cannot outlive its parent.
 */
public final class Driver {
    private static final long STACK_BYTES = 4L << 20;
    private static final PrintStream ANSWERS = new PrintStream(new FileOutputStream(FileDescriptor.out));
    private static volatile boolean hasLoaded;

    /** It keeps its rules, so that they can be unloaded while it waits. */
    private static final class Task {
        final String kind;
        final int id;
        final Rules rules;
        final Deque<String> fields;

        Task(String kind, int id, Rules rules, Deque<String> fields) {
            this.kind = kind;
            this.id = id;
            this.rules = rules;
            this.fields = fields;
        }
    }

    private Driver() {}

    public static void main(String[] args) throws IOException {
        // Custom checks may print; only answers may reach the real standard output.
        System.setOut(System.err);
        // With one thread gone, the others would wait for ever.
        Thread.setDefaultUncaughtExceptionHandler((thread, failure) -> {
            System.err.println(failure);
            Runtime.getRuntime().halt(1);
        });
        LocalDtds.install();
        answer(Json.object("vm", System.getProperty("java.vm.info")));
        BufferedReader requests = new BufferedReader(new InputStreamReader(System.in, UTF_8));
        BlockingQueue<Task> tasks = new LinkedBlockingQueue<>();
        Map<String, Rules> rules = new HashMap<>();
        for (String line = requests.readLine(); line != null; line = requests.readLine()) {
            Deque<String> request = fields(line);
            String kind = request.pop();
            if (kind.equals("threads")) {
                for (int left = Integer.parseInt(request.pop()); left > 0; left--) {
                    start(() -> work(tasks));
                }
            } else if (kind.equals("rules")) {
                rules.put(request.pop(), new Rules(request));
            } else if (kind.equals("unload")) {
                rules.remove(request.pop());
            } else if (kind.equals("cancel")) {
                cancel(Integer.parseInt(request.pop()), tasks);
            } else if (kind.equals("warmUp")) {
                start(() -> warmUp(request));
            } else {
                tasks.add(new Task(kind, Integer.parseInt(request.pop()), rules.get(request.pop()), request));
            }
        }
        Runtime.getRuntime().halt(0);
    }

    private static void warmUp(Deque<String> texts) {
        try {
            while (!hasLoaded && !texts.isEmpty()) {
                ParserWarmUp.parse(texts.pop());
            }
        } catch (LinkageError tooOld) {
            // The oldest releases have no parser that can be called alone.
        }
    }

    /** A task that has begun runs to its end, since Java cannot stop a thread. */
    private static void cancel(int id, BlockingQueue<Task> tasks) {
        for (Task task : tasks) {
            if (task.id == id && tasks.remove(task)) {
                answer(Json.object("done", id, "failure", causes(new CancellationException())));
            }
        }
    }

    private static void work(BlockingQueue<Task> tasks) {
        while (true) {
            Task task = take(tasks);
            answer(Json.object("started", task.id));
            try {
                answer(Json.object("done", task.id, "result", run(task)));
            } catch (Throwable failure) {
                answer(Json.object("done", task.id, "failure", causes(failure)));
            }
            Heap.keepSmall();
        }
    }

    private static Object run(Task task) throws Throwable {
        if (task.kind.equals("jdkTypes")) {
            return JdkTypes.among(task.fields);
        }
        CopyChecker idle = task.rules.idleCheckers.poll();
        CopyChecker checker = idle == null ? new CopyChecker(task.rules) : idle;
        hasLoaded = true;
        try {
            return task.kind.equals("load")
                    ? Json.object("modules", task.rules.describe(), "tokens", Trees.tokenNames())
                    : check(checker, task.fields);
        } finally {
            if (checker.isReusable()) {
                task.rules.idleCheckers.push(checker);
            }
        }
    }

    private static Object check(CopyChecker checker, Deque<String> task) throws Throwable {
        String charset = task.pop();
        LineFilter filter = new LineFilter(task.pop(), task.pop());
        boolean reveals = Boolean.parseBoolean(task.pop());
        List<File> files = new ArrayList<>();
        while (!task.isEmpty()) {
            files.add(new Copy(task.pop(), task.pop()));
        }
        return checker.check(files, charset, filter, reveals);
    }

    private static Task take(BlockingQueue<Task> tasks) {
        try {
            return tasks.take();
        } catch (InterruptedException interrupted) {
            throw new IllegalStateException(interrupted);
        }
    }

    private static void start(Runnable job) {
        new Thread(null, job, "checker", STACK_BYTES).start();
    }

    private static Deque<String> fields(String line) throws IOException {
        Deque<String> fields = new ArrayDeque<>();
        for (String field : line.split("\t", -1)) {
            fields.add(URLDecoder.decode(field, "UTF-8"));
        }
        return fields;
    }

    private static List<Object> causes(Throwable failure) {
        List<Object> causes = new ArrayList<>();
        Set<Throwable> seen = Collections.newSetFromMap(new IdentityHashMap<>());
        for (Throwable cause = failure; cause != null && seen.add(cause); cause = cause.getCause()) {
            // ANTLR 2 leaves the position out of its messages.
            String message = cause.getClass().getName().startsWith("antlr.") ? cause.toString() : cause.getMessage();
            causes.add(Json.object("type", cause.getClass().getSimpleName(), "message", message == null ? "" : message));
        }
        return causes;
    }

    private static void answer(Object answer) {
        byte[] line = Json.line(answer).getBytes(UTF_8);
        synchronized (ANSWERS) {
            ANSWERS.write(line, 0, line.length);
        }
    }
}
