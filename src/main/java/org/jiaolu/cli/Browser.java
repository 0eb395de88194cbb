package org.jiaolu.cli;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.apache.commons.lang3.SystemUtils;
import org.jiaolu.diagram.Markup;

/** The user's own browser. */
final class Browser {
    private Browser() {}

    /** Opens an address or a file, and says whether the system took the request. */
    static boolean open(String target) {
        List<String> command = SystemUtils.IS_OS_WINDOWS
                ? List.of("rundll32", "url.dll,FileProtocolHandler", target)
                : List.of(SystemUtils.IS_OS_MAC ? "open" : "xdg-open", target);
        try {
            new ProcessBuilder(command)
                    .redirectErrorStream(true)
                    .redirectOutput(ProcessBuilder.Redirect.DISCARD)
                    .start();
            return true;
        } catch (IOException e) {
            return false;
        }
    }

    /** Shows a message to a user who has no terminal. The page stays in the temporary folder, for the browser to read. */
    static void show(String title, String message) throws IOException {
        StringBuilder html = new StringBuilder("<!doctype html>\n<meta charset=\"utf-8\">\n<title>Jiaolu</title>\n");
        html.append("<h1>").append(Markup.escape(title)).append("</h1>\n");
        message.lines()
                .forEach(line -> html.append("<p>").append(Markup.escape(line)).append("</p>\n"));
        Path page = Files.writeString(Files.createTempFile("jiaolu-", ".html"), html);
        open(page.toUri().toASCIIString());
    }
}
