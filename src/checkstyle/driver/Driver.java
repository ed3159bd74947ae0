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
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Set;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.LinkedBlockingQueue;

/**
 * Runs Checkstyle for the TypeScript side, whose half of the protocol is in protocol.ts.
 *
 * <p>A request is a line of tab-separated, percent-encoded fields; an answer is a line of JSON. The first request
 * holds the set-up, each later one a task or texts to warm the parser with. The driver ends when its input does, so it
 * cannot outlive its parent.
 */
public final class Driver {
    private static final long STACK_BYTES = 4L << 20;
    private static final PrintStream ANSWERS = new PrintStream(new FileOutputStream(FileDescriptor.out));
    private static volatile boolean isReady;

    private Driver() {}

    public static void main(String[] args) throws IOException {
        // Custom checks may print; only answers may reach the real standard output.
        System.setOut(System.err);
        BufferedReader requests = new BufferedReader(new InputStreamReader(System.in, UTF_8));
        BlockingQueue<Deque<String>> tasks = new LinkedBlockingQueue<>();
        Deque<String> setUp = fields(requests.readLine());
        int threads = Integer.parseInt(setUp.pop());
        start(() -> serve(setUp, tasks, threads));
        for (String line = requests.readLine(); line != null; line = requests.readLine()) {
            Deque<String> request = fields(line);
            if (!request.peek().equals("warmUp")) {
                tasks.add(request);
            } else if (threads > 1) {
                request.pop();
                start(() -> warmUp(request));
            }
        }
        Runtime.getRuntime().halt(0);
    }

    private static void serve(Deque<String> setUp, BlockingQueue<Deque<String>> tasks, int threads) {
        try {
            Rules rules = new Rules(setUp);
            CopyChecker first = new CopyChecker(rules);
            isReady = true;
            answer(Json.object("ready", rules.describe(), "tokens", Trees.tokenNames()));
            for (int i = 1; i < threads; i++) {
                start(() -> work(rules, null, tasks));
            }
            work(rules, first, tasks);
        } catch (Throwable failure) {
            answer(Json.object("fatal", causes(failure)));
        }
    }

    private static void warmUp(Deque<String> texts) {
        while (!isReady && !texts.isEmpty()) {
            ParserWarmUp.parse(texts.pop());
        }
    }

    private static void work(Rules rules, CopyChecker prepared, BlockingQueue<Deque<String>> tasks) {
        CopyChecker checker = prepared;
        while (true) {
            Deque<String> task = take(tasks);
            int id = Integer.parseInt(task.pop());
            answer(Json.object("started", id));
            try {
                if (checker == null) {
                    checker = new CopyChecker(rules);
                }
                String charset = task.pop();
                List<File> files = new ArrayList<>();
                while (!task.isEmpty()) {
                    files.add(new Copy(task.pop(), task.pop()));
                }
                answer(Json.object("done", id, "report", checker.check(files, charset)));
            } catch (Throwable failure) {
                // Checks that were interrupted mid-file keep that file's state.
                checker = null;
                answer(Json.object("done", id, "failure", causes(failure)));
            }
            Heap.keepSmall();
        }
    }

    private static Deque<String> take(BlockingQueue<Deque<String>> tasks) {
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
            String message = cause.getMessage() == null ? "" : cause.getMessage();
            causes.add(Json.object("type", cause.getClass().getSimpleName(), "message", message));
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
