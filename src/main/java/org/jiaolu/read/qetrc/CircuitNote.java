package org.jiaolu.read.qetrc;

import java.util.List;

/**
 * The line of a circuit's note that lists the trains which any type may work. Without it, they would read back as bound
 * to the model that the plan happened to give them.
 */
public final class CircuitNote {
    private static final String ANY_TYPE = "车型不限 / any type: ";
    private static final String SEPARATOR = " | ";

    private CircuitNote() {}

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
