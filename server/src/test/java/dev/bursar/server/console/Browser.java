package dev.bursar.server.console;

import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import com.deque.html.axecore.results.Results;
import com.deque.html.axecore.selenium.AxeBuilder;
import dev.bursar.server.harness.SubjectFiles;
import java.io.File;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.logging.Level;
import org.awaitility.core.ThrowingRunnable;
import org.openqa.selenium.By;
import org.openqa.selenium.Keys;
import org.openqa.selenium.WebDriverException;
import org.openqa.selenium.WebElement;
import org.openqa.selenium.chrome.ChromeDriver;
import org.openqa.selenium.chrome.ChromeDriverService;
import org.openqa.selenium.chrome.ChromeOptions;
import org.openqa.selenium.interactions.Actions;
import org.openqa.selenium.logging.LogEntry;
import org.openqa.selenium.logging.LogType;

/** Headless Chromium, driven by the words that a person sees. */
final class Browser implements AutoCloseable {
    private static final Duration POLL = Duration.ofMillis(20);
    private static final String HELPERS = String.join(
            "\n", SubjectFiles.lines(List.of(Path.of("src", "test", "resources", "console", "finders.js"))));

    private final ChromeDriver driver;
    private final String url;

    /** Both programs are named outright, so Selenium never goes looking for them on the network. */
    Browser(String url) {
        Optional<File> chromium = onPath("chromium");
        Optional<File> chromedriver = onPath("chromedriver");
        assumeTrue(
                "required".equals(System.getenv("BURSAR_BROWSER"))
                        || (chromium.isPresent() && chromedriver.isPresent()),
                "chromium and chromedriver are not on PATH");
        ChromeOptions options = new ChromeOptions()
                .setBinary(chromium.orElseThrow())
                .addArguments(
                        "--headless",
                        "--disable-gpu",
                        "--disable-quic",
                        "--no-first-run",
                        "--disable-background-networking",
                        "--disable-component-update",
                        "--disable-sync",
                        "--disable-dev-shm-usage");
        if (System.getProperty("user.name").equals("root")) {
            options.addArguments("--no-sandbox");
        }
        this.driver = new ChromeDriver(
                new ChromeDriverService.Builder()
                        .usingDriverExecutable(chromedriver.orElseThrow())
                        .build(),
                options);
        this.url = url;
    }

    /** A phone is 390 px wide. */
    void emulate(boolean phone, boolean dark) {
        driver.executeCdpCommand(
                "Emulation.setDeviceMetricsOverride",
                Map.of("width", phone ? 390 : 1360, "height", 900, "deviceScaleFactor", 1, "mobile", false));
        driver.executeCdpCommand(
                "Emulation.setEmulatedMedia",
                Map.of("features", List.of(Map.of("name", "prefers-color-scheme", "value", dark ? "dark" : "light"))));
    }

    void signIn(String key) {
        driver.executeCdpCommand("Network.clearBrowserCookies", Map.of());
        open("/console/sign-in");
        type("Key", key);
        enter();
    }

    void open(String path) {
        driver.get(url + path);
    }

    /** The address without its host. */
    String address() {
        return driver.getCurrentUrl().substring(url.length());
    }

    /** The kind of input that has this label, such as {@code date}. */
    String kindOf(String label) {
        return inputOf(label).getDomProperty("type");
    }

    void type(String label, String text) {
        WebElement input = inputOf(label);
        String kind = input.getDomProperty("type");
        if (kind.equals("checkbox")) {
            if (input.isSelected() != text.equals("yes")) {
                input.click();
            }
        } else if (kind.equals("file")) {
            input.sendKeys(text);
        } else if (kind.equals("text") || kind.equals("password") || kind.equals("search")) {
            input.clear();
            input.sendKeys(text);
        } else {
            // What keys do in a list or a date depends on the machine's locale.
            assertThat(driver.executeScript(HELPERS + "return choose(...arguments)", input, text))
                    .as("%s offers %s", label, text)
                    .isEqualTo(true);
        }
    }

    /** Follows a link or presses a button, in the row that has the other text if that is not empty. */
    void click(String text, String row) {
        settleAfter(() -> find("clickable", text, row).click());
    }

