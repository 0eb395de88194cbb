package org.jiaolu.web;

import java.io.File;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Map;
import java.util.Optional;
import java.util.logging.Level;
import java.util.logging.Logger;
import java.util.stream.Stream;
import org.openqa.selenium.chrome.ChromeDriver;
import org.openqa.selenium.chrome.ChromeDriverService;
import org.openqa.selenium.chrome.ChromeOptions;

/** The Chromium and driver that are installed. Naming both keeps Selenium from downloading or reporting anything. */
public record Chromium(Path browser, Path driver) {
    public static final String MISSING =
            "no chromium and chromedriver on PATH, nor in JIAOLU_CHROMIUM and JIAOLU_CHROMEDRIVER";

    /** Held, so that its level lasts: Selenium warns of every Chromium newer than itself. */
    private static final Logger SELENIUM = Logger.getLogger("org.openqa.selenium");

    public static Optional<Chromium> find() {
        return program("JIAOLU_CHROMIUM", "chromium", "chromium-browser", "google-chrome", "chrome.exe")
                .flatMap(browser -> program("JIAOLU_CHROMEDRIVER", "chromedriver", "chromedriver.exe")
                        .map(driver -> new Chromium(browser, driver)));
    }

    private static Optional<Path> program(String setting, String... names) {
        String given = System.getenv(setting);
        Stream<Path> onPath = Arrays.stream(
                        System.getenv().getOrDefault("PATH", "").split(File.pathSeparator, -1))
                .flatMap(folder -> Arrays.stream(names).map(name -> new File(folder.replace("\"", ""), name).toPath()));
        return (given == null ? onPath : Stream.of(Path.of(given)))
                .filter(file -> Files.isRegularFile(file) && Files.isExecutable(file))
                .findFirst();
    }

    /** A window of a laptop's size, which can reach nothing but this computer. */
    public ChromeDriver start(Path downloads) {
        SELENIUM.setLevel(Level.SEVERE);
        ChromeOptions options = new ChromeOptions()
                .setBinary(browser.toFile())
                .addArguments(
                        "--headless",
                        "--disable-gpu",
                        "--disable-quic",
                        "--no-first-run",
                        "--disable-background-networking",
                        "--disable-component-update",
                        "--disable-sync",
                        "--disable-dev-shm-usage",
                        "--no-proxy-server",
                        "--host-resolver-rules=MAP * ~NOTFOUND, EXCLUDE 127.0.0.1",
                        "--window-size=1366,768")
                .setExperimentalOption("prefs", Map.of("download.default_directory", downloads.toString()));
        options.setCapability("goog:loggingPrefs", Map.of("browser", "SEVERE"));
        if (System.getProperty("user.name").equals("root")) {
            options.addArguments("--no-sandbox");
        }
        return new ChromeDriver(
                new ChromeDriverService.Builder()
                        .usingDriverExecutable(driver.toFile())
                        .build(),
                options);
    }
}
