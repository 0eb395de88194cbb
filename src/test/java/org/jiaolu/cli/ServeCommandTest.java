package org.jiaolu.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.BufferedReader;
import java.io.IOException;
import java.net.URI;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.concurrent.TimeUnit;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jiaolu.text.Language;
import org.jiaolu.web.Editor;
import org.jiaolu.web.EditorClient;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ServeCommandTest {
    private static final Pattern ADDRESS = Pattern.compile("http://127\\.0\\.0\\.1:\\d+/");

    @TempDir
    Path folder;

    private Process server;

    private EditorClient serve(Path input) throws IOException {
        server = new ProcessBuilder(
                        Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                        "-XX:TieredStopAtLevel=1",
                        "-cp",
                        System.getProperty("java.class.path"),
                        Main.class.getName(),
                        "serve",
                        input.toString(),
                        "--port=0",
                        "--no-browser",
                        "--work-folder=" + folder.resolve("work"))
                .redirectErrorStream(true)
                .start();
        BufferedReader output = server.inputReader(UTF_8);
        List<String> printed = new ArrayList<>();
        for (String line = output.readLine(); line != null; line = output.readLine()) {
            Matcher address = ADDRESS.matcher(line);
            if (address.find()) {
                return new EditorClient(URI.create(address.group()));
            }
            printed.add(line);
        }
        throw new AssertionError("It ended without an address: " + printed);
    }

    @AfterEach
    void kill() throws InterruptedException {
        if (server != null) {
            server.destroyForcibly().waitFor();
        }
    }

    @Test
    void editsSurviveAKilledServer() throws IOException, InterruptedException {
        Path input = Files.writeString(folder.resolve("shuttles.csv"), """
                train,from,to,departure,arrival
                G1,A,B,08:00,09:00
                G2,B,A,10:00,11:00
                G3,A,B,08:30,09:30
                G4,B,A,10:30,11:30
                """);
        EditorClient tab = serve(input);
        tab.upload("chains", Map.of(), Map.of("chains.txt", "G1-G2\nG3-G4".getBytes(UTF_8)))
                .ok();
        tab.post("edit", Map.of("kind", "swap", "at", tab.leg("G1"), "other", tab.leg("G3")))
                .ok();
        JsonNode edited = tab.state();
        kill();

        tab = serve(input);
        assertThat(tab.state()).isEqualTo(edited);
        assertThat(tab.trainAfter("G1")).isEqualTo("G4");
        tab.post("undo").ok();
        kill();

        try (Editor withoutInput = Editor.start(folder.resolve("work"), 0, Language.EN)) {
            assertThat(withoutInput.resumeLatest().resumed()).isEqualTo("shuttles.csv");
            assertThat(new EditorClient(withoutInput.address()).trainAfter("G1"))
                    .isEqualTo("G2");
        }
    }

    @Test
    void aSecondDesktopStartFindsTheFirstAndQuitEndsIt() throws IOException, InterruptedException {
        Path input = Path.of("timetables/shanghai-nanjing-2009");
        serve(input);
        kill();
        try (RunningEditor afterTheKill = new RunningEditor(folder.resolve("work"))) {
            assertThat(afterTheKill.other()).isEmpty();
        }
        EditorClient tab = serve(input);

        Cli second = Cli.run(folder, "serve", "--desktop", "--no-browser", "--work-folder", "work")
                .expect(0);
        Matcher address = ADDRESS.matcher(second.out());
        assertThat(address.find()).isTrue();
        assertThat(new EditorClient(URI.create(address.group())).state()).isEqualTo(tab.state());

        assertThat(tab.post("quit").status()).isEqualTo(204);
        assertThat(server.waitFor(EditorClient.PATIENCE.toSeconds(), TimeUnit.SECONDS))
                .isTrue();
        assertThat(server.exitValue()).isZero();
    }

    @Test
    void aPortThatIsTakenIsNamed() throws IOException {
        try (Editor first = Editor.start(folder, 0, Language.EN)) {
            int port = first.address().getPort();
            Cli run = Cli.run(folder, "serve", "--port", port, "--work-folder", folder)
                    .expect(2);
            assertThat(run.err()).contains("--port", "" + port, "cannot be used");
        }
    }

    @Test
    void unusableArgumentsAreRefusedBeforeAnythingStarts() {
        assertThat(Cli.run(folder, "serve", "--port", 70_000).expect(2).err()).contains("0 to 65535");
        assertThat(Cli.run(folder, "serve", "missing.xlsx").expect(2).err()).contains("missing.xlsx");
        assertThat(Cli.run(folder, "serve", "--set", "min_turnaround=9")
                        .expect(2)
                        .err())
                .contains("no input");
    }
}
