package io.saddlepath.localstack.process;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.locks.LockSupport;
import java.util.stream.Stream;

/**
 * A file that lists one owner's children, so that they can be ended after the owner is killed.
 *
 * <p>Each line has a process id and a start time. The time tells our child from a stranger that has its id now.
 */
record ProcessIdFile(Path file) {
    private static final Duration GRACE = Duration.ofSeconds(20);

    /** Linux derives start times from the time of boot, which moves a little when the clock is adjusted. */
    private static final long CLOCK_SLACK_MILLIS = 5000;

    void add(ProcessHandle child) throws IOException {
        Optional<Instant> start = child.info().startInstant();
        if (start.isPresent()) {
            String line = child.pid() + " " + start.get().toEpochMilli() + "\n";
            Files.writeString(file, line, StandardOpenOption.CREATE, StandardOpenOption.APPEND);
        }
    }

    /** Ends the listed processes that still run, last first, and deletes the list. */
    void dismiss() throws IOException {
        List<String> lines;
        try {
            lines = new ArrayList<>(Files.readAllLines(file, StandardCharsets.ISO_8859_1));
        } catch (NoSuchFileException e) {
            return;
        }
        Collections.reverse(lines);
        List<ProcessHandle> running =
                lines.stream().flatMap(line -> find(line).stream()).toList();
        running.forEach(ProcessHandle::destroy);
        awaitOrKill(running);
        Files.deleteIfExists(file);
    }

    /** Gives processes that were asked to leave time to do so, then kills the rest with their own children. */
    static void awaitOrKill(List<ProcessHandle> processes) {
        await(processes);
        List<ProcessHandle> stubborn = processes.stream()
                .filter(ProcessIdFile::runs)
                .flatMap(process -> Stream.concat(Stream.of(process), process.descendants()))
                .toList();
        stubborn.forEach(ProcessHandle::destroyForcibly);
        await(stubborn);
    }

    private static void await(List<ProcessHandle> processes) {
        long start = System.nanoTime();
        while (processes.stream().anyMatch(ProcessIdFile::runs) && System.nanoTime() - start < GRACE.toNanos()) {
            LockSupport.parkNanos(50_000_000);
        }
    }

    /** An orphan that has left stays "alive" until init collects it, which in a container may be never. */
    static boolean runs(ProcessHandle process) {
        return process.isAlive() && !isZombie(process);
    }

    private static boolean isZombie(ProcessHandle process) {
        try {
            String status =
                    Files.readString(Path.of("/proc/" + process.pid() + "/status"), StandardCharsets.ISO_8859_1);
            return status.contains("State:\tZ") && status.contains("Threads:\t1\n");
        } catch (IOException e) {
            return false;
        }
    }

    private static Optional<ProcessHandle> find(String line) {
        if (!line.matches("[0-9]{1,18} [0-9]{1,18}")) {
            return Optional.empty();
        }
        int space = line.indexOf(' ');
        long started = Long.parseLong(line.substring(space + 1));
        return ProcessHandle.of(Long.parseLong(line.substring(0, space)))
                .filter(process -> process.info()
                        .startInstant()
                        .filter(start -> Math.abs(start.toEpochMilli() - started) < CLOCK_SLACK_MILLIS)
                        .isPresent());
    }
}
