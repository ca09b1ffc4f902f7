package io.saddlepath.localstack.process;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;

/** A small process that cleans up after an owner that was killed, and so could not do it. */
public final class Watchdog {
    private Watchdog() {}

    /** Takes the roster, then any files to delete. Standard input is a pipe that ends when the owner does. */
    public static void main(String[] arguments) throws IOException {
        // Loaded now, since a rebuild may replace the jar while we wait.
        ProcessIdFile roster = new ProcessIdFile(Path.of(arguments[0]));
        System.in.transferTo(OutputStream.nullOutputStream());
        for (int i = 1; i < arguments.length; i++) {
            Files.deleteIfExists(Path.of(arguments[i]));
        }
        roster.dismiss();
    }
}
