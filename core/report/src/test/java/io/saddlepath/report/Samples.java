package io.saddlepath.report;

import io.saddlepath.contracts.study.Comparison;
import io.saddlepath.study.Studies;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.jsoup.Jsoup;

/** Studies of y = rho y(-1) + a e + b u and p = k e / phi, whose variances are known in closed form. */
final class Samples {
    static final String MODEL = """
            var y (long_name='تولید <b>&') p; varexo e u; parameters rho a b k phi;
            rho = 0; a = 1; b = 1; k = 1; phi = 2;
            model(linear); y = rho*y(-1) + a*e + b*u; phi*p = p(+1) + k*e; end;
            shocks; var e; stderr 1; var u; stderr 2; end;
            """;

    private Samples() {}

    static Comparison compare(Path folder, String study) {
        try {
            Files.writeString(folder.resolve("m.mod"), MODEL);
            return Studies.compare(Files.writeString(folder.resolve("s.yaml"), "model: m.mod\nhorizon: 3\n" + study));
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    static Map<String, byte[]> files(Path folder, String study) {
        return contents(
                Reports.of(compare(folder, study), "saddlepath compare s.yaml").files());
    }

    static Map<String, byte[]> contents(List<ReportFile> files) {
        return files.stream()
                .collect(Collectors.toMap(
                        ReportFile::name, file -> file.content().get()));
    }

    static String text(Map<String, byte[]> files, String name) {
        return new String(files.get(name), StandardCharsets.UTF_8);
    }

    static org.jsoup.nodes.Document html(Map<String, byte[]> files) {
        return Jsoup.parse(text(files, "report.html"));
    }
}
