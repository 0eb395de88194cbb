package org.jiaolu.web;

import io.javalin.http.Context;
import io.javalin.http.HandlerType;
import io.javalin.http.HttpStatus;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import org.jiaolu.read.table.SizeLimits;
import org.jiaolu.text.Text;

/**
 * Keeps other web pages away from the editor. The Host check defeats a name that is made to point at this computer;
 * the Origin check defeats a form or script on another site.
 */
final class RequestGuards {
    /** The files, and the form around them. */
    static final long UPLOAD_BYTES = SizeLimits.FILE_BYTES + (1 << 20);

    static final long JSON_BYTES = 1 << 20;

    private static final int HTTP_PORT = 80;
    private static final String CONTENT_POLICY =
            "default-src 'self'; object-src 'none'; base-uri 'none'; form-action 'none'; frame-ancestors 'none'";

    private RequestGuards() {}

    static void check(Context request) {
        request.header("Content-Security-Policy", CONTENT_POLICY);
        request.header("X-Content-Type-Options", "nosniff");
        request.header("Cross-Origin-Resource-Policy", "same-origin");
        request.header("Referrer-Policy", "same-origin");
        request.header("Cache-Control", "no-store");
        if (!comesFromTheEditor(request)) {
            Text message = Text.of(
                    "The editor answers only its own page, at http://127.0.0.1:{0}/.",
                    "编辑器只响应其自身页面（http://127.0.0.1:{0}/）的请求。", request.req().getLocalPort());
            throw new Refusal(HttpStatus.FORBIDDEN, "forbidden", message);
        }
        if (request.method() == HandlerType.POST) {
            checkSize(request);
        }
    }

    private static boolean comesFromTheEditor(Context request) {
        int port = request.req().getLocalPort();
        String ending = port == HTTP_PORT ? "" : ":" + port;
        String host = Objects.requireNonNullElse(request.header("Host"), "").toLowerCase(Locale.ROOT);
        String origin = request.header("Origin");
        String site = request.header("Sec-Fetch-Site");
        boolean followedLink = request.path().equals("/") && request.method() == HandlerType.GET;
        return List.of("127.0.0.1" + ending, "localhost" + ending).contains(host)
                && (origin == null || origin.equals("http://" + host))
                && (site == null
                        || followedLink
                        || List.of("same-origin", "none").contains(site));
    }

    private static void checkSize(Context request) {
        long most = request.isMultipartFormData() ? UPLOAD_BYTES : JSON_BYTES;
        if (request.header("Transfer-Encoding") != null) {
            Text message = Text.of("The request must state its length.", "请求必须注明长度。");
            throw new Refusal(HttpStatus.LENGTH_REQUIRED, "length_required", message);
        }
        if (request.req().getContentLengthLong() > most) {
            long megabytes = Math.min(most, SizeLimits.FILE_BYTES) >> 20;
            Text message = Text.of("This is larger than the limit of {0} MB.", "超过了 {0} MB 的上限。", megabytes);
            throw new Refusal(HttpStatus.CONTENT_TOO_LARGE, "too_large", message);
        }
    }
}
