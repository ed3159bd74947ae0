import module java.base;

String greeting = "Hello";

void main() {
    for (String name : List.of("Ada", "Alan")) {
        IO.println(greeting + ", " + name);
    }
}

record Pair(Object left, Object right) {}

String kindOf(Object thing) {
    return switch (thing) {
        case Integer _, Long _ -> "a number";
        case Pair(String text, _) -> text;
        default -> greeting;
    };
}
