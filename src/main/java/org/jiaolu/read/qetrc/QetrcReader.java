package org.jiaolu.read.qetrc;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;
import org.jiaolu.format.Words;
import org.jiaolu.model.Omission;
import org.jiaolu.model.Train;
import org.jiaolu.model.TrainNumbers;
import org.jiaolu.read.exchange.Imported;
import org.jiaolu.read.exchange.Passage;
import org.jiaolu.read.exchange.PresentChain;
import org.jiaolu.read.table.Findings;
import org.jiaolu.text.Fault;
import org.jiaolu.text.Place;
import org.jiaolu.text.Text;
import org.jiaolu.text.Times;

/**
 * Reads the trains, km and circuits of a qETRC or pyETRC train graph. A train runs from the first to the last station of
 * its timetable, and takes the model of its circuit as its type.
 */
public final class QetrcReader {
    private static final Pattern OPENING =
            Pattern.compile("\ufeff?\\s*\\{\\s*\"(line|lines|trains|circuits|config|markdown|filters)\"\\s*:");
    private static final Set<String> FREIGHT =
            Set.of("直达", "直货", "班列", "区段", "摘挂", "小运转", "单机", "补机", "路用", "行包", "特快行包", "非客车");
    private static final int OPENING_BYTES = 256;
    private static final int TRAINS_NAMED = 5;
    private static final double FASTEST_KMH = 500;

    private final GraphFile graph;
    private final Mileage mileage;
    private final Findings findings = new Findings();
    private final List<Fault> faults = new ArrayList<>();
    private final List<Omission> omissions = new ArrayList<>();
    private final Map<Train, ListedTrain> trains = new LinkedHashMap<>();
    private final List<PresentChain> chains = new ArrayList<>();
    private int virtualTrains;

    public QetrcReader(GraphFile graph) {
        this.graph = graph;
        mileage = new Mileage(graph.lines);
        readTrains();
        readCircuits();
    }

    /** Whether this is named as a train graph, or is one under another name. */
    public static boolean recognises(Path path) {
        if (!Files.isRegularFile(path)) {
            return false;
        }
        try (InputStream in = Files.newInputStream(path)) {
            return path.toString().toLowerCase(Locale.ROOT).endsWith(".pyetgr")
                    || OPENING.matcher(new String(in.readNBytes(OPENING_BYTES), StandardCharsets.UTF_8))
                            .lookingAt();
        } catch (IOException e) {
            return false;
        }
    }

    /** With {@code skipBadTrains}, goes on without the trains that have faults. */
    public static Imported read(Path path, boolean skipBadTrains) {
        return new QetrcReader(GraphFile.read(path)).imported(skipBadTrains);
    }

    /** The trains without faults, and what the graph lists for each. */
    public Map<Train, ListedTrain> trains() {
        return trains;
    }

    private void readTrains() {
        Map<String, String> models = models();
        Set<List<Object>> seen = new HashSet<>();
        for (ListedTrain listed : graph.trains) {
            Fault fault = listed.fault();
            if (fault != null) {
                faults.add(fault);
                omissions.add(Omission.train(listed.number()));
            } else if (!seen.add(List.of(TrainNumbers.key(listed.name()), listed.from(), listed.departure()))) {
                omissions.add(Omission.train(listed.number()));
                faults.add(new Fault(
                        listed.place(),
                        listed.name(),
                        Text.of("This train is listed twice.", "该车次出现了两次。"),
                        Text.of("Remove one of them in qETRC.", "请在 qETRC 中删去一个。")));
            } else {
                String model = models.getOrDefault(listed.name(), "");
                trains.put(
                        new Train(
                                listed.number(),
                                listed.from(),
                                listed.to(),
                                listed.departure(),
                                listed.arrival(),
                                mileage.km(listed.stations()),
                                model.isEmpty() ? List.of() : List.of(model),
                                1),
                        listed);
            }
        }
    }

    /** As in qETRC, a train belongs to the first circuit that names it. */
    private Map<String, String> models() {
        Map<String, String> models = new HashMap<>();
        for (GraphFile.Circuit circuit : graph.circuits) {
            String model = Words.name(circuit.node().path("model").asText("")).replace('|', '/');
            CircuitNote.ofAnyType(circuit.node().path("note").asText("")).forEach(name -> models.putIfAbsent(name, ""));
            members(circuit).forEach(name -> models.putIfAbsent(name, model));
        }
        return models;
    }

    /** The names of a circuit's trains, apart from the virtual ones, which run off the graph. */
    public static List<String> members(GraphFile.Circuit circuit) {
        List<String> names = new ArrayList<>();
        for (JsonNode node : circuit.node().path("order")) {
            if (!node.path("virtual").asBoolean()) {
                names.add(node.path("checi").asText(""));
            }
        }
        return names;
    }

    private void readCircuits() {
        Map<String, Train> unclaimed = new HashMap<>();
        trains.forEach((train, listed) -> unclaimed.putIfAbsent(listed.name(), train));
        for (GraphFile.Circuit circuit : graph.circuits) {
            String name = circuit.node().path("name").asText("");
            List<Train> worked = new ArrayList<>();
            for (String member : members(circuit)) {
                Train train = unclaimed.remove(member);
                if (train != null) {
                    worked.add(train);
                } else {
                    findings.warn(new Fault(
                            Place.of(graph.file),
                            member,
                            Text.of(
                                    "Circuit {0} names a train that the graph lacks, that has a fault, or that is in a circuit already.",
                                    "交路 {0} 中的这个车次在运行图中不存在、有错误，或已属于其他交路。", name),
                            Text.of("Check the circuit in qETRC.", "请在 qETRC 中检查该交路。")));
                }
            }
            virtualTrains +=
                    circuit.node().path("order").size() - members(circuit).size();
            if (!worked.isEmpty()) {
                chains.add(new PresentChain(name, worked));
            }
        }
    }

