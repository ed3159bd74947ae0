package names;

import java.io.*;
import java.util.*;
import java.util.function.*;

class Names {
    static final String GREETING = "A constant that is far too long for its line, and is used in an annotation.";

    interface Task extends Serializable {
        int run();
    }

    @SuppressWarnings("a value of an annotation, which must stay a constant when it is cut in two")
    String strings(int count, String name) {
        System.out.println(count + 1 + " items were found in the list, which is more than expected: " + name);
        String first = count > 0 ? "one of two texts that a conditional chooses between, the longer" : "none";
        return first + "a text with \"quotes\", a tab\t and a break\nof its line, and a \\ backslash in it";
    }

    int locals(List<String> items) throws IOException {
        int Total_Count = 0;
        for (String Item : items) {
            Total_Count += Item.length();
        }
        try (Reader MY_READER = new StringReader("")) {
            Total_Count += MY_READER.read();
        } catch (UncheckedIOException The_Cause) {
            throw The_Cause.getCause();
        }
        items.forEach(Each -> System.out.println(Each));
        return Total_Count;
    }

    Object recorded(int seed) {
        int InClass = seed + 1;
        int InLambda = seed + 2;
        Task Assigned = () -> 1;
        Task other = () -> InLambda;
        return new IntSupplier() {
            public int getAsInt() {
                return InClass + other.run();
            }
        };
    }

    int blanks(int key, Map<Integer, String> texts) {
        int chosen;
        if (key > 0) {
            chosen = 1;
        } else {
            chosen = 2;
        }
        int parsed;
        try {
            parsed = Integer.parseInt(texts.get(key));
        } catch (NumberFormatException e) {
            return 0;
        }
        int retried;
        try {
            retried = Integer.parseInt(texts.get(key));
        } catch (NumberFormatException e) {
            retried = 0;
        }
        int switched;
        switch (key) {
            case 1:
                switched = 1;
                break;
            default:
                switched = 2;
        }
        return chosen + parsed + retried + switched;
    }
}
