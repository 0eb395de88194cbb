package org.jiaolu.web;

import com.fasterxml.jackson.core.JacksonException;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.exc.InvalidDefinitionException;
import io.javalin.http.ContentType;
import io.javalin.http.Context;
import io.javalin.http.HttpStatus;
import io.javalin.http.UploadedFile;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.net.URLEncoder;
import java.nio.charset.StandardCharsets;
import java.time.LocalDate;
import java.time.format.DateTimeParseException;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import org.jiaolu.text.Language;
import org.jiaolu.text.Text;
import org.jiaolu.web.work.RecordJson;
import org.jspecify.annotations.Nullable;

/** Takes requests apart, refusing what is malformed, and writes answers. */
final class Requests {
    private static final ObjectMapper JSON = RecordJson.mapper().build();
    private static final String REVISION = "Jiaolu-Revision";
    private static final String XLSX = "application/vnd.openxmlformats-officedocument.spreadsheetml.sheet";

    private Requests() {}

    /** The revision that the sender of a change saw. No other site can send this header without being asked about. */
    static String seen(Context request) {
        String seen = request.header(REVISION);
        if (seen == null) {
            Text message = Text.of("A change needs the header {0}.", "修改请求必须带有 {0} 请求头。", REVISION);
            throw new Refusal(HttpStatus.PRECONDITION_REQUIRED, "no_revision", message);
        }
        return seen;
    }

    static <T> T body(Context request, Class<T> type) throws IOException {
        if (request.isMultipartFormData()) {
            throw malformed("JSON");
        }
        return parse(request.bodyAsBytes(), type);
    }

    static <T> T parse(byte[] json, Class<T> type) throws IOException {
        try {
            T body = JSON.readValue(json, type);
            if (body == null) {
                throw malformed("JSON");
            }
            return body;
        } catch (InvalidDefinitionException ours) {
            throw new IllegalStateException(ours);
        } catch (JacksonException e) {
            throw malformed(e.getOriginalMessage()).causedBy(e);
        }
    }

    static String query(Context request, String name) {
        String value = request.queryParam(name);
        if (value == null) {
            throw malformed(name);
        }
        return value;
    }

    static String field(Context request, String name) {
        return Objects.requireNonNullElse(request.formParam(name), "").strip();
    }

    /** The constant that a field of the form, or else of the query, names in lower case. */
    static <E extends Enum<E>> E choice(Context request, String name, Class<E> type) {
        String given = request.isMultipartFormData() ? field(request, name) : query(request, name);
        return Arrays.stream(type.getEnumConstants())
                .filter(constant -> constant.name().toLowerCase(Locale.ROOT).equals(given))
                .findFirst()
                .orElseThrow(() -> malformed(name));
    }

    /** Null for an empty text. */
    static @Nullable LocalDate date(String text, String name) {
        try {
            return text.isEmpty() ? null : LocalDate.parse(text);
        } catch (DateTimeParseException e) {
            throw malformed(name).causedBy(e);
        }
    }

    static void receive(Context request, Uploads uploads) throws IOException {
        for (UploadedFile file : files(request)) {
            try (InputStream content = file.content()) {
                uploads.add(file.filename(), content);
            }
        }
    }

    /** Jetty's complaint of a broken form comes through Kotlin undeclared, whatever its class. */
    private static List<UploadedFile> files(Context request) {
        try {
            return request.uploadedFiles("files");
        } catch (Exception e) {
            throw malformed(String.valueOf(e.getMessage())).causedBy(e);
        }
    }

    static Language language(Context request, Language otherwise) {
        String code = Objects.requireNonNullElse(request.queryParam("lang"), otherwise.code());
        return Arrays.stream(Language.values())
                .filter(language -> language.code().equals(code))
                .findFirst()
                .orElseThrow(() -> malformed("lang"));
    }

    static Refusal malformed(String what) {
        return Refusal.badRequest(Text.of("The request cannot be understood: {0}", "无法理解此请求：{0}", what));
    }

    static void answer(Context request, Object body) {
        try {
            request.contentType(ContentType.APPLICATION_JSON).result(JSON.writeValueAsBytes(body));
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    static void attach(Context request, String name, byte[] workbook) {
        name(request, "attachment", name);
        request.contentType(XLSX).result(workbook);
    }

    /** A text that the browser shows, and that has a name if it is saved. */
    static void show(Context request, String name, String type, String text) {
        name(request, "inline", name);
        request.contentType(type + "; charset=utf-8").result(text.getBytes(StandardCharsets.UTF_8));
    }

    private static void name(Context request, String disposition, String name) {
        String encoded = URLEncoder.encode(name.replaceAll("[\\p{Cntrl}<>:\"/\\\\|?*]", "_"), StandardCharsets.UTF_8);
        request.header("Content-Disposition", disposition + "; filename*=UTF-8''" + encoded.replace("+", "%20"));
    }
}
