package org.jiaolu.web;

import io.javalin.http.Context;
import io.javalin.http.HttpStatus;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.util.Map;
import java.util.Properties;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jiaolu.text.Text;

/** Serves the page, and D3, from the jar. */
final class PageFiles {
    private static final Pattern FILE = Pattern.compile("(?:/[a-z-]+)+\\.([a-z]+)");
    private static final Map<String, String> TYPES =
            Map.of("html", "text/html", "js", "text/javascript", "css", "text/css", "svg", "image/svg+xml");

    private PageFiles() {}

    static void serve(Context request) throws IOException {
        String path = request.path().equals("/") ? "/index.html" : request.path();
        Matcher file = FILE.matcher(path);
        if (path.equals("/d3.min.js")) {
            send(request, "/META-INF/resources/webjars/d3/" + d3Version() + "/dist/d3.min.js", "js");
        } else if (path.length() < 100 && file.matches() && TYPES.containsKey(file.group(1))) {
            send(request, "page" + path, file.group(1));
        } else {
            throw notFound();
        }
    }

    private static void send(Context request, String resource, String ending) throws IOException {
        request.contentType(TYPES.get(ending) + "; charset=utf-8").result(read(resource));
    }

    private static String d3Version() throws IOException {
        Properties webJar = new Properties();
        webJar.load(new ByteArrayInputStream(read("/META-INF/maven/org.webjars.npm/d3/pom.properties")));
        return webJar.getProperty("version");
    }

    static byte[] read(String resource) throws IOException {
        try (InputStream in = PageFiles.class.getResourceAsStream(resource)) {
            if (in == null) {
                throw notFound();
            }
            return in.readAllBytes();
        }
    }

    static Refusal notFound() {
        return new Refusal(HttpStatus.NOT_FOUND, "not_found", Text.of("There is no such page or route.", "没有这个页面或接口。"));
    }
}
