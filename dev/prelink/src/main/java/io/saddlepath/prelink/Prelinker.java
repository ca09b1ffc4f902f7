package io.saddlepath.prelink;

import java.io.BufferedOutputStream;
import java.io.IOException;
import java.nio.file.DirectoryStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.time.LocalDateTime;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import java.util.zip.ZipOutputStream;
import org.objectweb.asm.ClassReader;
import org.objectweb.asm.ClassWriter;
import org.objectweb.asm.tree.AbstractInsnNode;
import org.objectweb.asm.tree.ClassNode;
import org.objectweb.asm.tree.InvokeDynamicInsnNode;
import org.objectweb.asm.tree.MethodNode;

/**
 * Java links each lambda, and each record's {@code equals} and {@code hashCode}, when it first meets them, and a study
 * meets some 700. This writes them out as ordinary classes and methods, which the class archive holds ready.
 */
public final class Prelinker {
    private static final String SUFFIX = ".class";

    private Prelinker() {}

    /** Takes the command line's build folder, and rewrites Saddlepath's own jars there. */
    public static void main(String[] args) throws IOException {
        Path target = Path.of(args[0]);
        rewrite(target.resolve("saddlepath.jar"));
        try (DirectoryStream<Path> jars = Files.newDirectoryStream(target.resolve("lib"), "saddlepath-*.jar")) {
            for (Path jar : jars) {
                rewrite(jar);
            }
        }
    }

    /** A jar with nothing left to link is not touched, since a class archive depends on its date. */
    static void rewrite(Path jar) throws IOException {
        Map<String, byte[]> files = new LinkedHashMap<>();
        LocalDateTime time;
        try (ZipFile zip = new ZipFile(jar.toFile())) {
            List<? extends ZipEntry> entries = zip.stream().toList();
            time = entries.get(0).getTimeLocal();
            for (ZipEntry entry : entries) {
                files.put(entry.getName(), zip.getInputStream(entry).readAllBytes());
            }
        }
        if (!link(files)) {
            return;
        }
        Path partial = jar.resolveSibling(jar.getFileName() + ".part");
        try (ZipOutputStream out = new ZipOutputStream(new BufferedOutputStream(Files.newOutputStream(partial)))) {
            for (Map.Entry<String, byte[]> file : files.entrySet()) {
                ZipEntry entry = new ZipEntry(file.getKey());
                entry.setTimeLocal(time);
                out.putNextEntry(entry);
                out.write(file.getValue());
            }
        }
        Files.move(partial, jar, StandardCopyOption.ATOMIC_MOVE);
    }

    /** Changes and adds class files, and tells whether there was any need. */
    private static boolean link(Map<String, byte[]> files) {
        Map<String, ClassNode> classes = new LinkedHashMap<>();
        files.forEach((name, bytes) -> {
            if (name.endsWith(SUFFIX)) {
                ClassNode type = new ClassNode();
                new ClassReader(bytes).accept(type, 0);
                classes.put(type.name, type);
            }
        });
        List<ClassNode> written = new ArrayList<>(classes.values());
        boolean changed = false;
        for (ClassNode owner : classes.values()) {
            ClassNode nest =
                    owner.nestHostClass == null ? owner : Objects.requireNonNull(classes.get(owner.nestHostClass));
            changed |= link(owner, nest, written);
        }
        for (ClassNode type : written) {
            ClassWriter writer = new ClassWriter(ClassWriter.COMPUTE_MAXS);
            type.accept(writer);
            files.put(type.name + SUFFIX, writer.toByteArray());
        }
        return changed;
    }

    private static boolean link(ClassNode owner, ClassNode nest, List<ClassNode> written) {
        int linked = 0;
        for (MethodNode method : owner.methods) {
            for (AbstractInsnNode instruction : method.instructions.toArray()) {
                if (!(instruction instanceof InvokeDynamicInsnNode site)) {
                    continue;
                }
                if (LambdaClass.canStandFor(site)) {
                    LambdaClass lambda = new LambdaClass(owner.name + "$$Lambda$" + ++linked, site);
                    written.add(lambda.inNest(nest));
                    method.instructions.set(site, lambda.creation());
                } else if (RecordMethods.rewrite(owner, method, site)) {
                    linked++;
                }
            }
        }
        return linked > 0;
    }
}
