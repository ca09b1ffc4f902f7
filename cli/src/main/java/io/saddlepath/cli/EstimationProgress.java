package io.saddlepath.cli;

import io.saddlepath.contracts.estimation.Mode;
import io.saddlepath.report.text.NumberText;
import io.saddlepath.study.estimation.InProcessEstimation;
import java.time.Duration;
import java.util.HashSet;
import java.util.Set;

/** Shows how an estimation goes, on standard error, and gives its warnings before the sampling starts. */
final class EstimationProgress implements InProcessEstimation.Progress {
    private static final Duration BETWEEN_LINES = Duration.ofSeconds(10);

    private final Terminal terminal;
    private final Set<String> warned = new HashSet<>();
    private long lastLine = System.nanoTime();
    private ProgressBar bar;

    EstimationProgress(Terminal terminal) {
        this.terminal = terminal;
        bar = new ProgressBar(terminal, "draws");
    }

    @Override
    public synchronized void searching(double logDensity) {
        if (System.nanoTime() - lastLine > BETWEEN_LINES.toNanos()) {
            terminal.say(
                    "Searching for the mode; the log density is " + NumberText.decimals(logDensity, 3) + " so far");
            lastLine = System.nanoTime();
        }
    }

    @Override
    public synchronized void found(Mode mode) {
        if (mode.schedule().draws() > 0) {
            mode.warnings().forEach(this::warn);
        }
        // The time left is judged by the sampling alone.
        bar = new ProgressBar(terminal, "draws");
    }

    @Override
    public synchronized void sampled(int draws, int total) {
        bar.report(draws, total);
    }

    /** Each warning is given once. */
    synchronized void warn(String warning) {
        if (warned.add(warning)) {
            terminal.say("warning: " + warning);
        }
    }
}
