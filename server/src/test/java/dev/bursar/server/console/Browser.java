package dev.bursar.server.console;

import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import dev.bursar.server.harness.Client;
import java.io.File;
import java.time.Duration;
import java.util.Arrays;
import java.util.Optional;
import org.openqa.selenium.By;
import org.openqa.selenium.WebDriverException;
import org.openqa.selenium.WebElement;
import org.openqa.selenium.chrome.ChromeDriver;
import org.openqa.selenium.chrome.ChromeDriverService;
import org.openqa.selenium.chrome.ChromeOptions;
import org.openqa.selenium.interactions.Actions;

/** Headless Chromium, driven by the words that a person sees. */
final class Browser implements AutoCloseable {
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
                        "--disable-dev-shm-usage",
                        "--window-size=1280,1600");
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

    Browser signIn(Client party) {
        return open("/console/sign-in").type("Key", party.key()).click("Sign in");
    }

    Browser open(String path) {
        driver.get(url + path);
        return this;
    }

    Browser type(String label, String text) {
        WebElement input = inputOf(label);
        if ("datetime-local".equals(input.getDomAttribute("type"))) {
            driver.executeScript("arguments[0].value = arguments[1]", input, text);
        } else {
            if (!input.getTagName().equals("select")) {
                input.clear();
            }
            input.sendKeys(text);
        }
        return this;
    }

    /** Follows a link or presses a button in the page's content, and waits for the next page. */
    Browser click(String text) {
        return navigate(() -> press(text));
    }

    Browser press(String text) {
        driver.findElement(By.xpath("//main//*[self::a or self::button][normalize-space()='" + text + "']"))
                .click();
        return this;
    }

    /** Sends keys to whatever has the focus, the last of which leads to another page. */
    Browser keys(CharSequence... keys) {
        return navigate(() -> new Actions(driver).sendKeys(keys).perform());
    }

    /** Opens a command's form, fills in labels and values, and sends it. */
    Browser send(String command, String... labelsAndValues) {
        click(command);
        for (int i = 0; i < labelsAndValues.length; i += 2) {
            type(labelsAndValues[i], labelsAndValues[i + 1]);
        }
        return click(command).shows("Done, and on record.");
    }

    Browser shows(String... texts) {
        await().pollDelay(Duration.ZERO)
                .ignoreExceptionsInstanceOf(WebDriverException.class)
                .untilAsserted(() -> assertThat(text()).contains(texts));
        return this;
    }

    String text() {
        return driver.findElement(By.tagName("main")).getText().replace('\u00a0', ' ');
    }

    String errorBeside(String label) {
        return driver.findElement(By.id(inputOf(label).getDomAttribute("aria-describedby")))
                .getText();
    }

    int count(String selector) {
        return driver.findElements(By.cssSelector(selector)).size();
    }

    @Override
    public void close() {
        driver.quit();
    }

    private Browser navigate(Runnable action) {
        driver.executeScript("window.left = true");
        action.run();
        await().pollDelay(Duration.ZERO)
                .pollInterval(Duration.ofMillis(20))
                .atMost(Duration.ofSeconds(30))
                .ignoreExceptionsInstanceOf(WebDriverException.class)
                .until(() ->
                        (Boolean) driver.executeScript("return !window.left && document.readyState === 'complete'"));
        return this;
    }

    private WebElement inputOf(String label) {
        return driver.findElement(By.id(driver.findElement(By.xpath("//label[normalize-space(text())='" + label + "']"))
                .getDomAttribute("for")));
    }

    private static Optional<File> onPath(String program) {
        return Arrays.stream(System.getenv("PATH").split(File.pathSeparator, -1))
                .map(folder -> new File(folder, program))
                .filter(File::canExecute)
                .findFirst();
    }
}
