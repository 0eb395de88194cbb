package org.jiaolu.write.qetrc;

import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Collectors;
import org.jiaolu.assess.Legs;
import org.jiaolu.model.Leg;
import org.jiaolu.model.Plan;
import org.jiaolu.model.PlanPeriod;
import org.jiaolu.model.Rotation;
import org.jiaolu.model.Scenario;
import org.jiaolu.model.Train;
import org.jiaolu.model.TrainRun;
import org.jiaolu.read.exchange.TrainMatch;
import org.jiaolu.read.qetrc.CircuitNote;
import org.jiaolu.read.qetrc.GraphFile;
import org.jiaolu.read.qetrc.ListedTrain;
import org.jiaolu.read.qetrc.QetrcReader;
import org.jiaolu.text.Language;
import org.jiaolu.text.Text;
import org.jiaolu.text.Times;
import org.jiaolu.write.file.WholeFiles;
import org.jspecify.annotations.Nullable;

/**
 * Writes a train graph again with a plan's rotations as its circuits. qETRC draws no circuit that has a virtual train,
 * and gives a train only one circuit. So an empty run, and a coupled train in its second rotation, stand in the note.
 */
public final class QetrcWriter {
    private final Map<Train, String> names = new HashMap<>();
    private final Set<String> placed = new HashSet<>();
    private final Map<String, String> circuitNames = new HashMap<>();
    private final Language language;

    /** Empty for a daily roster. */
    private final Text weekday;

    private int onlyInNotes;

    private QetrcWriter(Language language, Text weekday) {
        this.weekday = weekday;
        this.language = language;
    }

    /**
     * Writes the file whole or not at all, and says what it changed. The language is that of the circuits' notes.
     *
     * @param date of a week's roster, a date of the weekday to write; null for the one with most trains
     */
    public static List<Text> write(
            Scenario scenario, Plan plan, @Nullable LocalDate date, Path source, Path target, Language language) {
        PlanPeriod period = scenario.period();
        Map<Integer, List<Train>> byDay = scenario.runs().stream()
                .collect(Collectors.groupingBy(
                        TrainRun::day, TreeMap::new, Collectors.mapping(TrainRun::train, Collectors.toList())));
        int day = date != null
                ? period.dayFor(date)
                : Collections.max(
                                byDay.entrySet(),
                                Comparator.comparingInt(
                                        entry -> entry.getValue().size()))
                        .getKey();
        Text weekday = period.isWeek() ? PlanPeriod.dayName(day) : Text.EMPTY;
        List<Rotation> rotations = period.isWeek() ? segmentsOn(day, plan, period) : plan.rotations();
        GraphFile graph = GraphFile.read(source);
        Map<Train, ListedTrain> listed = new QetrcReader(graph).trains();
        QetrcWriter writer = new QetrcWriter(language, weekday);
        TrainMatch.all(
                        scenario,
                        byDay.getOrDefault(day, List.of()),
                        List.copyOf(listed.keySet()),
                        graph.file,
                        Text.of("Give the train graph that the roster was planned from.", "请使用编制该交路表时所用的运行图文件。"))
                .forEach((train, inGraph) -> writer.names.put(
                        train, Objects.requireNonNull(listed.get(inGraph)).name()));
        Set<String> planned = new HashSet<>(writer.names.values());
        TrainMatch.some(scenario, scenario.trains(), List.copyOf(listed.keySet()))
                .values()
                .forEach(inGraph ->
                        planned.add(Objects.requireNonNull(listed.get(inGraph)).name()));
        List<String> circuits = new ArrayList<>();
        Set<String> taken = new HashSet<>();
        Set<String> deleted = new HashSet<>();
        int dropped = 0;
        for (GraphFile.Circuit circuit : graph.circuits) {
            long replanned = QetrcReader.members(circuit).stream()
                    .filter(planned::contains)
                    .count();
            boolean ourSecondUnit = circuit.node().path("order").isEmpty()
                    && CircuitNote.namesOthers(circuit.node().path("note").asText(""));
            if (replanned == 0 && !ourSecondUnit) {
                circuits.add(circuit.text());
                taken.add(circuit.node().path("name").asText(""));
            } else {
                deleted.add(circuit.node().path("name").asText(""));
                dropped += circuit.node().path("order").size() - (int) replanned;
            }
        }
        deleted.removeAll(taken);
        int kept = circuits.size();
        for (Rotation rotation : rotations) {
            String name = rotation.id();
            while (!taken.add(name)) {
                name += "+";
            }
            writer.circuitNames.put(rotation.id(), name);
        }
        rotations.forEach(rotation -> circuits.add(writer.circuit(rotation).toString()));
        WholeFiles.writeText(target, graph.withCircuits(circuits, deleted));
        List<Text> notes = new ArrayList<>();
        if (period.isWeek()) {
            notes.add(Text.of(
                    "A train graph has one day, so this holds what each unit works on {0}. It lacks the other weekdays, and how the days join. For another weekday, export again with --date.",
                    "运行图只有一天，因此写入的是各车组{0}担当的车次，不含其他各天及各天之间的衔接。如需其他星期，请加上 --date 另行导出。", weekday));
        }
        notes.add(Text.of(
                "{0} rotations take the place of {1} circuits; {2} circuits without a planned train stay.",
                "以 {0} 个交路替换了原有的 {1} 个；不含所编车次的 {2} 个交路保持不变。", rotations.size(), graph.circuits.size() - kept, kept));
        if (dropped > 0) {
            notes.add(Text.of(
                    "The replaced circuits held {0} trains that the roster lacks, such as virtual ones. Those are now in no circuit.",
                    "被替换的交路中有 {0} 个车次（如虚拟车次）不在交路表中，现已不属于任何交路。", dropped));
        }
        if (writer.onlyInNotes > 0) {
            notes.add(Text.of(
                    "{0} empty runs and second units of coupled trains are named only in their circuits' notes, since qETRC cannot draw them.",
                    "有 {0} 个回送或重联第二组只写在所在交路的备注中，因为 qETRC 无法绘制。", writer.onlyInNotes));
        }
        List<String> filters = graph.filtersNaming(deleted);
        if (!filters.isEmpty()) {
            notes.add(Text.of(
                    "These filters no longer name the circuits that were replaced: {0}.",
                    "下列筛选器不再引用被替换的交路：{0}。", filters));
        }
        return notes;
    }