    private Imported imported(boolean skipBadTrains) {
        if (!skipBadTrains || trains.isEmpty()) {
            faults.forEach(findings::fault);
        }
        if (graph.trains.isEmpty()) {
            findings.fault(new Fault(
                    Place.of(graph.file),
                    "",
                    Text.of("This train graph has no trains.", "该运行图中没有车次。"),
                    Text.of("Give one that has.", "请指定含有车次的运行图。")));
        }
        findings.throwIfFaulty();
        warnOfCutTrains();
        warnOfOddTrains();
        Map<Train, List<Passage>> passages = new LinkedHashMap<>();
        trains.forEach((train, listed) -> passages.put(train, mileage.measured(listed.passages())));
        return new Imported(
                List.copyOf(trains.keySet()),
                Imported.Operation.of(passages),
                chains,
                notes(),
                findings.warnings(),
                faults,
                omissions);
    }

    private void warnOfCutTrains() {
        Map<List<String>, List<String>> cut = new LinkedHashMap<>();
        for (ListedTrain listed : trains.values()) {
            for (List<String> end :
                    List.of(List.of(listed.origin(), listed.from()), List.of(listed.destination(), listed.to()))) {
                if (!end.get(0).isEmpty()
                        && !end.get(1).startsWith(end.get(0) + "站")
                        && !end.get(0).equals(end.get(1))) {
                    cut.computeIfAbsent(end, unused -> new ArrayList<>()).add(listed.number());
                }
            }
        }
        cut.forEach((end, numbers) -> findings.warn(new Fault(
                Place.of(graph.file),
                "",
                Text.of(
                        "{0} trains ({1}) start or end at {2}, but their times here stop at {3}. They are planned as if they turned at {3}.",
                        "{0} 个车次（{1}）在 {2} 始发或终到，但图中时刻只到 {3}，现按在 {3} 折返编制。",
                        numbers.size(),
                        some(numbers),
                        end.get(0),
                        end.get(1)),
                Text.of(
                        "Complete their timetables, or give {0} a min_turnaround that covers the way there and back.",
                        "请补全其时刻，或为 {0} 设置足以往返的最小接续时间。", end.get(1)))));
    }

    private void warnOfOddTrains() {
        List<String> freight = trains.values().stream()
                .filter(listed -> FREIGHT.contains(listed.kind()))
                .map(ListedTrain::number)
                .toList();
        if (!freight.isEmpty()) {
            findings.warn(new Fault(
                    Place.of(graph.file),
                    "",
                    Text.of(
                            "{0} trains ({1}) are of a freight or works class, and are given units like the rest.",
                            "{0} 个车次（{1}）属于货运或路用类型，也同样安排了动车组。", freight.size(), some(freight)),
                    Text.of(
                            "To leave them out, remove them from what `jiaolu import` writes.",
                            "如不需要，请从 jiaolu import 写出的时刻表中删去。")));
        }
        trains.forEach((train, listed) -> {
            Double km = train.km();
            if (km != null && km * Times.HOUR / train.runningSeconds() > FASTEST_KMH) {
                findings.warn(new Fault(
                        listed.place(),
                        listed.name(),
                        Text.of(
                                "This train runs {0} km in {1} min, faster than any train.",
                                "该车次 {1} 分钟运行 {0} 公里，速度不合常理。", km, Times.minutes(train.runningSeconds())),
                        Text.of("Check its times, and the km of its line.", "请核对其时刻和线路里程。")));
            }
        });
    }

    private static Text some(List<String> numbers) {
        return Text.of(
                "{0}{1}",
                "{0}{1}",
                numbers.subList(0, Math.min(TRAINS_NAMED, numbers.size())),
                numbers.size() > TRAINS_NAMED ? "…" : "");
    }

    private List<Text> notes() {
        List<Text> notes = new ArrayList<>();
        notes.add(Text.of(
                "qETRC train graph: {0} trains, {1} of them with km from its lines.",
                "qETRC 运行图：{0} 个车次，其中 {1} 个按线路里程算得运行里程。",
                trains.size(),
                trains.keySet().stream().filter(train -> train.km() != null).count()));
        notes.add(
                graph.circuits.isEmpty()
                        ? Text.of("It has no circuits.", "图中没有交路。")
                        : Text.of(
                                "Its {0} circuits hold {1} of these trains, and {2} virtual ones.",
                                "图中有 {0} 个交路，包含上述车次中的 {1} 个，另有 {2} 个虚拟车次。",
                                graph.circuits.size(),
                                chains.stream()
                                        .mapToInt(chain -> chain.trains().size())
                                        .sum(),
                                virtualTrains));
        List<String> types = trains.keySet().stream()
                .flatMap(train -> train.types().stream())
                .distinct()
                .toList();
        if (!types.isEmpty()) {
            notes.add(Text.of(
                    "Each train takes its circuit's model as its type ({0}); a coupled pair counts as one unit of its own type.",
                    "各车次以所在交路的车底型号为车型（{0}）；重联车底单独作为一种车型，按一组计。", types));
        }
        return notes;
    }
}
