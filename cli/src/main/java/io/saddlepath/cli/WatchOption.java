package io.saddlepath.cli;

import io.saddlepath.inputs.file.FilesRead;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.concurrent.TimeUnit;
import java.util.function.IntSupplier;
import java.util.function.ToIntFunction;
import picocli.CommandLine.Option;

/** Runs a command once, or again whenever a file that it read is saved. */
final class WatchOption {
    private static final Duration BETWEEN_LOOKS = Duration.ofMillis(5);

    /** After a first run that took less, more in silence leave the code compiled for the first save. */
    private static final Duration WORTH_REHEARSING = Duration.ofSeconds(2);

    private static final Duration REHEARSING = Duration.ofSeconds(1);
    private static final int MOST_REHEARSALS = 12;

    /** Where files are slow to look at, as on a network drive, looking takes at most one part in so many of the time. */
    private static final int IDLE_RATIO = 20;

    @Option(names = "--watch", description = "Run again whenever a file that was read is saved, until Ctrl-C.")
    boolean watch;

    /** Watching ends with the process, or when the thread is interrupted. The rehearsal shows and writes nothing. */
    int run(Terminal terminal, List<String> typed, ToIntFunction<ReportWriter> command, Runnable rehearsal) {
        if (!watch) {
            return command.applyAsInt(ReportWriter.once(terminal));
        }
        WatchedReport report = new WatchedReport(terminal);
        Thread onExit = new Thread(report::close);
        Runtime.getRuntime().addShutdownHook(onExit);
        try (report) {
            return repeat(terminal, rehearsal, () -> {
                int exitCode = Main.refusing(terminal, typed, () -> command.applyAsInt(report));
                report.announce();
                return exitCode;
            });
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            return ExitCode.DONE;
        } finally {
            Runtime.getRuntime().removeShutdownHook(onExit);
        }
    }

    private static int repeat(Terminal terminal, Runnable rehearsal, IntSupplier command) throws InterruptedException {
        for (boolean first = true; ; first = false) {
            try (FilesRead files = FilesRead.open()) {
                long start = System.nanoTime();
                int exitCode = command.getAsInt();
                if (files.isEmpty()) {
                    // The options were refused, which no edit can mend.
                    return exitCode;
                }
                terminal.say("Watching for changes. Ctrl-C stops.");
                if (first && exitCode == ExitCode.DONE && System.nanoTime() - start < WORTH_REHEARSING.toNanos()) {
                    rehearse(rehearsal, files);
                }
                // Collecting while the user edits spares the next run its pauses.
                System.gc();
                Path saved = awaitSave(files);
                terminal.say("");
                terminal.say("==== " + saved.getFileName() + " changed ====");
            }
        }
    }

    private static void rehearse(Runnable rehearsal, FilesRead files) {
        // The young generation grows at the first full collection, and the rehearsals then touch its new pages.
        System.gc();
        long end = System.nanoTime() + REHEARSING.toNanos();
        for (int done = 0; done < MOST_REHEARSALS && System.nanoTime() - end < 0 && files.areUnchanged(); done++) {
            try {
                rehearsal.run();
            } catch (RuntimeException savedMeanwhile) {
                // The next run meets the same fault, and reports it.
                return;
            }
        }
    }

    /** An editor may take several steps to save, so this also waits until the files are still. */
    private static Path awaitSave(FilesRead files) throws InterruptedException {
        Path first = null;
        while (true) {
            long start = System.nanoTime();
            List<Path> changed = files.changed();
            if (first != null && changed.isEmpty()) {
                return first;
            }
            if (first == null && !changed.isEmpty()) {
                first = changed.get(0);
            }
            TimeUnit.NANOSECONDS.sleep(Math.max(BETWEEN_LOOKS.toNanos(), IDLE_RATIO * (System.nanoTime() - start)));
        }
    }
}
