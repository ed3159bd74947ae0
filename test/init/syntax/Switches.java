package shop;

import java.util.List;

class Switches {
    private final int level = switch (hashCode()) {
        case 0 -> 1;
        default -> 2;
    };

    sealed interface Shape {}

    record Dot() implements Shape {}

    record Box(Shape content, int widthInMillimetres, int heightInMillimetres) implements Shape {}

    int labels(int code) {
        switch (code) {
            case 0:
                return 1;
            case 1: return 2;
            case 2:
            case 3: return 3;
            case 4, 5: {
                int next = code + 1;
                return next;
            }
            case 6:
                code++;
                // fall through
            case 7:
                // Nothing is left to do.
                break;
            default: {
                if (code > level) {
                    return 0;
                }
            }
        }
        return switch (code) {
            case 0:
                yield 1;
            default:
                yield -code;
        };
    }

    void rules(int code, List<Integer> codes) {
        switch (code) {
            case 0 -> {}
            case 1 -> codes.add(code);
            case 2 -> {
                codes.clear();
            }
            case 3 ->
                throw new IllegalArgumentException("The code three is kept for later, and may not be given: " + code);
            // Every other code is passed over.
            default -> {}
        }
        codes.add(switch (code) {
            case 0 -> 1;
            default -> {
                int twice = 2 * code;
                yield twice;
            }
        });
        codes.replaceAll(each -> switch (each) {
            case 0 -> 1;
            default -> each;
        });
        int assigned;
        assigned = switch (code) {
            case 0 -> switch (level) {
                case 0 -> 1;
                default -> 2;
            };
            default -> 3;
        };
        int sum = assigned
                + switch (code) {
                    case 0 -> 1;
                    default -> 2;
                };
        codes.add(sum > 0
                ? switch (code) {
                    case 1 -> 1;
                    default -> {
                        if (sum > 9) {
                            yield 9;
                        }
                        yield 2;
                    }
                }
                : 0);
    }

    String patterns(Shape shape, Object thing) {
        String kind = switch (thing) {
            case String text when text.isEmpty() -> "nothing";
            case Integer _ -> "a number";
            case int[] _ -> "numbers";
            case null, default -> "something";
        };
        switch (shape) {
            case Dot _ -> kind += ".";
            case Box _ -> kind += "#";
        }
        return switch (shape) {
            case Dot() -> kind;
            case Box(Box(Dot _, var innerWidth, var innerHeight), int widthInMillimetres, int heightInMillimetres)
                    when innerWidth < widthInMillimetres && innerHeight < heightInMillimetres ->
                "a box in a box";
            case Box _ -> "a box";
        };
    }
}