    /** What each unit works on one day of the week, named as its segment is. */
    private static List<Rotation> segmentsOn(int day, Plan plan, PlanPeriod period) {
        return plan.rotations().stream()
                .flatMap(rotation -> rotation.segments().stream()
                        .filter(segment -> rotation.periodDay(period, segment.day()) == day)
                        .map(segment -> rotation.withLegs(segment.legs())
                                .named(rotation.id() + "-" + segment.day(), rotation.next())))
                .toList();
    }

    private ObjectNode circuit(Rotation rotation) {
        ObjectNode circuit = GraphFile.JSON.createObjectNode();
        circuit.put("model", Objects.requireNonNullElse(rotation.type(), ""));
        circuit.put("name", circuitNames.get(rotation.id()));
        ArrayNode order = circuit.arrayNode();
        List<String> others = new ArrayList<>();
        boolean follows = true;
        for (Leg leg : rotation.legs()) {
            String train = names.get(leg.train());
            boolean real = train != null && placed.add(train);
            if (real) {
                order.addObject()
                        .put("checi", train)
                        .put("end", "")
                        .put("link", follows)
                        .put("start", "")
                        .put("virtual", false);
            } else {
                others.add((train != null ? train : Legs.name(leg).in(language)) + " " + Times.clock(leg.departure()));
            }
            follows = real;
        }
        onlyInNotes += others.size();
        circuit.put("note", note(rotation) + (others.isEmpty() ? "" : "\n" + CircuitNote.others(others)));
        circuit.set("order", order);
        circuit.put("owner", Objects.requireNonNullElse(rotation.fromDepot(), ""));
        return circuit;
    }

    private String note(Rotation rotation) {
        String note = !weekday.isEmpty()
                ? Text.of("{0} only.", "仅{0}。", weekday).in(language)
                : Text.of(
                                "Days: {0}. Next: {1}.",
                                "周转 {0} 天，后续交路 {1}。", rotation.days(), circuitNames.getOrDefault(rotation.next(), ""))
                        .in(language);
        List<String> free = rotation.legs().stream()
                .map(Leg::train)
                .filter(train -> train != null && train.types().isEmpty())
                .map(names::get)
                .toList();
        return rotation.type() == null || free.isEmpty() ? note : note + "\n" + CircuitNote.anyType(free);
    }
}
