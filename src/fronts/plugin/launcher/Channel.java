package diffcheckstyle.plugin;

import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStreamReader;
import java.io.OutputStream;
import java.net.URLDecoder;
import java.net.URLEncoder;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import java.util.StringJoiner;

/** Messages to and from Node. See channel.ts for the other side. */
final class Channel {
    private final BufferedReader input;
    private final OutputStream output;

    Channel(Process node) {
        input = new BufferedReader(new InputStreamReader(node.getInputStream(), StandardCharsets.UTF_8));
        output = node.getOutputStream();
    }

    void send(String kind, List<String> fields) throws IOException {
        StringJoiner line = new StringJoiner(" ", "", "\n").add(kind);
        for (String field : fields) {
            line.add(URLEncoder.encode(field, "UTF-8").replace("+", "%20"));
        }
        try {
            output.write(line.toString().getBytes(StandardCharsets.UTF_8));
            output.flush();
        } catch (IOException closed) {
            // Node has ended, and what it printed says why.
        }
    }

    /** The kind, then the fields. Null once Node has ended. */
    List<String> receive() throws IOException {
        String line = input.readLine();
        if (line == null) {
            return null;
        }
        List<String> words = new ArrayList<>();
        for (String word : line.split(" ", -1)) {
            words.add(URLDecoder.decode(word, "UTF-8"));
        }
        return words;
    }
}
