package org.jiaolu.web;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.net.Socket;
import java.nio.file.Path;
import org.jiaolu.text.Language;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Requests are written by hand to the test's own editor, since an HTTP client would put their headers right. */
class RequestGuardsTest {
    private static Editor editor;

    @BeforeAll
    static void start(@TempDir Path folder) throws IOException {
        editor = Editor.start(folder, 0, Language.EN);
    }

    @AfterAll
    static void stop() throws IOException {
        editor.close();
    }

    private static String send(String request, String headers) throws IOException {
        int port = editor.address().getPort();
        String head =
                request + " HTTP/1.1\r\n" + headers.replace("PORT", "" + port).replace(" + ", "\r\n");
        try (Socket socket = new Socket(editor.address().getHost(), port)) {
            socket.setSoTimeout((int) EditorClient.PATIENCE.toMillis());
            socket.getOutputStream().write((head + "\r\nConnection: close\r\n\r\n").getBytes(UTF_8));
            socket.shutdownOutput();
            return new String(socket.getInputStream().readAllBytes(), UTF_8);
        }
    }

    @Test
    void itsSocketIsBoundToLoopback() {
        assertThat(editor.address()).hasHost("127.0.0.1");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            200 | GET /api/state    | Host: 127.0.0.1:PORT
            200 | GET /api/state    | Host: localhost:PORT + Origin: http://localhost:PORT
            200 | GET /d3.min.js    | Host: 127.0.0.1:PORT + Sec-Fetch-Site: same-origin
            200 | GET /             | Host: 127.0.0.1:PORT + Sec-Fetch-Site: cross-site
            403 | GET /             | Host: other.invalid:PORT
            403 | GET /api/state    | Host: localhost.other.invalid:PORT
            403 | GET /api/state    | Host: 127.0.0.1:1
            403 | GET /api/workbook | Host: 127.0.0.1:PORT + Sec-Fetch-Site: cross-site
            403 | POST /api/example | Host: 127.0.0.1:PORT + Jiaolu-Revision: none + Origin: http://other.invalid
            403 | POST /api/example | Host: 127.0.0.1:PORT + Jiaolu-Revision: none + Origin: http://127.0.0.1:1
            403 | POST /api/example | Host: 127.0.0.1:PORT + Jiaolu-Revision: none + Origin: null
            428 | POST /api/example | Host: 127.0.0.1:PORT
            428 | POST /api/quit    | Host: 127.0.0.1:PORT
            409 | POST /api/quit    | Host: 127.0.0.1:PORT + Jiaolu-Revision: older
            403 | POST /api/quit    | Host: 127.0.0.1:PORT + Jiaolu-Revision: none + Origin: http://other.invalid
            404 | GET /api/quit     | Host: 127.0.0.1:PORT
            411 | POST /api/edit    | Host: 127.0.0.1:PORT + Transfer-Encoding: chunked
            413 | POST /api/edit    | Host: 127.0.0.1:PORT + Content-Length: 2000000
            413 | POST /api/open    | Host: 127.0.0.1:PORT + Content-Length: 300000000 + Content-Type: multipart/form-data; boundary=x
            404 | GET /Editor.class | Host: 127.0.0.1:PORT
            404 | GET /style/../main.js | Host: 127.0.0.1:PORT
            """)
    void itAnswersOnlyItsOwnPage(int status, String request, String headers) throws IOException {
        assertThat(send(request, headers)).startsWith("HTTP/1.1 " + status);
        assertThat(new EditorClient(editor.address()).state().path("revision").asText())
                .isEqualTo("none");
    }

    @Test
    void thePageMayLoadNothingFromElsewhereAndMayNotBeFramed() throws IOException {
        assertThat(send("GET /", "Host: 127.0.0.1:PORT"))
                .contains("default-src 'self'", "frame-ancestors 'none'", "nosniff");
    }
}
