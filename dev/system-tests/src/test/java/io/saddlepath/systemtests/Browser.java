package io.saddlepath.systemtests;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import com.sun.security.auth.module.UnixSystem;
import java.io.File;
import java.nio.file.Path;
import java.util.Map;
import java.util.Optional;
import java.util.logging.Level;
import java.util.stream.Stream;
import org.openqa.selenium.chrome.ChromeDriver;
import org.openqa.selenium.chrome.ChromeDriverService;
import org.openqa.selenium.chrome.ChromeOptions;

/** Starts the machine's own Chromium without a window. Both programs are named, so Selenium downloads nothing. */
final class Browser {
    private Browser() {}

    /** Skips the test if there is no Chromium, or fails it under {@code -Dsaddlepath.requireBrowser=true}. */
    static ChromeDriver open(Path profile, Path downloads) {
        Optional<File> chromium = find("saddlepath.chromium", "chromium", "chromium-browser");
        Optional<File> driver = find("saddlepath.chromedriver", "chromedriver");
        if (chromium.isEmpty() || driver.isEmpty()) {
            String message =
                    "The browser test needs chromium and chromedriver (Debian: chromium, chromium-driver) on the PATH,"
                            + " or named by -Dsaddlepath.chromium and -Dsaddlepath.chromedriver";
            assertThat(Boolean.getBoolean("saddlepath.requireBrowser"))
                    .withFailMessage(message)
                    .isFalse();
            System.err.println("Skipped: " + message);
            assumeTrue(false, message);
        }
        ChromeOptions options = new ChromeOptions()
                .setBinary(chromium.get())
                .addArguments(
                        "--headless",
                        "--disable-gpu",
                        "--disable-quic",
                        "--no-first-run",
                        "--disable-background-networking",
                        "--disable-component-update",
                        "--disable-sync",
                        "--disable-dev-shm-usage",
                        "--host-resolver-rules=MAP * ~NOTFOUND, EXCLUDE 127.0.0.1, EXCLUDE localhost",
                        "--window-size=1100,900",
                        "--user-data-dir=" + profile);
        if (new UnixSystem().getUid() == 0) {
            options.addArguments("--no-sandbox");
        }
        options.setExperimentalOption("prefs", Map.of("download.default_directory", downloads.toString()));
        options.setCapability("goog:loggingPrefs", Map.of("browser", Level.ALL.getName()));
        ChromeDriver browser = new ChromeDriver(
                new ChromeDriverService.Builder()
                        .usingDriverExecutable(driver.get())
                        .build(),
                options);
        browser.manage().timeouts().implicitlyWait(Workplace.PATIENCE);
        return browser;
    }

    private static Optional<File> find(String setting, String... names) {
        Stream<File> places = System.getProperty(setting) != null
                ? Stream.of(new File(System.getProperty(setting)))
                : Stream.of(System.getenv().getOrDefault("PATH", "").split(File.pathSeparator))
                        .flatMap(folder -> Stream.of(names).map(name -> new File(folder, name)));
        return places.filter(file -> file.isFile() && file.canExecute()).findFirst();
    }
}
