package io.saddlepath.inputs.file;

import java.nio.file.Path;
import java.util.Optional;
import java.util.Set;

/** Names for files that are registered without one. */
public final class RegistryNames {
    private static final int LONGEST = 80;

    private RegistryNames() {}

    /** The file's name without its extension, or its folder's if that name is as common as {@code model}. */
    public static Optional<String> of(Path file) {
        Path absolute = file.toAbsolutePath().normalize();
        String stem = String.valueOf(absolute.getFileName()).replaceFirst("\\.[^.]*$", "");
        Path folder = absolute.getParent();
        if (Set.of("model", "calibration", "estimate").contains(stem)
                && folder != null
                && folder.getFileName() != null) {
            stem = folder.getFileName() + (stem.equals("estimate") ? "-estimate" : "");
        }
        return ofFile(stem);
    }

    /** What a registry name can keep of a file's name without its extension. */
    public static Optional<String> ofFile(String stem) {
        String name = stem.substring(0, Math.min(stem.length(), LONGEST))
                .replaceAll("[^A-Za-z0-9._]+", "-")
                .replaceAll("^[._-]+|-$", "");
        return name.isEmpty() ? Optional.empty() : Optional.of(name);
    }

    /** Kept apart, so that trying out an edited copy never moves the {@code latest} that others' studies name. */
    public static String forRemoteRun(Path file) {
        return "local." + of(file).orElse("unnamed");
    }
}
