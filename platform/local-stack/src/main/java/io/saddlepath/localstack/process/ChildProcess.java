package io.saddlepath.localstack.process;

import java.io.IOException;
import java.io.RandomAccessFile;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.concurrent.TimeUnit;
import java.util.function.BooleanSupplier;

/** A running child process and its log. */
public final class ChildProcess {
    /** Generous, since a first start competes for the cores with five other processes. */
    private static final Duration START_LIMIT = Duration.ofMinutes(5);

    private static final int TAIL_BYTES = 64 << 10;
    private static final int TAIL_LINES = 12;

    private final String name;
    private final Process process;
    private final Path log;
    private volatile Runnable stopSignal;

    ChildProcess(String name, Process process, Path log) {
        this.name = name;
        this.process = process;
        this.log = log;
        this.stopSignal = process::destroy;
    }

    public String name() {
        return name;
    }

    public ProcessHandle handle() {
        return process.toHandle();
    }

    int awaitExit() throws InterruptedException {
        return process.waitFor();
    }

    /** Replaces SIGTERM as the way to ask this child to leave. */
    public void stopWith(Runnable signal) {
        stopSignal = signal;
    }

    /** Returns once the condition holds, and throws if the child leaves or takes too long. */
    public void await(BooleanSupplier ready) {
        long start = System.nanoTime();
        while (!ready.getAsBoolean()) {
            if (leftWithin(Duration.ofMillis(200))) {
                throw stopped();
            }
            if (System.nanoTime() - start > START_LIMIT.toNanos()) {
                process.destroyForcibly();
                throw failure("was not ready after " + START_LIMIT.toMinutes() + " minutes");
            }
        }
    }

    /** Waits for a child that does one job and leaves. */
    public void awaitSuccess() {
        if (!leftWithin(START_LIMIT)) {
            throw failure("had not finished after " + START_LIMIT.toMinutes() + " minutes");
        }
        if (process.exitValue() != 0) {
            throw stopped();
        }
    }

    public boolean hasLogged(String text) {
        try {
            return new String(Files.readAllBytes(log), StandardCharsets.ISO_8859_1).contains(text);
        } catch (IOException e) {
            throw new StackException("cannot read " + log, e);
        }
    }

    /** Describes a child that has left unasked. */
    public StackException stopped() {
        return failure("stopped with exit code " + process.exitValue());
    }

    void askToLeave() {
        if (process.isAlive()) {
            stopSignal.run();
        }
    }

    boolean leftWithin(Duration wait) {
        try {
            return process.waitFor(wait.toMillis(), TimeUnit.MILLISECONDS);
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            throw new StackException("interrupted while waiting for " + name, e);
        }
    }

    private StackException failure(String what) {
        return new StackException(name + " " + what + ". The end of " + log + ":\n" + tail());
    }

    private String tail() {
        try (RandomAccessFile file = new RandomAccessFile(log.toFile(), "r")) {
            long length = file.length();
            byte[] end = new byte[(int) Math.min(length, TAIL_BYTES)];
            file.seek(length - end.length);
            file.readFully(end);
            List<String> lines = new String(end, StandardCharsets.UTF_8)
                    .lines()
                    .filter(line -> !line.isBlank() && !line.startsWith("\t"))
                    .map(line -> "  " + line.substring(0, Math.min(line.length(), 300)))
                    .toList();
            return String.join("\n", lines.subList(Math.max(0, lines.size() - TAIL_LINES), lines.size()));
        } catch (IOException e) {
            return "  (it cannot be read)";
        }
    }
}
