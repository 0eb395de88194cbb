package org.jiaolu.read.qetrc;

import java.util.List;

/** The lines of a circuit's note that say what a circuit itself cannot. */
public final class CircuitNote {
    private static final String ANY_TYPE = "车型不限 / any type: ";
    private static final String OTHERS = "另担当 / also works: ";
    private static final String SEPARATOR = " | ";

    private CircuitNote() {}

    /** Lists the runs that the unit makes besides the circuit's trains. */
    public static String others(List<String> runs) {
        return OTHERS + String.join(SEPARATOR, runs);
    }

    public static boolean namesOthers(String note) {
        return note.contains(OTHERS);
    }

    /** Without this line, such trains would read back as bound to the model that the plan happened to give them. */
    public static String anyType(List<String> trains) {
        return ANY_TYPE + String.join(SEPARATOR, trains);
    }

    static List<String> ofAnyType(String note) {
        return note.lines()
                .filter(line -> line.startsWith(ANY_TYPE))
                .flatMap(line -> List.of(line.substring(ANY_TYPE.length()).split(" \\| ", -1)).stream())
                .toList();
    }
}
