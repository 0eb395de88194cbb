package org.jiaolu.read.qetrc;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.DayOfWeek;
import java.time.LocalDate;
import java.util.EnumSet;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.jiaolu.model.Leg;
import org.jiaolu.model.Plan;
import org.jiaolu.model.Rotation;
import org.jiaolu.model.RunningDays;
import org.jiaolu.model.Scenario;
import org.jiaolu.model.Train;
import org.jiaolu.read.exchange.Imported;
import org.jiaolu.read.gtfs.Feeds;
import org.jiaolu.testing.Plans;
import org.jiaolu.testing.Scenarios;
import org.jiaolu.text.BadInputException;
import org.jiaolu.text.Language;
import org.jiaolu.write.qetrc.QetrcWriter;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** A train graph gives its trains, km and circuits, and takes a plan's rotations with nothing else changed. */
class QetrcTest {
    @TempDir
    Path folder;

    private final Graphs graph =
            new Graphs().train("G1 甲::城际场@08:00 乙@08:20:30 丙@09:00").train("G2/3 丙@23:30 甲@00:30");

    private Path save(String text) throws IOException {
        return Files.writeString(folder.resolve("graph.pyetgr"), text);
    }

    private Imported read() throws IOException {
        return QetrcReader.read(save(graph.text()), false);
    }

    private Path write(Scenario scenario, String plan, String text) throws IOException {
        Path target = folder.resolve("out.pyetgr");
        QetrcWriter.write(scenario, Plans.of(scenario, plan), null, save(text), target, Language.ZH);
        return target;
    }

    @Test
    void aWeekIsWrittenOneWeekdayAtATime() throws IOException {
        Path source = save(new Graphs()
                .train("G1 甲@08:00 丙@09:00")
                .train("G2 丙@10:00 甲@11:00")
                .train("G4 丙@12:00 甲@13:00")
                .circuit("旧", "", "G4")
                .text());
        List<Train> daily = QetrcReader.read(source, false).trains();
        List<Train> trains = List.of(
                daily.get(0),
                daily.get(1).withDays(RunningDays.weekly(EnumSet.range(DayOfWeek.MONDAY, DayOfWeek.SATURDAY))),
                daily.get(2).withDays(RunningDays.weekly(EnumSet.of(DayOfWeek.SUNDAY))));
        Scenario scenario = Scenario.builder(trains).build();
        Plan plan = new Plan(IntStream.range(0, 7)
                .mapToObj(day -> new Rotation(
                        "R" + day,
                        "R" + (day + 1) % 7,
                        1,
                        null,
                        null,
                        null,
                        List.of(Leg.of(1, trains.get(0)), Leg.of(1, trains.get(day < 6 ? 1 : 2))),
                        day,
                        null))
                .toList());
        Path target = folder.resolve("out.pyetgr");
        assertThat(QetrcWriter.write(scenario, plan, null, source, target, Language.EN)
                        .get(0)
                        .en())
                .contains("works on Mon", "lacks the other weekdays");
        assertThat(Feeds.chains(QetrcReader.read(target, false))).containsExactly("R0-1: G1 G2");
        QetrcWriter.write(scenario, plan, LocalDate.of(2024, 7, 7), source, target, Language.EN);
        assertThat(Feeds.chains(QetrcReader.read(target, false))).containsExactly("R6-1: G1 G4");
    }

    private static List<String> chains(Imported imported) {
        return imported.chains().stream()
                .map(chain -> chain.name()
                        + chain.trains().stream().map(Train::number).toList())
                .toList();
    }

    @Test
    void trainsRunBetweenTheEndsOfTheirTimetablesAndTakeTheirCircuitsModel() throws IOException {
        graph.train("G5 甲@10:00 丁@11:00").train("G6 丁@12:00 戊@12:10 乙@12:30").train("G7 乙@13:00 戊@13:30");
        graph.circuit("一", "CRH2A", "G1", "G9*", "G2/3");
        assertThat(read().trains()).isEqualTo(Scenarios.of("""
                G1    甲 08:00  丙 09:00  km=120 type=CRH2A
                G2/3  丙 23:30  甲 24:30  km=120 type=CRH2A
                G5    甲 10:00  丁 11:00  km=80
                G6    丁 12:00  乙 12:30  km=32
                G7    乙 13:00  戊 13:30
                """).trains());
        assertThat(chains(read())).containsExactly("一[G1, G2/3]");
        assertThat(read().warnings()).isEmpty();
    }

    @Test
    void aTrainCutOffAtTheEdgeIsReported() throws IOException {
        graph.train("G5 甲@10:00 丙@11:00 远方");
        assertThat(read().warnings())
                .singleElement()
                .matches(warning ->
                        warning.problem().en().contains("(G5) start or end at 远方, but their times here stop at 丙"));
    }

    @Test
    void faultyTrainsAreNamedAndMayBeSkipped() throws IOException {
        graph.train("G5 甲@10:00 乙@09:50 丙@11:00")
                .train("G6 甲@10:00")
                .train("G7 甲@10:00 乙@10:75")
                .train("G1 甲@08:00 丙@09:00");
        assertThatThrownBy(this::read)
                .hasMessageContainingAll("row 7", "G5 run backwards at 乙", "\"G6\"", "\"10:75\"", "listed twice");
        Imported rest = QetrcReader.read(save(graph.text()), true);
        assertThat(rest.trains()).hasSize(2);
        assertThat(rest.skipped()).hasSize(4);
    }

