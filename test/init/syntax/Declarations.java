package shop;

import static java.util.Objects.requireNonNull;

import java.io.Serializable;
import java.lang.annotation.ElementType;
import java.lang.annotation.Target;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;

/// Every kind of declaration, under a comment in Markdown.
public class Declarations<T extends Comparable<? super T> & Serializable> {
    private static final long LARGEST = 1_000_000L;
    private static final int[][] GRID = {{1, 2}, {3, 4}, {}};
    private static final String[] DEPARTMENTS = {
        "fruit and vegetables", "bread and pastries", "milk and cheese", "tins and jars", "household goods", "toys",
    };
    private static final Map<String, List<Map<String, Integer>>> PRICES_BY_DEPARTMENT_AND_THEN_BY_ARTICLE =
            Map.of("fruit", List.of(Map.of("apple", 1)));
    private static int opened;

    static {
        opened = 0b1010 + 0xFF + 'a';
    }

    private final List<@Checked T> items = new ArrayList<>();
    private volatile double weight;

    {
        weight = 0x1.0p3;
    }

    Declarations() {}

    @SafeVarargs
    Declarations(T... first) {
        this();
        items.addAll(List.of(first));
    }

    /** Takes a receiver, and annotated arrays. */
    <R extends Number> void receive(Declarations<T> this, R amount, String @Checked [] names, int @Checked ... sizes) {
        weight += amount.doubleValue() + names.length + sizes.length + LARGEST + GRID.length + DEPARTMENTS.length;
    }

    protected synchronized Map<String, List<Map<String, Integer>>> pricesOfEveryArticleThatIsInStock(
            String departmentOfTheShop, List<? extends T> articlesToLeaveOut, boolean includesReducedArticles)
            throws java.io.IOException, InterruptedException {
        return PRICES_BY_DEPARTMENT_AND_THEN_BY_ARTICLE;
    }

    native void ring();

    @Target({ElementType.TYPE_USE, ElementType.TYPE_PARAMETER})
    @interface Checked {}

    @interface Labels {
        String[] value() default {};

        int rank() default -1;
    }

    @Labels(
            value = {
                "the first of several rather long labels",
                "the second of several rather long labels",
                "the third of several rather long labels"
            },
            rank = 2)
    sealed interface Payment permits Cash, Card, Voucher {
        default boolean isFree() {
            return fee() == 0;
        }

        private int fee() {
            return 0;
        }
    }

    record Cash() implements Payment {}

    record Card(String number, int limit) implements Payment {
        Card {
            requireNonNull(number);
        }

        Card(String number) {
            this(number, 0);
        }
    }

    record Delivery<A, B>(
            @Checked String nameOfTheReceiver, A addressOfTheReceiver, B addressOfTheSender, int... weightsOfTheParcels)
            implements Serializable {
        Delivery {}
    }

    static non-sealed class Voucher implements Payment {
        Voucher(int value) {}
    }

    static final class GiftVoucherThatIsOnlyValidForOneYearAfterItsPurchaseInOneOfOurOwnShops extends Voucher
            implements Serializable, Cloneable {
        GiftVoucherThatIsOnlyValidForOneYearAfterItsPurchaseInOneOfOurOwnShops(int value) {
            if (value < 0) {
                throw new IllegalArgumentException();
            }
            super(value);
        }
    }

    enum Nothing {}

    enum Size {
        SMALL,
        LARGE,
    }

    enum Tax {
        NONE(0) {},
        FULL(19) {
            @Override
            int on(int price) {
                return price / 5;
            }
        },
        ;

        private final int rate;

        Tax(int rate) {
            this.rate = rate;
        }

        int on(int price) {
            return price * rate;
        }
    }

    class Inner {}

    class Deeper extends Inner {
        Deeper(Declarations<T> outer) {
            outer.super();
        }
    }
}
