package io.saddlepath.localstack.process;

import java.io.File;
import java.util.Arrays;
import java.util.Objects;
import java.util.Optional;

/** Finds the system's programs. */
public final class Programs {
    private Programs() {}

    public static Optional<String> onPath(String name) {
        String path = Objects.requireNonNullElse(System.getenv("PATH"), "");
        return Arrays.stream(path.split(File.pathSeparator, -1))
                .map(folder -> new File(folder, name))
                .filter(file -> file.isAbsolute() && file.isFile() && file.canExecute())
                .map(File::getPath)
                .findFirst();
    }
}