    @ParameterizedTest
    @ValueSource(strings = {"GBK", "UTF-16"})
    void otherEncodingsGiveTheSameTrains(String encoding) throws IOException {
        Path file = Files.writeString(folder.resolve("other.pyetgr"), graph.text(), Charset.forName(encoding));
        assertThat(QetrcReader.read(file, false).trains()).isEqualTo(read().trains());
    }

    @Test
    void otherFilesAreRefusedPlainly() throws IOException {
        assertThat(QetrcReader.recognises(Files.writeString(folder.resolve("graph.json"), graph.text())))
                .isTrue();
        assertThat(QetrcReader.recognises(Files.writeString(folder.resolve("plan.json"), "{\"format\": 1}")))
                .isFalse();
        assertThatThrownBy(() -> QetrcReader.read(save(graph.text().substring(0, 400)), false))
                .hasMessageContaining("cut short");
        assertThatThrownBy(() -> QetrcReader.read(save("train,from,to"), false))
                .hasMessageContaining("not a train graph");
        assertThatThrownBy(() -> QetrcReader.read(save("{\"line\":" + "[".repeat(9999)), false))
                .hasMessageContaining("deeply nested");
    }

    @Test
    void randomDamageEndsInTrainsOrAMessage() throws IOException {
        String whole = graph.circuit("一", "CRH2A", "G1", "G2/3").text();
        Random random = new Random(1);
        int refused = 0;
        for (int round = 0; round < 400; round++) {
            int at = random.nextInt(whole.length());
            String damaged = whole.substring(0, at)
                    + List.of("", "9", "null", "[]", "\"").get(random.nextInt(5))
                    + whole.substring(Math.min(whole.length(), at + random.nextInt(4)));
            try {
                assertThat(QetrcReader.read(save(damaged), false).trains()).isNotEmpty();
            } catch (BadInputException e) {
                assertThat(e.faults()).allMatch(fault -> fault.place().file().endsWith("graph.pyetgr"));
                refused++;
            }
        }
        assertThat(refused).isBetween(100, 390);
    }

    @Test
    void rotationsReplaceTheirTrainsCircuitsAndNothingElse() throws IOException {
        graph.circuit("R1", "", "K1*").circuit("旧", "CRH2A", "G1");
        Imported before = read();
        String text = "\ufeff" + graph.text().replace("\n", "\r\n");
        Path written =
                write(Scenario.builder(before.trains()).build(), "R1 G1 丙>乙@10:00-10:30 乙>丙@11:00-11:30 G2/3", text);
        String after = Files.readString(written);
        assertThat(after)
                .startsWith(text.substring(0, text.indexOf(", {\"name\": \"旧\"")))
                .endsWith(text.substring(text.indexOf(",\r\n \"lines\"")));
        Imported back = QetrcReader.read(written, false);
        assertThat(back.trains()).isEqualTo(before.trains());
        assertThat(chains(back)).containsExactly("R1+[G1, G2/3]");
        JsonNode circuit = GraphFile.JSON.readTree(after.substring(1)).at("/circuits/1");
        assertThat(circuit.findValuesAsText("virtual")).containsExactly("false", "false");
        assertThat(circuit.findValuesAsText("link")).containsExactly("true", "false");
        assertThat(circuit.get("note").asText()).endsWith("回送 丙–乙 10:00 | 回送 乙–丙 11:00");
    }

    @Test
    void filtersLoseTheCircuitsThatAreReplacedAndKeepTheRest() throws IOException {
        graph.circuit("留", "", "K1*").circuit("R1", "", "G1");
        String filters =
                "\"filters\": [{\"routings\": [\"R1\", \"留\"], \"name\": \"f\"}, 7, {\"routings\": [ \"留\" ]}],";
        Scenario scenario = Scenario.builder(read().trains()).build();

        for (String before : List.of("\"circuits\":", "\"config\":")) {
            Path written = write(scenario, "R1 G1 G2/3", graph.text().replace(before, filters + before));

            assertThat(Files.readString(written)).contains(filters.replace("\"R1\", ", ""));
            assertThat(chains(QetrcReader.read(written, false))).containsExactly("R1[G1, G2/3]");
        }
    }

    @Test
    void aGraphWithoutCircuitsGainsThemAndACoupledTrainIsRealOnlyOnce() throws IOException {
        Scenario coupled = Scenarios.of("G1 甲 08:00 丙 09:00 units=2\nG2/3 丙 23:30 甲 24:30 units=2");
        Path written = write(coupled, "R1 G1 G2/3\nR2 G1 G2/3", graph.text().replace(" \"circuits\": [],\n", ""));
        assertThat(GraphFile.JSON.readTree(written.toFile()).path("circuits").findValuesAsText("virtual"))
                .containsExactly("false", "false");
        assertThat(Files.readString(written)).contains("also works: G1 08:00");
        String once = Files.readString(written);
        assertThat(write(coupled, "R1 G1 G2/3\nR2 G1 G2/3", once)).hasContent(once);
        assertThat(chains(QetrcReader.read(written, false))).containsExactly("R1[G1, G2/3]");
    }
}
