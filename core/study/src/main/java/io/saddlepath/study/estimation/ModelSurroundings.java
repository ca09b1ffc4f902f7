package io.saddlepath.study.estimation;

import io.saddlepath.contracts.InvalidInputException;
import io.saddlepath.inputs.file.ModelFolder;
import io.saddlepath.inputs.file.UserFiles;
import io.saddlepath.modfile.SourceFiles;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.Base64;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;

/** Where the files that a model's commands name are found: beside it on disk, or among those registered with it. */
public sealed interface ModelSurroundings {
    boolean has(String name);

    /** Of a file that is there. */
    byte[] bytes(String name);

    /** A file that the code in a data file reads. */
    Optional<byte[]> readBy(String dataFile, String name);

    /** What messages call a file. */
    String label(String name);

    /** The files beside this one. */
    record OnDisk(Path model) implements ModelSurroundings {
        public Path path(String name) {
            return model.resolveSibling(name.replace('\\', '/'));
        }

        @Override
        public boolean has(String name) {
            return UserFiles.beside(model, name).isPresent();
        }

        @Override
        public byte[] bytes(String name) {
            return UserFiles.bytes(path(name));
        }

        @Override
        public Optional<byte[]> readBy(String dataFile, String name) {
            return ModelFolder.bytesWithin(path(dataFile), name);
        }

        @Override
        public String label(String name) {
            return path(name).toString();
        }
    }

    /** The files of a registered model. Nothing on the worker's disk is read. */
    record Registered(Map<String, String> files) implements ModelSurroundings {
        @Override
        public boolean has(String name) {
            return files.containsKey(label(name));
        }

        @Override
        public byte[] bytes(String name) {
            String text = Objects.requireNonNull(files.get(label(name)));
            try {
                return SourceFiles.isBinary(name)
                        ? Base64.getMimeDecoder().decode(text)
                        : text.getBytes(StandardCharsets.UTF_8);
            } catch (IllegalArgumentException e) {
                throw new InvalidInputException("the model's source must give " + name + " in Base64");
            }
        }

        @Override
        public Optional<byte[]> readBy(String dataFile, String name) {
            return Optional.of(label(dataFile).replaceFirst("[^/]*$", "") + name)
                    .filter(this::has)
                    .map(this::bytes);
        }

        @Override
        public String label(String name) {
            return name.replace('\\', '/').replaceFirst("^(\\./)+", "");
        }
    }
}
