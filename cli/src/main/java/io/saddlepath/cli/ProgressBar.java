package io.saddlepath.cli;

import io.saddlepath.study.task.InProcess;
import java.time.Duration;

/** Shows how far a study is, on standard error. A quick study shows nothing, and a log gets a line now and then. */
final class ProgressBar implements InProcess.Progress {
    private static final int WIDTH = 30;
    private static final Duration QUIET_START = Duration.ofSeconds(2);
    private static final Duration BETWEEN_LOG_LINES = Duration.ofSeconds(10);

    private final Terminal terminal;
    private final String unit;
    private final long start = System.nanoTime();
    private Duration lastShown = Duration.ZERO;

    ProgressBar(Terminal terminal) {
        this(terminal, "tasks");
    }

    ProgressBar(Terminal terminal, String unit) {
        this.unit = unit;
        this.terminal = terminal;
    }

    @Override
    public void report(int done, int total) {
        Duration elapsed = Duration.ofNanos(System.nanoTime() - start);
        if (terminal.interactive() && elapsed.compareTo(QUIET_START) > 0) {
            terminal.err().print("\r" + (done < total ? line(done, total, elapsed) : "") + "\u001B[K");
            terminal.err().flush();
        } else if (done < total && elapsed.minus(lastShown).compareTo(BETWEEN_LOG_LINES) > 0) {
            terminal.say(line(done, total, elapsed));
            lastShown = elapsed;
        }
    }

    private String line(int done, int total, Duration elapsed) {
        int filled = (int) ((long) WIDTH * done / total);
        String left = done == 0
                ? ""
                : ", about "
                        + elapsed.multipliedBy(total - done).dividedBy(done).toSeconds() + " s left";
        return "[" + "#".repeat(filled) + "-".repeat(WIDTH - filled) + "] " + done + " of " + total + " " + unit + left
                + ". Ctrl-C cancels";
    }
}
