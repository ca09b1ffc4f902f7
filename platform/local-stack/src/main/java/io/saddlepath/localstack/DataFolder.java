package io.saddlepath.localstack;

import io.saddlepath.localstack.process.StackException;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.ByteBuffer;
import java.nio.channels.FileChannel;
import java.nio.channels.OverlappingFileLockException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.nio.file.attribute.PosixFilePermissions;

/** A stack's folder, held by one process at a time. The system lets go of the lock however that process ends. */
final class DataFolder implements AutoCloseable {
    /** Beyond the process id in the file, since Windows lets nobody else read what is locked. */
    private static final long LOCKED_BYTE = 1024;

    private final FileChannel lock;

    private DataFolder(FileChannel lock) {
        this.lock = lock;
    }

    static DataFolder hold(Path folder, Path env) throws IOException {
        if (!Files.exists(folder)) {
            Files.createDirectories(folder);
            if (Folders.POSIX) {
                Files.setPosixFilePermissions(folder, PosixFilePermissions.fromString("rwx------"));
            }
        }
        if (!Files.isDirectory(folder)) {
            throw new StackException(folder + " is a file, so it cannot be the data folder");
        }
        if (Files.exists(env) && (Files.isDirectory(env) || !isOurs(env))) {
            throw new StackException(
                    env + " was not written by Saddlepath and would be lost. Choose another folder with --data.");
        }
        Path file = folder.resolve("up.lock");
        FileChannel lock =
                FileChannel.open(file, StandardOpenOption.CREATE, StandardOpenOption.READ, StandardOpenOption.WRITE);
        if (!acquire(lock)) {
            lock.close();
            throw new StackException(
                    "another `saddlepath up` (process " + Files.readString(file).strip() + ") is using " + folder
                            + ". Stop it, or choose another folder with --data.");
        }
        lock.truncate(0)
                .write(ByteBuffer.wrap((ProcessHandle.current().pid() + "\n").getBytes(StandardCharsets.UTF_8)));
        return new DataFolder(lock);
    }

    @Override
    public void close() {
        try {
            lock.close();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    private static boolean isOurs(Path env) throws IOException {
        return Files.readAllLines(env, StandardCharsets.ISO_8859_1).stream()
                .allMatch(line -> line.isBlank() || line.startsWith("export SADDLEPATH_"));
    }

    private static boolean acquire(FileChannel lock) throws IOException {
        try {
            return lock.tryLock(LOCKED_BYTE, 1, false) != null;
        } catch (OverlappingFileLockException e) {
            return false;
        }
    }
}
