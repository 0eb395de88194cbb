package org.jiaolu.model;

import java.util.List;

/**
 * The only trains that a numbered unit may work.
 *
 * @param names train numbers, of which one that ends in {@code *} matches by prefix; empty for any train
 */
public record AllowedTrains(List<String> names) {
    public static final AllowedTrains ANY = new AllowedTrains(List.of());

    public AllowedTrains {
        names = List.copyOf(names);
    }

    public boolean includes(Train train) {
        return names.isEmpty() || names.stream().anyMatch(name -> matches(name, train));
    }

    /** A number that changes on the way matches as a whole or by any of its parts. */
    public static boolean matches(String name, Train train) {
        String key = TrainNumbers.key(name);
        String number = TrainNumbers.key(train.number());
        List<String> parts = number.contains("/") ? TrainNumbers.parts(number) : List.of();
        if (!key.endsWith("*")) {
            return number.equals(key) || parts.contains(key);
        }
        String prefix = key.substring(0, key.length() - 1);
        return number.startsWith(prefix) || parts.stream().anyMatch(part -> part.startsWith(prefix));
    }
}
