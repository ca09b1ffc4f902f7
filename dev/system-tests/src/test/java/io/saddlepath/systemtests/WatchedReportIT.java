package io.saddlepath.systemtests;

import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.openqa.selenium.chrome.ChromeDriver;

/** A report that is open from disk while its model is edited. Its loss is 1 / phi^2. */
class WatchedReportIT {
    private static final String MODEL = """
            var y; varexo e; parameters phi; phi = %s;
            model(linear); phi*y = y(+1) + e; end;
            shocks; var e = 1; end;
            """;

    @Test
    void itFollowsEachSaveAndSaysWhenItIsOutOfDate(@TempDir Path folder) throws Exception {
        Workplace place = new Workplace(folder);
        place.write("m.mod", MODEL.formatted("2"));
        place.write("s.yaml", "model: m.mod\nloss: {weights: {y: 1}}\nscenarios: {a: {}}");
        Path report = folder.resolve("out/report.html");
        ChromeDriver browser = Browser.open(folder.resolve("profile"), folder);
        Process watch = place.start(Map.of(), "compare", "s.yaml", "--out", "out", "--watch")
                .process();
        try {
            Cluster.until(() -> Files.exists(report));
            browser.get(report.toUri().toString());
            awaitText(browser, "0.25");

            place.write("m.mod", MODEL.formatted("4 +"));
            awaitText(browser, "Out of date");
            place.write("m.mod", MODEL.formatted("4"));
            assertThat(awaitText(browser, "0.0625")).doesNotContain("Out of date");

            watch.destroy();
            awaitText(browser, "no longer watched");
            watch.waitFor();
            assertThat(report).content().contains("0.0625").doesNotContain("saddlepathWatched");
        } finally {
            watch.destroyForcibly();
            browser.quit();
        }
    }

    /** The page may be reloading when it is asked. */
    private static String awaitText(ChromeDriver browser, String expected) {
        return await().atMost(Workplace.PATIENCE)
                .ignoreExceptions()
                .until(
                        () -> String.valueOf(browser.executeScript("return document.body.innerText")),
                        text -> text.contains(expected));
    }
}
