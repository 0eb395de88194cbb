package org.jiaolu.web;

import io.javalin.Javalin;
import io.javalin.config.SizeUnit;
import io.javalin.util.JavalinException;
import java.io.Closeable;
import java.io.IOException;
import java.net.ServerSocket;
import java.net.URI;
import java.nio.channels.ServerSocketChannel;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CountDownLatch;
import org.apache.commons.lang3.exception.ExceptionUtils;
import org.eclipse.jetty.server.ServerConnector;
import org.jiaolu.app.Opened;
import org.jiaolu.text.BadInputException;
import org.jiaolu.text.Fault;
import org.jiaolu.text.Language;
import org.jiaolu.text.Place;
import org.jiaolu.text.Text;
import org.jiaolu.web.work.Source;
import org.jiaolu.web.work.Step;
import org.jiaolu.web.work.WorkFolder;
import org.jspecify.annotations.Nullable;

/** The editor's server. It listens on this computer's loopback address and nowhere else. */
public final class Editor implements Closeable {
    public static final int USUAL_PORT = 8417;

    private static final String LOOPBACK = "127.0.0.1";

    private final OpenWork openWork;
    private final Javalin server;
    private final CountDownLatch quit = new CountDownLatch(1);

    /**
     * How the editor found its first work.
     *
     * @param resumed the name of the earlier work that it goes on with; null for none
     * @param warnings why earlier work was passed over
     */
    public record Opening(@Nullable String resumed, List<Fault> warnings) {}

    private Editor(OpenWork openWork, int port, Language language) {
        this.openWork = openWork;
        server = listen(openWork, port, language, quit::countDown);
    }

    /**
     * @param workFolder where all work is saved
     * @param port 0 for any free one; null for the usual one, or any if that is taken
     */
    public static Editor start(Path workFolder, @Nullable Integer port, Language language) throws IOException {
        OpenWork openWork = new OpenWork(new WorkFolder(workFolder));
        try {
            return new Editor(openWork, port == null ? USUAL_PORT : port, language);
        } catch (JavalinException e) {
            if (port == null) {
                return new Editor(openWork, 0, language);
            }
            throw new BadInputException(
                    Place.of("--port"),
                    port.toString(),
                    Text.of("This port cannot be used ({0}).", "无法使用此端口（{0}）。", ExceptionUtils.getRootCauseMessage(e)),
                    Text.of("Give another, or leave --port out.", "请换一个端口，或不指定 --port。"));
        }
    }

    private static Javalin listen(OpenWork openWork, int port, Language language, Runnable onQuit) {
        Javalin server = Javalin.create(config -> {
            config.showJavalinBanner = false;
            config.startupWatcherEnabled = false;
            config.http.disableCompression();
            config.http.maxRequestSize = RequestGuards.JSON_BYTES;
            config.jetty.multipartConfig.maxTotalRequestSize(RequestGuards.UPLOAD_BYTES, SizeUnit.BYTES);
        });
        Routes.install(server, openWork, language, onQuit);
        return server.start(LOOPBACK, port);
    }

    /** Goes on with the work that was changed last, if there is any. */
    public Opening resumeLatest() throws IOException {
        return resume(openWork.earlierWork().stream().findFirst());
    }

    /** Opens an input, or goes on with the latest work on the very same input. */
    public Opening open(String name, Opened input) throws IOException {
        Source source = new Source(name, input.account(), input.notes(), input.warnings());
        Step first = InputRoutes.firstStep(name, input);
        String fingerprint = WorkFolder.fingerprint(source, first);
        Opening earlier = resume(openWork.earlierWork().stream()
                .filter(item -> item.fingerprint().equals(fingerprint))
                .findFirst());
        if (earlier.resumed() == null) {
            openWork.open(revision(), source, first);
        }
        return earlier;
    }

    private Opening resume(Optional<WorkFolder.Item> item) throws IOException {
        try {
            if (item.isPresent()) {
                openWork.resume(revision(), item.get().id());
            }
            return new Opening(item.map(WorkFolder.Item::name).orElse(null), List.of());
        } catch (BadInputException e) {
            return new Opening(null, e.faults());
        }
    }

    private String revision() {
        return openWork.moment().status().revision();
    }

    /** Taken from the socket itself. */
    public URI address() {
        ServerConnector connector =
                (ServerConnector) server.jettyServer().server().getConnectors()[0];
        ServerSocket socket = ((ServerSocketChannel) connector.getTransport()).socket();
        return URI.create("http://" + socket.getInetAddress().getHostAddress() + ":" + socket.getLocalPort() + "/");
    }

    /** The address of an editor that listens on this port. */
    public static URI addressAt(int port) {
        return URI.create("http://" + LOOPBACK + ":" + port + "/");
    }

    /** Returns once the page has asked to quit. */
    public void awaitQuit() throws InterruptedException {
        quit.await();
    }

    @Override
    public void close() throws IOException {
        server.stop();
        openWork.close();
    }
}
