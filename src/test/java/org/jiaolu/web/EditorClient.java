package org.jiaolu.web;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.net.URI;
import java.net.URLEncoder;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpRequest.BodyPublishers;
import java.net.http.HttpResponse;
import java.net.http.HttpResponse.BodyHandlers;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.LinkedHashMap;
import java.util.Map;
import org.openqa.selenium.support.ui.FluentWait;

/** Uses the editor's routes as one tab does: it sends the revision that it saw last. */
public final class EditorClient {
    public static final Duration PATIENCE = Duration.ofMinutes(3);

    private static final ObjectMapper JSON = new ObjectMapper();
    private static final String BOUNDARY = "jiaolu-test-boundary";
    private static final HttpClient HTTP = HttpClient.newBuilder()
            .version(HttpClient.Version.HTTP_1_1)
            .proxy(HttpClient.Builder.NO_PROXY)
            .build();

    private final URI address;
    private JsonNode state;

    /** @param nanos from the request to the last byte of the answer */
    public record Answer(HttpResponse<byte[]> response, long nanos) {
        public int status() {
            return response.statusCode();
        }

        public JsonNode json() {
            try {
                return JSON.readTree(response.body());
            } catch (IOException e) {
                throw new UncheckedIOException(e);
            }
        }

        /** The refusal's code; empty where there was none. */
        public String code() {
            return json().path("code").asText();
        }

        public Answer ok() {
            if (status() != 200) {
                throw new AssertionError(status() + " " + new String(response.body(), UTF_8));
            }
            return this;
        }
    }

    public EditorClient(URI address) {
        this.address = address;
        reload();
    }

    public JsonNode reload() {
        state = get("state").ok().json();
        return state;
    }

    public JsonNode state() {
        return state;
    }

    public JsonNode roster() {
        return state.at("/work/roster");
    }

    /** The leg of a train, as the routes name it. */
    public Map<String, Object> leg(String train) {
        for (JsonNode rotation : roster().path("rotations")) {
            for (int leg = 0; leg < rotation.path("legs").size(); leg++) {
                if (rotation.path("legs").get(leg).path("train").asText().equals(train)) {
                    return Map.of("rotation", rotation.path("id").asText(), "leg", leg);
                }
            }
        }
        throw new AssertionError("The plan has no " + train);
    }

    public String trainAfter(String train) {
        return roster().path("rotations").findParents("nextTrain").stream()
                .filter(leg -> leg.path("train").asText().equals(train))
                .findFirst()
                .orElseThrow()
                .path("nextTrain")
                .asText();
    }

    public Answer offers(String kind, Map<String, Object> leg) {
        return get("offers?kind=" + kind + "&rotation=" + encoded(leg.get("rotation")) + "&leg=" + leg.get("leg"));
    }

    public static String encoded(Object value) {
        return URLEncoder.encode(value.toString(), UTF_8);
    }

    public Answer get(String route) {
        return send(HttpRequest.newBuilder(address.resolve("api/" + route)));
    }

    public Answer post(String route, Object body) {
        String json =
                body instanceof String text ? text : JSON.valueToTree(body).toString();
        return change(route, "application/json", json.getBytes(UTF_8));
    }

    public Answer post(String route) {
        return post(route, "{}");
    }

    public Answer upload(String route, Map<String, String> fields, Path... files) throws IOException {
        Map<String, byte[]> named = new LinkedHashMap<>();
        for (Path file : files) {
            named.put(file.getFileName().toString(), Files.readAllBytes(file));
        }
        return upload(route, fields, named);
    }

    public Answer upload(String route, Map<String, String> fields, Map<String, byte[]> files) {
        ByteArrayOutputStream form = new ByteArrayOutputStream();
        fields.forEach((name, value) -> part(form, "name=\"" + name + "\"", value.getBytes(UTF_8)));
        files.forEach((name, content) -> part(form, "name=\"files\"; filename=\"" + name + "\"", content));
        form.writeBytes(("--" + BOUNDARY + "--\r\n").getBytes(UTF_8));
        return change(route, "multipart/form-data; boundary=" + BOUNDARY, form.toByteArray());
    }

    private static void part(ByteArrayOutputStream form, String disposition, byte[] content) {
        form.writeBytes(
                ("--" + BOUNDARY + "\r\nContent-Disposition: form-data; " + disposition + "\r\n\r\n").getBytes(UTF_8));
        form.writeBytes(content);
        form.writeBytes("\r\n".getBytes(UTF_8));
    }

    Answer change(String route, String type, byte[] body) {
        Answer answer = send(HttpRequest.newBuilder(address.resolve("api/" + route))
                .header("Jiaolu-Revision", state.path("revision").asText())
                .header("Content-Type", type)
                .POST(BodyPublishers.ofByteArray(body)));
        if (answer.status() == 200) {
            state = answer.json();
        }
        return answer;
    }

    /** Waits for the running job, and gives its outcome. */
    public JsonNode awaitJob(Duration patience) {
        new FluentWait<>(this)
                .withTimeout(patience)
                .pollingEvery(Duration.ofMillis(50))
                .until(client -> client.get("status").json().path("job").isNull());
        JsonNode outcome = reload().path("outcome");
        if (outcome.path("failed").asBoolean()) {
            throw new AssertionError(outcome.toString());
        }
        return outcome;
    }

    public JsonNode awaitJob() {
        return awaitJob(PATIENCE);
    }

    private static Answer send(HttpRequest.Builder request) {
        try {
            long start = System.nanoTime();
            HttpResponse<byte[]> response = HTTP.send(request.timeout(PATIENCE).build(), BodyHandlers.ofByteArray());
            return new Answer(response, System.nanoTime() - start);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            throw new IllegalStateException(e);
        }
    }
}
