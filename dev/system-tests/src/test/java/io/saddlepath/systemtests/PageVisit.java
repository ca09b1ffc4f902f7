package io.saddlepath.systemtests;

import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.openqa.selenium.By;
import org.openqa.selenium.Dimension;
import org.openqa.selenium.Keys;
import org.openqa.selenium.WebElement;
import org.openqa.selenium.chrome.ChromeDriver;
import org.openqa.selenium.interactions.Actions;
import org.openqa.selenium.logging.LogEntry;

/**
 * An economist's way through the web pages, from the form to a finished report. With y = rho y(-1) + a e, the loss is
 * a^2 / (1 - rho^2): 4 for the peg, and for the float 1 at rho = 0 and 1 / 0.19 at rho = 0.9.
 */
final class PageVisit {
    private final Workplace place;
    private final ChromeDriver browser;
    private final Path downloads;

    private PageVisit(Workplace place, ChromeDriver browser, Path downloads) {
        this.place = place;
        this.browser = browser;
        this.downloads = downloads;
    }

    static void fromTheFormToAReport(Workplace place, String site, String token)
            throws IOException, InterruptedException {
        Path downloads = Files.createDirectory(place.folder().resolve("downloads"));
        ChromeDriver browser = Browser.open(Files.createDirectory(place.folder().resolve("profile")), downloads);
        try {
            PageVisit visit = new PageVisit(place, browser, downloads);
            visit.sendAStudy();
            browser.get(site);
            visit.find("input[name=token]").sendKeys(token, Keys.ENTER);
            Cluster.until(() -> !browser.getCurrentUrl().contains("/sign-in"));
            visit.changeAParameter();
            visit.useTheReport();
            visit.compareAndTrace();
            assertThat(browser.manage().logs().get("browser").getAll())
                    .extracting(LogEntry::getMessage)
                    .allMatch(message -> message.contains("422"));
        } finally {
            browser.quit();
        }
    }

    private void sendAStudy() throws IOException, InterruptedException {
        place.write("visit/model.mod", """
                var y (long_name='Output') z; varexo e; parameters rho a;
                rho = 0; a = 1;
                model(linear); y = rho*y(-1) + a*e; z = 2*y; end;
                """);
        place.write("visit/values.csv", "parameter,value,source\na,1,assumed\n");
        place.write("visit/study.yaml", """
                name: <b>pages</b>
                model: model.mod
                calibration: values.csv
                scenarios: {peg: {parameters: {a: 2, rho: 0}}, float: {}}
                shocks: {oil: {e: 1}}
                loss: {weights: {y: 1}}
                """);
        place.run("compare", "visit/study.yaml", "--remote").expect(0);
    }

    private WebElement find(String selector) {
        return browser.findElement(By.cssSelector(selector));
    }

    private void follow(String link) {
        browser.findElement(By.partialLinkText(link)).sendKeys(Keys.ENTER);
    }

    private void changeAParameter() {
        follow("<b>pages</b>");
        assertThat(find(".answer").getText()).startsWith("float has the lowest loss");
        follow("Change parameters");
        find("[name='value.rho']").sendKeys("high");
        find("[name=source]").sendKeys("جدول ۳", Keys.ENTER);
        assertThat(find(".alert").getText()).startsWith("rho: ");
        find("[name='value.rho']").clear();
        find("[name='value.rho']").sendKeys("۰٫۹", Keys.ENTER);

        // Nothing reloads the page but its own script.
        assertThat(find(".answer").getText())
                .isEqualTo("peg has the lowest loss under the oil shock, 24% below the next best.");
        assertThat(find("tbody").getText()).contains("float 5.263");
    }

    private void useTheReport() throws IOException, InterruptedException {
        WebElement chart = find(".panels [data-variable=y] svg");
        browser.executeScript("arguments[0].scrollIntoView({block: 'center'})", chart);
        new Actions(browser)
                .moveToElement(chart, 10 - chart.getSize().getWidth() / 2, 0)
                .perform();
        assertThat(find(".readout").getText()).containsSubsequence("period 1", "peg", "2.000", "float", "1.000");
        chart.sendKeys(Keys.ARROW_RIGHT);
        assertThat(find(".readout").getText()).containsSubsequence("period 2", "float", "0.9000");

        find(".picker summary").click();
        find("input[data-variable=z]").click();
        assertThat(find(".panels [data-variable=z]").isDisplayed()).isFalse();
        find("[data-file='responses-oil.svg'] .save").click();
        assertThat(downloaded("responses-oil.svg"))
                .content()
                .startsWith("<svg xmlns=")
                .contains(">Output<", ">float<")
                .doesNotContain(">z<");

        find(".downloads summary").click();
        follow("study.json");
        String repeated = place.run("compare", downloaded("study.json").toString(), "--remote")
                .expect(0)
                .out();
        assertThat(repeated).containsPattern("float +5\\.263");

        browser.manage().window().setSize(new Dimension(375, 800));
        assertThat(browser.executeScript("return document.documentElement.scrollWidth <= innerWidth"))
                .isEqualTo(true);
    }

    private Path downloaded(String name) {
        Path file = downloads.resolve(name);
        await().atMost(Workplace.PATIENCE).until(() -> Files.exists(file) && Files.size(file) > 0);
        return file;
    }

    private void compareAndTrace() {
        follow("Compare with the original");
        browser.findElement(By.xpath("//h1[. = 'Two studies side by side']"));
        assertThat(find("main").getText()).contains("it passes from float to peg", "parameter rho 0 0.9");
        browser.navigate().back();
        find("header a[href^='/calibrations/']").sendKeys(Keys.ENTER);
        assertThat(find(".listing").getText())
                .containsSubsequence("a", "assumed")
                .contains("جدول ۳");
        find("form.inline button").sendKeys(Keys.ENTER);
        assertThat(find("[aria-label=Changes] tbody").getText()).containsSubsequence("rho", "not set", "0.9", "جدول ۳");
        follow("Models and calibrations");
        find("a[href^='/models/local.visit']").sendKeys(Keys.ENTER);
        assertThat(find("pre.source").getText()).contains("z = 2*y");
    }
}
