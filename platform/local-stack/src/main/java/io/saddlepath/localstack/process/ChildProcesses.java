package io.saddlepath.localstack.process;

import java.io.IOException;
import java.net.URISyntaxException;
import java.nio.file.DirectoryStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.UUID;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Starts child processes and sees that they end. Thread-safe.
 *
 * <p>{@link #close} ends them. If this process is killed first a {@link Watchdog} does, and if that is killed too,
 * the next {@link #reclaim} of the folder.
 */
public final class ChildProcesses implements AutoCloseable {
    /** In a session of its own, a child does not get the terminal's Ctrl-C, so we can stop them in order. */
    private static final List<String> DETACH =
            Programs.onPath("setsid").stream().toList();

    private final Path folder;
    private final ProcessIdFile roster;
    private final List<Path> transientFiles;
    private final List<ChildProcess> servers = new ArrayList<>();
    private final List<ChildProcess> clients = new ArrayList<>();
    private @Nullable Process watchdog;
    private boolean closed;

    /**
     * Starts nothing yet.
     *
     * @param folder gets {@code logs} and {@code run}
     * @param transientFiles files that are true only while the children run, to be deleted when they stop
     */
    public ChildProcesses(Path folder, List<Path> transientFiles) {
        this.folder = folder.toAbsolutePath();
        this.roster = new ProcessIdFile(this.folder.resolve("run").resolve(UUID.randomUUID() + ".children"));
        this.transientFiles = List.copyOf(transientFiles);
    }

    /** Ends what earlier owners of the folder left running. The caller must be its only owner now. */
    public static void reclaim(Path folder) throws IOException {
        Path run = folder.resolve("run");
        if (Files.isDirectory(run)) {
            try (DirectoryStream<Path> rosters = Files.newDirectoryStream(run, "*.children")) {
                for (Path file : rosters) {
                    new ProcessIdFile(file).dismiss();
                }
            }
        }
    }

    /** The working directory of every child. */
    public Path folder() {
        return folder;
    }

    /** Starts a child that others may rely on. */
    public ChildProcess start(ProcessSpec launch) {
        return start(launch, servers);
    }

    /** Starts a child that relies on the others, and so is stopped before them. */
    public ChildProcess startClient(ProcessSpec launch) {
        return start(launch, clients);
    }

    private synchronized ChildProcess start(ProcessSpec launch, List<ChildProcess> group) {
        if (closed) {
            throw new StackException(launch.name() + " was not started, because the stack is stopping");
        }
        try {
            if (watchdog == null) {
                Files.createDirectories(folder.resolve("run"));
                Files.createDirectories(folder.resolve("logs"));
                watchdog = spawn(watchdogLaunch());
            }
            Process process = spawn(launch);
            ChildProcess child = new ChildProcess(launch.name(), process, log(launch.name()));
            group.removeIf(earlier -> !earlier.handle().isAlive());
            group.add(child);
            roster.add(process.toHandle());
            process.getOutputStream().close();
            return child;
        } catch (IOException | URISyntaxException e) {
            throw new StackException("cannot start " + launch.name() + ": " + e.getMessage(), e);
        }
    }

    @Override
    public synchronized void close() {
        if (closed) {
            return;
        }
        closed = true;
        transientFiles.forEach(file -> file.toFile().delete());
        for (List<ChildProcess> group : List.of(clients, servers)) {
            group.forEach(ChildProcess::askToLeave);
            ProcessIdFile.awaitOrKill(group.stream().map(ChildProcess::handle).toList());
        }
        if (watchdog != null) {
            watchdog.toHandle().destroyForcibly();
            watchdog.onExit().join();
        }
        roster.file().toFile().delete();
    }

    private Process spawn(ProcessSpec launch) throws IOException {
        Path log = log(launch.name());
        if (Files.exists(log)) {
            Files.move(log, log(launch.name() + ".previous"), StandardCopyOption.REPLACE_EXISTING);
        }
        ProcessBuilder builder = new ProcessBuilder(Stream.concat(DETACH.stream(), launch.command().stream())
                        .toList())
                .directory(folder.toFile())
                .redirectErrorStream(true)
                .redirectOutput(log.toFile());
        builder.environment().putAll(launch.environment());
        return builder.start();
    }

    private Path log(String name) {
        return folder.resolve("logs").resolve(name + ".log");
    }

    private ProcessSpec watchdogLaunch() throws URISyntaxException {
        Path classes = Path.of(Watchdog.class
                .getProtectionDomain()
                .getCodeSource()
                .getLocation()
                .toURI());
        List<String> arguments = new ArrayList<>(List.of(
                "-Xmx16m",
                "-Xint",
                "-cp",
                classes.toString(),
                Watchdog.class.getName(),
                roster.file().toString()));
        transientFiles.forEach(file -> arguments.add(file.toAbsolutePath().toString()));
        return ProcessSpec.java("watchdog", arguments, Map.of());
    }
}
