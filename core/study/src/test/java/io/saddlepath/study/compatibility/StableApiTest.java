package io.saddlepath.study.compatibility;

import static org.assertj.core.api.Assertions.assertThat;

import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.core.domain.JavaModifier;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import io.saddlepath.contracts.Json;
import io.saddlepath.study.Studies;
import japicmp.cmp.JApiCmpArchive;
import japicmp.cmp.JarArchiveComparator;
import japicmp.cmp.JarArchiveComparatorOptions;
import japicmp.config.Options;
import japicmp.model.JApiClass;
import japicmp.output.stdout.StdoutOutputGenerator;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.apiguardian.api.API;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;

/** Has japicmp check that a program written against a release's stable packages still compiles and links. */
class StableApiTest {
    private static final Path RELEASES = Path.of(System.getProperty("saddlepath.root"), "dev", "stable-api");

    private static List<String> current;

    /** Also writes those not marked internal to target/stable-api.txt, which a release copies to dev/stable-api. */
    @BeforeAll
    static void readTheCurrentSignatures() throws IOException {
        List<JavaClass> stable = new ClassFileImporter()
                        .importUrls(Stream.of(Json.class, Studies.class)
                                .map(type -> type.getProtectionDomain()
                                        .getCodeSource()
                                        .getLocation())
                                .toList())
                        .stream()
                        .filter(StableApiTest::isStable)
                        .toList();
        current = ApiSignatures.of(stable.stream().map(JavaClass::getName).toList());
        Files.write(
                Files.createDirectories(Path.of("target")).resolve("stable-api.txt"),
                ApiSignatures.of(stable.stream()
                        .filter(type -> !isMarkedInternal(type))
                        .map(JavaClass::getName)
                        .toList()));
    }

    private static boolean isMarkedInternal(JavaClass type) {
        return type.tryGetAnnotationOfType(API.class)
                        .filter(api -> api.status() == API.Status.INTERNAL)
                        .isPresent()
                || type.getEnclosingClass().map(StableApiTest::isMarkedInternal).orElse(false);
    }

    static List<Path> releases() throws IOException {
        try (Stream<Path> files = Files.list(RELEASES)) {
            return files.sorted().toList();
        }
    }

    @ParameterizedTest
    @MethodSource("releases")
    void nothingThatAReleaseOfferedIsBroken(Path release) throws IOException {
        assertThat(incompatibilities(Files.readAllLines(release), current))
                .as("changes that break a program written against %s", release.getFileName())
                .isEmpty();
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            <init> (Ljava/lang/String;Ljava/lang/String;Ljava/lang/Integer; | <init> (ILjava/lang/String;Ljava/lang/String;Ljava/lang/Integer; | REMOVED CONSTRUCTOR
            public,static compare (Ljava/nio/file/Path;)                    | public,static rank (Ljava/nio/file/Path;)                        | REMOVED METHOD
            public,static compare (Ljava/nio/file/Path;)                    | public compare (Ljava/nio/file/Path;)                            | compare
            io.saddlepath.study.Studies                                     | io.saddlepath.study.Renamed                                      | REMOVED CLASS
            static SOLVED                                                   | static DONE                                                      | REMOVED FIELD
            ()Ljava/util/List<Ljava/lang/String;>;                          | ()Ljava/util/List<Ljava/lang/Long;>;                             | notices
            """)
    void aBreakIsFound(String before, String after, String finding) throws IOException {
        List<String> changed =
                current.stream().map(line -> line.replace(before, after)).toList();

        assertThat(incompatibilities(current, changed)).contains(finding);
    }

    @Test
    void anAdditionIsNoBreakUnlessImplementersMustSupplyIt() throws IOException {
        List<String> lines = new ArrayList<>(current);
        int first = 1
                + lines.indexOf(
                        "class abstract,interface,public io.saddlepath.contracts.registry.Catalog - - java.lang.Object");

        lines.add(first, "  method public added ()V - -");
        assertThat(incompatibilities(current, lines)).isEmpty();

        lines.set(first, "  method abstract,public added ()V - -");
        assertThat(incompatibilities(current, lines)).contains("added()");
    }

    private static boolean isStable(JavaClass type) {
        return type.getModifiers().contains(JavaModifier.PUBLIC)
                && type.getEnclosingClass().map(StableApiTest::isStable).orElse(true)
                && type.getPackage()
                        .tryGetAnnotationOfType(API.class)
                        .filter(api -> api.status() == API.Status.STABLE)
                        .isPresent();
    }

    /** japicmp's report on the classes that are no longer source and binary compatible, or nothing. */
    private static String incompatibilities(List<String> before, List<String> after) throws IOException {
        List<JApiClass> broken =
                new JarArchiveComparator(new JarArchiveComparatorOptions()).compare(jar(before), jar(after));
        broken.removeIf(type -> type.isBinaryCompatible() && type.isSourceCompatible());
        Options report = Options.newDefault();
        report.setOutputOnlyModifications(true);
        return broken.isEmpty() ? "" : new StdoutOutputGenerator(report, broken).generate();
    }

    private static JApiCmpArchive jar(List<String> signatures) throws IOException {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try (ZipOutputStream zip = new ZipOutputStream(bytes)) {
            for (Map.Entry<String, byte[]> type :
                    ApiSignatures.toClassFiles(signatures).entrySet()) {
                zip.putNextEntry(new ZipEntry(type.getKey().replace('.', '/') + ".class"));
                zip.write(type.getValue());
            }
        }
        return new JApiCmpArchive(bytes.toByteArray(), "0", "signatures");
    }
}
