package org.jiaolu.web;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Optional;
import org.jiaolu.text.Language;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.io.TempDir;

/** Gives each test an editor of its own, and the tests of a class one real Chromium. */
abstract class InBrowser {
    @TempDir
    static Path downloads;

    static Page page;

    @TempDir
    Path folder;

    Editor editor;

    @BeforeAll
    static void startBrowser() {
        Optional<Chromium> chromium = Chromium.find();
        if (chromium.isPresent()) {
            page = new Page(chromium.get().start(downloads));
        } else if ("1".equals(System.getenv("JIAOLU_REQUIRE_BROWSER"))) {
            throw new AssertionError("JIAOLU_REQUIRE_BROWSER=1, but there is " + Chromium.MISSING);
        } else {
            System.out.println("The browser tests are SKIPPED: " + Chromium.MISSING + ".");
        }
    }

    @BeforeEach
    void startEditor() throws IOException {
        assumeTrue(page != null, Chromium.MISSING);
        editor = Editor.start(folder.resolve("work"), 0, Language.EN);
    }

    @AfterEach
    void stopEditor() throws IOException {
        if (editor != null) {
            page.browser().executeScript("localStorage.clear(); sessionStorage.clear()");
            page.browser().get("about:blank");
            editor.close();
            assertThat(page.scriptErrors()).isEmpty();
        }
    }

    @AfterAll
    static void stopBrowser() {
        if (page != null) {
            page.browser().quit();
        }
    }

    void openPublished() throws IOException {
        Rosters.openPublished(editor);
        page.open(editor.address());
        page.awaitText("#figure-spread", "88");
    }

    Path awaitDownload(String name) {
        Path file = downloads.resolve(name);
        page.await(() -> "the download of " + name, () -> file.toFile().length() > 0);
        return file;
    }
}
