package io.saddlepath.localstack;

import io.saddlepath.localstack.process.StackException;
import java.io.BufferedInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.stream.Stream;
import java.util.zip.CRC32;
import org.apache.commons.compress.archivers.tar.TarArchiveEntry;
import org.apache.commons.compress.archivers.tar.TarArchiveInputStream;
import org.apache.commons.compress.compressors.xz.XZCompressorInputStream;

/** PostgreSQL's programs, unpacked. */
public record PostgresPrograms(Path home) {
    private static final String DRAFT = "unpacking-";

    /** Unpacks the archive into a folder under {@code cache}, unless that was done before. */
    public static PostgresPrograms unpack(Path archive, Path cache) {
        try {
            CRC32 checksum = new CRC32();
            checksum.update(Files.readAllBytes(archive));
            Path home = cache.toAbsolutePath().normalize().resolve(Long.toHexString(checksum.getValue()));
            if (!Files.isDirectory(home)) {
                // Under another name until it is whole, so that an interrupted start leaves nothing that looks usable.
                Path draft = home.resolveSibling(DRAFT + ProcessHandle.current().pid());
                Folders.delete(draft);
                deleteAbandonedDrafts(cache);
                extract(archive, draft);
                publish(draft, home);
            }
            return new PostgresPrograms(home);
        } catch (IOException e) {
            throw new StackException("cannot unpack PostgreSQL into " + cache + ": " + Folders.reason(e), e);
        }
    }

    String program(String name) {
        return home.resolve("bin").resolve(Folders.POSIX ? name : name + ".exe").toString();
    }

    private static void deleteAbandonedDrafts(Path cache) throws IOException {
        try (Stream<Path> folders = Files.list(Files.createDirectories(cache))) {
            for (Path folder : folders.toList()) {
                String name = folder.getFileName().toString();
                if (name.matches(DRAFT + "[0-9]{1,18}")
                        && ProcessHandle.of(Long.parseLong(name.substring(DRAFT.length())))
                                .isEmpty()) {
                    Folders.delete(folder);
                }
            }
        }
    }

    private static void publish(Path draft, Path home) throws IOException {
        try {
            Files.move(draft, home, StandardCopyOption.ATOMIC_MOVE);
        } catch (IOException e) {
            Folders.delete(draft);
            if (!Files.isDirectory(home)) {
                throw e;
            }
        }
    }

    private static void extract(Path archive, Path folder) throws IOException {
        try (InputStream file = new BufferedInputStream(Files.newInputStream(archive));
                TarArchiveInputStream tar = new TarArchiveInputStream(new XZCompressorInputStream(file))) {
            for (TarArchiveEntry entry = tar.getNextEntry(); entry != null; entry = tar.getNextEntry()) {
                Path target = folder.resolve(entry.getName()).normalize();
                if (!target.startsWith(folder)) {
                    throw new IOException("the archive names a file outside its folder: " + entry.getName());
                }
                if (entry.isDirectory()) {
                    continue;
                }
                Files.createDirectories(target.getParent());
                if (entry.isSymbolicLink()) {
                    Files.createSymbolicLink(target, Path.of(entry.getLinkName()));
                } else {
                    Files.copy(tar, target);
                    target.toFile().setExecutable(true, false);
                }
            }
        }
    }
}
