package diffcheckstyle;

/** Recent serial collectors grow the old generation to its maximum before they collect it, so they are prompted. */
final class Heap {
    private static final long SLACK_BYTES = Long.getLong("diffcheckstyle.slackMegabytes", 384) << 20;
    private static long limit = SLACK_BYTES;

    private Heap() {}

    static synchronized void keepSmall() {
        if (used() > limit) {
            System.gc();
            limit = used() + SLACK_BYTES;
        }
    }

    private static long used() {
        return Runtime.getRuntime().totalMemory() - Runtime.getRuntime().freeMemory();
    }
}