    void enter() {
        settleAfter(() -> new Actions(driver).sendKeys(Keys.ENTER).perform());
    }

    void reload() {
        driver.navigate().refresh();
    }

    void back() {
        driver.navigate().back();
    }

    void shows(String text, boolean wanted) {
        eventually(() -> {
            if (wanted) {
                assertThat(text()).contains(text);
            } else {
                assertThat(text()).doesNotContain(text);
            }
        });
    }

    String text() {
        return ((String) driver.executeScript("return document.querySelector('main').innerText"))
                .replaceAll("[\\s\\u00a0]+", " ");
    }

    /** Less what is there to be copied. */
    String wording() {
        return (String)
                driver.executeScript(
                        "return [...document.querySelectorAll('main code')].reduce((text, code) => text.replaceAll(code.innerText, ''), document.querySelector('main').innerText)");
    }

    /** The first thing on the page that is there to be copied. */
    String secret() {
        return driver.findElement(By.cssSelector("main code")).getText();
    }

    /** Breaches of WCAG 2.2 AA as axe-core finds them, sideways scrolling, and faults in a script or under the content security policy. */
    List<String> flaws() {
        Results results = new AxeBuilder()
                .disableIframeTesting()
                .setLegacyMode()
                .withTags(List.of("wcag2a", "wcag2aa", "wcag21a", "wcag21aa", "wcag22aa"))
                .analyze(driver);
        assertThat(results.getPasses())
                .as("axe-core ran on %s: %s", address(), results.getErrorMessage())
                .isNotEmpty();
        List<String> flaws = new ArrayList<>();
        results.getViolations()
                .forEach(rule ->
                        flaws.add(rule.getId() + ": " + rule.getNodes().get(0).getHtml()));
        if (driver.executeScript("return document.documentElement.scrollWidth > innerWidth")
                .equals(true)) {
            flaws.add("It scrolls sideways");
        }
        driver.manage().logs().get(LogType.BROWSER).getAll().stream()
                .filter(entry -> entry.getLevel().equals(Level.SEVERE))
                .map(LogEntry::getMessage)
                .filter(message -> !message.contains("responded with a status of 4"))
                .forEach(flaws::add);
        return flaws;
    }

    @Override
    public void close() {
        driver.quit();
    }

    /** Waits for the next page, if the action leads to one. */
    private void settleAfter(Runnable action) {
        driver.executeScript("addEventListener('submit', event => window.leaving = !event.defaultPrevented)");
        action.run();
        eventually(
                () -> assertThat(driver.executeScript("return !window.leaving && document.readyState === 'complete'"))
                        .isEqualTo(true));
    }

    private WebElement inputOf(String label) {
        String[] parts = label.split("#", 2);
        return find("labelled", parts[0], parts.length == 1 ? "1" : parts[1]);
    }

    /** Unfolds what hides it, by a click as a person would. */
    private WebElement find(String finder, String text, String which) {
        WebElement found = await().pollDelay(Duration.ZERO)
                .pollInterval(POLL)
                .pollInSameThread()
                .alias('“' + text + '”')
                .until(
                        () -> (WebElement)
                                driver.executeScript(HELPERS + "return " + finder + "(...arguments)", text, which),
                        Objects::nonNull);
        for (Object fold : (List<?>) driver.executeScript(HELPERS + "return foldsOver(arguments[0])", found)) {
            ((WebElement) fold).click();
        }
        driver.executeScript("arguments[0].scrollIntoView({block: 'center'})", found);
        return found;
    }

    private static void eventually(ThrowingRunnable check) {
        await().pollDelay(Duration.ZERO)
                .pollInterval(POLL)
                .pollInSameThread()
                .atMost(Duration.ofSeconds(30))
                .ignoreExceptionsInstanceOf(WebDriverException.class)
                .untilAsserted(check);
    }

    private static Optional<File> onPath(String program) {
        return Arrays.stream(System.getenv("PATH").split(File.pathSeparator, -1))
                .map(folder -> new File(folder, program))
                .filter(File::canExecute)
                .findFirst();
    }
}
