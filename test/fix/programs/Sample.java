package sample;

import java.util.function.Supplier;
import java.util.List;
import static java.lang.Math.max;
import java.io.StringReader;
import java.util.Set;
import java.lang.String;
import java.util.Map;
import java.util.BitSet;
import java.util.function.IntBinaryOperator;

/// Holds what a fix could break, in the manner of a [BitSet]
public class Sample<T extends Comparable<T> & Cloneable> {
    final static private long MASK = 0xFFl;
    private final int limit = 3;
    int count, total = 2;
    int cells[], single;
    String names[] = {"a", "b", };

    sealed interface Shape permits Square, Circle { public abstract double area(); }

    record Square(int side) implements Shape { public double area() { return (side * side); } }

    record Circle(double radius) implements Shape {
        Circle {
            if (radius < 0) throw new IllegalArgumentException("radius"); //$NON-NLS-1$
        }

        @Override public double area() { return Math.PI * radius * radius; }
    }

    static enum Level { LOW, HIGH { @Override int weight() { return 2; } }; int weight() { return 1; } };

    /**
     * Adds up the values, and does so in a sentence that is longer than any line may be, not being @deprecated at all
     * @return the sum
     * @param values some values
     */
    int sum(Sample<T> this, int... values) {
        int sum = 0, step = values.length;
        for (int value : values) if (value > 1) if (value > 2) sum++; else sum--;
        for (int i = 0; i < step; i++) sum += - -i + + +i - (i >>> 1);
        outer: while (sum > 100) do if (sum-- == 150) continue outer; while (sum > 120);
        if (sum < 0) return -1; else if (sum == 0) count = total; else total = (count + limit);
        while (count-- > 0);
        single++;;
        return max(sum, step) / 2 + (int) (MASK & sum);
    }

    Supplier<String> constants(boolean flag) {
        int width = total, height = 0; height++;
        int captured = 1;
        String interned = "x";
        int code = 65;
        boolean forever = true;
        System.out.println(interned + "y" == "xy");
        System.out.println(flag ? 'c' : code);
        while (forever) if (flag) break;
        System.out.println(width + height);
        return () -> String.valueOf(captured);
    }

    String describe(Object object, Map<String, List<List<T>>> index) {
        switch (object) { case Integer i: ; default: count++; }
        if (!(object instanceof Shape shape)) return "none"; //$NON-NLS-1$
        var size = shape.area();
        String block = """
            a\tb  if(a){
              trailing \s

            """;
        return switch (shape) {
            case Square(int side) when side > limit && index.containsKey("square") -> block + side + "// no comment";
            case Square square -> { String text = square.toString(); yield text + '"' + size; }
            case Circle circle -> index.keySet().stream().filter((key) -> key.length() > count).findFirst().orElse("/*");
        };
    }

    int read(String text) throws Exception {
        IntBinaryOperator both = (a, b) -> { int total = a; total *= b; return total + count; };
        try (final StringReader reader = new StringReader(text);) { return both.applyAsInt(reader.read(), sum(1, 2)); }
        // Before the catch.
        catch (IllegalStateException | IllegalArgumentException e) { return new Object() { int get() { return total; } }.get(); }
        finally { synchronized (this) { byte narrow = limit; narrow++; single = narrow; } }
    }
}
