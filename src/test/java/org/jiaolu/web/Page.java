package org.jiaolu.web;

import java.net.URI;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.function.BooleanSupplier;
import java.util.function.Supplier;
import org.openqa.selenium.By;
import org.openqa.selenium.ElementNotInteractableException;
import org.openqa.selenium.Keys;
import org.openqa.selenium.StaleElementReferenceException;
import org.openqa.selenium.WebElement;
import org.openqa.selenium.chrome.ChromeDriver;
import org.openqa.selenium.interactions.Actions;
import org.openqa.selenium.support.ui.Select;
import org.openqa.selenium.support.ui.WebDriverWait;

/** The editor's page, as a planner uses it. Everything waits for what it needs, however slow the machine. */
public record Page(ChromeDriver browser) {
    private static final Duration PATIENCE = Duration.ofSeconds(Long.getLong("jiaolu.patience", 120));

    public void open(URI address) {
        browser.get(address.toString());
        awaitShown("#header nav");
    }

    public void await(Supplier<String> what, BooleanSupplier condition) {
        new WebDriverWait(browser, PATIENCE, Duration.ofMillis(50))
                .ignoring(StaleElementReferenceException.class, ElementNotInteractableException.class)
                .withMessage(() -> what.get() + "; notice: " + text("#notice, #job:not([hidden])") + "; dialog: "
                        + text("dialog[open]"))
                .until(unused -> condition.getAsBoolean());
    }

    public WebElement element(String selector) {
        return browser.findElement(By.cssSelector(selector));
    }

    public int count(String selector) {
        return browser.findElements(By.cssSelector(selector)).size();
    }

    /** The text of all that matches, joined by spaces. */
    public String text(String selector) {
        return (String) browser.executeScript(
                "return [...document.querySelectorAll(arguments[0])].map((each) => each.textContent).join(' ')",
                selector);
    }

    public void awaitShown(String selector) {
        await(() -> selector + " to be shown", () -> element(selector).isDisplayed());
    }

    public void awaitNone(String selector) {
        await(() -> "no " + selector, () -> count(selector) == 0);
    }

    public void awaitText(String selector, String wanted) {
        await(
                () -> selector + " to say " + wanted + ", not " + text(selector),
                () -> text(selector).contains(wanted));
    }

    public void click(String selector) {
        await(() -> selector + " to take a click", () -> {
            WebElement target = element(selector);
            if (!target.isEnabled()) {
                return false;
            }
            target.click();
            return true;
        });
    }

    public void type(String selector, String text) {
        await(() -> selector + " to take text", () -> {
            WebElement field = element(selector);
            field.clear();
            field.sendKeys(text);
            return true;
        });
    }

    public void choose(String selector, String value) {
        await(() -> selector + " to offer " + value, () -> {
            new Select(element(selector)).selectByValue(value);
            return true;
        });
    }

    public void upload(String selector, Path file) {
        await(() -> selector + " to take a file", () -> {
            element(selector).sendKeys(file.toAbsolutePath().toString());
            return true;
        });
    }

    /** Drops a text file on the page. */
    public void drop(String name, String content) {
        browser.executeScript("""
                const dataTransfer = new DataTransfer();
                dataTransfer.items.add(new File([arguments[1]], arguments[0]));
                document.body.dispatchEvent(new DragEvent("drop", {dataTransfer, bubbles: true, cancelable: true}));
                """, name, content);
    }

    public void press(CharSequence... keys) {
        new Actions(browser).sendKeys(keys).perform();
    }

    public void pressWithControl(String key) {
        new Actions(browser)
                .keyDown(Keys.CONTROL)
                .sendKeys(key)
                .keyUp(Keys.CONTROL)
                .perform();
    }

    /** Finds a train by the search field, and waits for what can be done with it. */
    public void find(String train) {
        type("#search", train + Keys.ENTER);
        awaitText("#train h2", train);
        awaitShown("#offers");
    }

    public static String bar(String train) {
        return "#bars .leg[data-train='" + train + "']";
    }

    /** Errors of the page's scripts since this was last asked. A refusal or a stopped server is none. */
    public List<String> scriptErrors() {
        return browser.manage().logs().get("browser").getAll().stream()
                .map(entry -> entry.getMessage())
                .filter(message -> !(message.contains("/api/") && message.contains("Failed to load resource")))
                .toList();
    }
}
