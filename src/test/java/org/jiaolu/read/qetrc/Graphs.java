package org.jiaolu.read.qetrc;

import java.util.ArrayList;
import java.util.List;

/** A made-up train graph: a main line 甲 0, 乙 50, 丙 120 km, and a branch 乙 0, 丁 30 km (32 for up trains). */
public final class Graphs {
    private final List<String> trains = new ArrayList<>();
    private final List<String> circuits = new ArrayList<>();

    /** Adds a train such as {@code G1 甲@08:00 丙@09:00}. A station without a time is its destination off the graph. */
    public Graphs train(String line) {
        String[] words = line.split("\\s+", -1);
        List<String> calls = new ArrayList<>();
        String beyond = "";
        for (int i = 1; i < words.length; i++) {
            String[] part = words[i].split("@", -1);
            if (part.length == 1) {
                beyond = part[0];
            } else {
                calls.add("{'zhanming': '%s', 'ddsj': '%s', 'cfsj': '%s'}".formatted(part[0], part[1], part[1]));
            }
        }
        trains.add("{'checi': ['%s', '', ''], 'type': '高速', 'sfz': '', 'zdz': '%s', 'timetable': %s}"
                .formatted(words[0], beyond, calls));
        return this;
    }

    /** A name that ends in an asterisk is a virtual train. */
    public Graphs circuit(String name, String model, String... members) {
        List<String> order = new ArrayList<>();
        for (String member : members) {
            order.add("{'checi': '%s', 'link': true, 'virtual': %s}"
                    .formatted(member.replace("*", ""), member.endsWith("*")));
        }
        circuits.add("{'name': '%s', 'model': '%s', 'order': %s}".formatted(name, model, order));
        return this;
    }

    public String text() {
        return """
                {'line': {'stations': [{'zhanming': '甲', 'licheng': 0}, {'zhanming': '乙', 'licheng': 50.0}, {'zhanming': '丙', 'licheng': 120}]},
                 'circuits': %s,
                 'lines': [{'stations': [{'zhanming': '乙', 'licheng': 0}, {'zhanming': '丁', 'licheng': 30, 'counter': 32}]}],
                 'trains': [
                %s],
                 'config': {'width': 1.50, 'text': '\\u4e2d'}}
                """.formatted(circuits, String.join(",\n", trains)).replace('\'', '"');
    }
}
