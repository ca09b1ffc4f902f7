package io.saddlepath.standalone;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Stream;
import org.apache.poi.hssf.usermodel.HSSFWorkbook;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;

/** The archive as a user has it: unpacked outside the checkout, on a machine that has no Java to offer. */
class ArchiveIT {
    private static final Path ARCHIVE = Path.of(System.getProperty("saddlepath.archive"));
    private static final boolean WINDOWS = OS.WINDOWS.isCurrentOs();

    private static Path launcher;
    private static Path work;

    private record Outcome(int exitCode, String out, String err) {
        JsonNode json() throws IOException {
            assertThat(exitCode).as(err).isZero();
            return new ObjectMapper().readTree(out);
        }
    }

    /** Java 17 on Windows cannot start from a folder whose name is outside the system's code page. */
    @BeforeAll
    static void unpack(@TempDir Path folder) throws Exception {
        Path home = Files.createDirectory(folder.resolve(WINDOWS ? "my programs (x64)" : "برنامه های من"));
        String tar = WINDOWS ? System.getenv("SystemRoot") + "\\System32\\tar.exe" : "tar";
        assertThat(new ProcessBuilder(tar, "xf", ARCHIVE.toString())
                        .directory(home.toFile())
                        .start()
                        .waitFor())
                .isZero();
        launcher = home.resolve(System.getProperty("saddlepath.launcher"));
        work = Files.createDirectory(folder.resolve("کار من"));
    }

    @Test
    void itIsSmall() throws IOException {
        assertThat(Files.size(ARCHIVE)).isLessThan(70_000_000);
    }

    /** With -Xshare:on, Java refuses to start unless the class archive serves. */
    @Test
    void aBundledStudyRunsFromTheClassArchiveInFoldersWithSpacesAndPersianLetters() throws Exception {
        assertThat(run("", "init", "iran-bop", "مدل ایران").exitCode()).isZero();
        Outcome compared = run("-Xshare:on", "compare", "مدل ایران/regimes.yaml", "--out", "گزارش ۱", "--json");

        assertThat(compared.json().at("/cells").findValuesAsText("status"))
                .hasSize(12)
                .containsOnly("solved");
        assertThat(compared.err()).contains("گزارش ۱");
        assertThat(work.resolve("گزارش ۱/results.xlsx")).isNotEmptyFile();
    }

    /** Each of these is found by name or as a service, which linking could lose. Here y = e / phi. */
    @Test
    void workbooksMatFilesAndCodePagesAreRead() throws Exception {
        try (HSSFWorkbook old = new HSSFWorkbook();
                OutputStream out = Files.newOutputStream(work.resolve("phi.xls"))) {
            old.createSheet().createRow(0).createCell(0).setCellValue(3);
            old.write(out);
        }
        try (OutputStream out = Files.newOutputStream(work.resolve("phi.xlsx"));
                org.dhatim.fastexcel.Workbook book = new org.dhatim.fastexcel.Workbook(out, "test", "1.0")) {
            book.newWorksheet("values").value(0, 0, 1);
        }
        Files.writeString(work.resolve("m.mod"), """
                // نرخ ارز و تورم در اقتصاد باز
                var y; varexo e; parameters phi;
                both = xlsread('phi.xls') + xlsread('phi.xlsx');
                phi = both;
                model(linear); phi*y = y(+1) + e; end;
                shocks; var e = 1; end;
                stoch_simul(irf=0);
                fprintf('%g', oo_.var);
                """, Charset.forName("windows-1256"));

        assertThat(run("", "run", "m.mod", "--out", "out", "--json")
                        .json()
                        .get("output")
                        .asText())
                .isEqualTo("0.0625");
        assertThat(work.resolve("out/m_results.mat")).isNotEmptyFile();
    }

    @Test
    void aStudyOfManyDrawsPrintsNothingButItsResult() throws Exception {
        run("", "init", "iran-bop");
        Outcome compared = run("", "compare", "iran-bop/robustness.yaml", "--json");

        assertThat(compared.out()).startsWith("{");
        assertThat(compared.json().get("robustness")).isNotEmpty();
    }

    @Test
    void exitCodesComeThroughAndUpSaysWhereTheServicesAre() throws Exception {
        assertThat(run("", "run", "absent.mod").exitCode()).isEqualTo(2);
        assertThat(run("", "up").err()).contains("full archive").doesNotContain("Exception");
    }

    private static Outcome run(String javaOptions, String... arguments) throws Exception {
        Path out = work.resolve("out.txt");
        Path err = work.resolve("err.txt");
        ProcessBuilder builder = new ProcessBuilder(Stream.concat(Stream.of(launcher.toString()), Stream.of(arguments))
                        .toList())
                .directory(work.toFile())
                .redirectOutput(out.toFile())
                .redirectError(err.toFile());
        builder.environment().keySet().removeIf(name -> name.matches("(?i)PATH|JAVA_HOME|LANG|LC_.*|SADDLEPATH_.*"));
        builder.environment().put("PATH", work.toString());
        builder.environment().put("SADDLEPATH_JAVA_OPTS", javaOptions);
        return new Outcome(builder.start().waitFor(), Files.readString(out), Files.readString(err));
    }
}
