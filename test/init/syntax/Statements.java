package shop;

import java.io.IOException;
import java.io.Serializable;
import java.io.StringReader;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.function.BinaryOperator;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.function.Supplier;

class Statements {
    private static final String QUERY = """
            select name, price, weight, colour, size, department, supplier, shelf, barcode, origin, season from articles where price > 0
              and name in (
            	'apple'
              )
            """;

    int loops(List<String> names, int[] sizes) {
        int total = 0;
        outer:
        for (int i = 0, j = 9; i < j; i++, j--) {
            for (var _ : names) {
                if (i > 3) {
                    continue outer;
                } else if (j < 5) {
                    break outer;
                } else {
                    total += sizes[i];
                }
            }
        }
        for (; ; ) {
            if (--total < 0) {
                break;
            }
        }
        for (var each = names.iterator(); each.hasNext(); ) {
            each.next();
        }
        for (int i = 0; ; i++) {
            if (i > total) {
                break;
            }
        }
        while (names.remove("")) {}
        do {
            total >>>= 1;
        } while (total > 0);
        {
            total = -total + +total * ~total % 3 << 2 >> 1 & 7 | 8 ^ 9;
        }
        synchronized (this) {
            assert total >= 0 : "negative";
        }
        return total;
    }

    void resources(StringReader given) {
        try (given;
                var _ = new StringReader("");
                StringReader readerOfTheQueryThatIsAskedOfTheDatabase = new StringReader(QUERY.strip().toLowerCase())) {
            var _ = readerOfTheQueryThatIsAskedOfTheDatabase.read();
        } catch (IOException | IllegalStateException _) {
            // There is nothing to read.
        } finally {
            given.close();
        }
        try {
            given.reset();
        } catch (IOException _) {
        }
    }

    Object expressions(List<String> names, Object thing) {
        Runnable nothing = () -> {};
        BinaryOperator<String> first = (var name, var _) -> name;
        BinaryOperator<String> neither = (_, _) -> "";
        Function<Integer, Function<Integer, Integer>> adder = a -> b -> a + b;
        IntFunction<int[]> maker = int[]::new;
        Supplier<List<String>> lists = ArrayList<String>::new;
        Object both = (Runnable & Serializable) () -> {};
        Object empty = new Object() {};
        int[][] table = new int[][] {{1}, new int[] {2, 3}, new int[0]};
        int[] rows = {
            1_000_000, 2_000_000, 3_000_000, 4_000_000, 5_000_000, 6_000_000, 7_000_000, 8_000_000, 9_000_000, 9_500_000
        };
        record Pair(String left, String right) {}
        enum Side {
            LEFT
        }
        interface Marked {}
        class Local implements Marked {}
        names.sort(new Comparator<>() {
            @Override
            public int compare(String one, String other) {
                return one.length() - other.length();
            }
        });
        Comparator<String> comparatorOfNamesByTheirLengthAlone = new Comparator<>() {
            @Override
            public int compare(String one, String other) {
                return one.length() - other.length();
            }
        };
        names.forEach(name -> {
            if (name.isEmpty()) {
                nothing.run();
            }
        });
        List<String> longNamesInCapitals = names.stream()
                .filter(name -> name.length() > 10 && !name.startsWith("a rather long prefix") && !name.endsWith("end"))
                .map(name -> {
                    try {
                        return name.toUpperCase();
                    } catch (IllegalStateException e) {
                        return name;
                    }
                })
                .sorted(Comparator.<String>naturalOrder().reversed())
                .toList();
        if (thing instanceof Pair(String left, String _)
                && !left.isEmpty()
                && longNamesInCapitals.contains(left)
                && !(thing instanceof final Marked marked && marked.hashCode() > 0)) {
            return (int) (long) rows[0];
        }
        Runnable chosen = names.isEmpty()
                ? () -> {
                    nothing.run();
                }
                : () -> {
                    names.clear();
                };
        return names.size() > table.length
                ? List.of(first, neither, adder, maker, lists, both, empty, chosen, Side.LEFT, int[].class)
                : List.of(new Local(), comparatorOfNamesByTheirLengthAlone, Statements.this);
    }

    List<String> doubleBraces() {
        return new ArrayList<>() {{
            add("apple");
        }};
    }

    String texts(String name) {
        String greeting = """
                Dear %s, \
                welcome.\s
                \"""
                """
                .formatted(name);
        String joined = String.join(
                """
                one
                """,
                """
                apple,pear,plum,apple,pear,plum,apple,pear,plum,apple,pear,plum,apple,pear,plum,apple,pear,plum,apple,pear,plum""");
        return greeting + joined + """
            the end
            """;
    }
}
