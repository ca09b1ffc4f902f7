package io.saddlepath.systemtests;

import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import io.saddlepath.localstack.Addresses;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import org.awaitility.core.ThrowingRunnable;
import org.openqa.selenium.By;
import org.openqa.selenium.Keys;
import org.openqa.selenium.OutputType;
import org.openqa.selenium.StaleElementReferenceException;
import org.openqa.selenium.WebElement;
import org.openqa.selenium.chrome.ChromeDriver;
import org.openqa.selenium.interactions.Actions;
import org.openqa.selenium.logging.LogEntry;

/** Someone at a laptop. Each state that they look at is held to axe-core, and photographed into {@code target/screenshots}. */
final class Visitor implements AutoCloseable {
    final ChromeDriver browser;
    private final String site;

    Visitor(Path folder, Addresses addresses) throws IOException {
        browser = Browser.open(Files.createTempDirectory(folder, "profile"), folder);
        browser.manage().timeouts().implicitlyWait(Workplace.PATIENCE).scriptTimeout(Duration.ofMinutes(2));
        browser.executeCdpCommand(
                "Emulation.setDeviceMetricsOverride",
                Map.of("width", 1366, "height", 768, "deviceScaleFactor", 1, "mobile", false));
        site = addresses.reportsUrl();
        open("/");
        look("sign-in");
        find("input[name=token]").sendKeys(addresses.token(), Keys.ENTER);
        find("nav.site");
    }

    void open(String path) {
        browser.get(site + path);
    }

    WebElement find(String selector) {
        return browser.findElement(By.cssSelector(selector));
    }

    /** By the keyboard. */
    void press(String text) {
        retrying(() -> browser.findElement(
                        By.xpath("//main//*[self::a or self::button or self::summary][not(@hidden)][contains(., '"
                                + text + "')]"))
                .sendKeys(Keys.ENTER));
    }

    /** Replaces what a box holds, and leaves it. */
    void type(String selector, String text) {
        retrying(() -> find(selector).sendKeys(Keys.chord(Keys.CONTROL, "a"), text, Keys.TAB));
    }

    void choose(String selector, String value) {
        retrying(() -> find(selector + " option[value='" + value + "']").click());
    }

    /** Waits until an element says so. */
    String sees(String selector, String text) {
        retrying(() -> assertThat(find(selector).getText()).contains(text));
        return find(selector).getText();
    }

    String code() {
        return (String) browser.executeScript("return document.querySelector('.CodeMirror').CodeMirror.getValue()");
    }

    /** Selects some of the editor's text, and types over it. */
    void retype(String old, String typed) {
        find(".CodeMirror");
        assertThat(code()).contains(old);
        browser.executeScript("""
                const editor = document.querySelector('.CodeMirror').CodeMirror, at = editor.getValue().indexOf(arguments[0]);
                editor.focus();
                editor.setSelection(editor.posFromIndex(at), editor.posFromIndex(at + arguments[0].length));""", old);
        new Actions(browser).sendKeys(typed).perform();
        retrying(() -> assertThat(code()).contains(typed));
    }

    void look(String state) throws IOException {
        Path folder = Files.createDirectories(Workplace.ROOT.resolve("dev/system-tests/target/screenshots"));
        Files.write(folder.resolve(state + ".png"), browser.getScreenshotAs(OutputType.BYTES));
        try (InputStream axe = Visitor.class.getResourceAsStream("/axe.min.js")) {
            browser.executeScript(new String(axe.readAllBytes(), StandardCharsets.UTF_8));
        }
        assertThat((List<?>) browser.executeAsyncScript("""
                axe.run({resultTypes: ['violations'], preload: false}).then(found => arguments[0](found.violations
                  .filter(each => ['serious', 'critical'].includes(each.impact))
                  .map(each => each.id + ': ' + each.nodes[0].html.slice(0, 200) + ' ' + each.nodes[0].failureSummary)))""")).as(state).isEmpty();
        assertThat(browser.executeScript("return document.documentElement.scrollWidth <= innerWidth"))
                .as(state + " fits")
                .isEqualTo(true);
        // A refusal is logged too, but a script's error or a breach of the policy must not be.
        assertThat(browser.manage().logs().get("browser").getAll())
                .extracting(LogEntry::getMessage)
                .as(state)
                .allMatch(message -> message.matches("(?s).*status of (400|404|409|422|429|503).*")
                        && !message.matches("\\S+\\.(js|css|woff2) .*"));
    }

    static void retrying(ThrowingRunnable step) {
        await().atMost(Workplace.PATIENCE)
                .pollDelay(Duration.ZERO)
                .pollInSameThread()
                .ignoreException(StaleElementReferenceException.class)
                .untilAsserted(step);
    }

    @Override
    public void close() throws IOException {
        Files.write(
                Workplace.ROOT.resolve("dev/system-tests/target/screenshots/last.png"),
                browser.getScreenshotAs(OutputType.BYTES));
        browser.manage().logs().get("browser").forEach(System.err::println);
        browser.quit();
    }
}
