package io.saddlepath.prelink;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.DirectoryStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Supplier;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import java.util.zip.ZipOutputStream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.objectweb.asm.ClassReader;
import org.objectweb.asm.tree.ClassNode;
import org.objectweb.asm.tree.InvokeDynamicInsnNode;

/** The expected values are those of the same classes, as Java itself links them. */
class PrelinkerTest {
    private Path jar;

    @BeforeEach
    void prelinkTheSpecimens(@TempDir Path folder) throws Exception {
        jar = folder.resolve("specimens.jar");
        Path classes =
                Path.of(Specimens.class.getResource("Specimens.class").toURI()).getParent();
        try (ZipOutputStream out = new ZipOutputStream(Files.newOutputStream(jar));
                DirectoryStream<Path> files = Files.newDirectoryStream(classes, "Specimens*")) {
            for (Path file : files) {
                out.putNextEntry(new ZipEntry("io/saddlepath/prelink/" + file.getFileName()));
                Files.copy(file, out);
            }
        }
        Prelinker.rewrite(jar);
    }

    @Test
    void lambdasAndRecordsBehaveAsBefore() throws Exception {
        try (URLClassLoader loader = new URLClassLoader(new URL[] {jar.toUri().toURL()}, null)) {
            Supplier<?> prelinked = (Supplier<?>)
                    loader.loadClass(Specimens.class.getName()).getConstructor().newInstance();

            assertThat(prelinked.getClass()).isNotEqualTo(Specimens.class);
            assertThat(prelinked.get()).isEqualTo(new Specimens().get());
        }
    }

    @Test
    void onlySerialisableLambdasAndToStringAreLeftToJava() throws IOException {
        List<String> left = new ArrayList<>();
        try (ZipFile zip = new ZipFile(jar.toFile())) {
            for (ZipEntry entry : zip.stream().toList()) {
                ClassNode type = new ClassNode();
                new ClassReader(zip.getInputStream(entry)).accept(type, 0);
                type.methods.forEach(method -> method.instructions.forEach(instruction -> {
                    if (instruction instanceof InvokeDynamicInsnNode site) {
                        left.add(site.bsm.getName() + " " + site.name);
                    }
                }));
            }
        }
        assertThat(left).containsOnly("altMetafactory get", "bootstrap toString");
    }

    @Test
    void aSecondBuildLeavesTheJarAlone() throws IOException {
        FileTime then = FileTime.fromMillis(1_000_000_000_000L);
        Files.setLastModifiedTime(jar, then);

        Prelinker.rewrite(jar);

        assertThat(Files.getLastModifiedTime(jar)).isEqualTo(then);
    }
}
