package org.jiaolu.bench.network;

import java.util.Locale;
import java.util.SplittableRandom;

/** The kinds of network that the benchmark makes. */
public enum NetworkKind {
    /** Like a bureau's real roster: long runs between hubs, one type a train, many depots, no empty runs. */
    FIXED,
    /** Like a published timetable: no types, no depots, some km unknown, and stations that do not balance. */
    UNBALANCED,
    /** A choice of type, coupled trains, home depots and a night window, with a known least cost. */
    CHOICE,
    /** Regular lines whose trains give only the seats that they need, with two types that couple. */
    FORMATIONS;

    /** A network of this many trains, or a few more. The same seed gives the same network. */
    public Network generate(int trains, long seed) {
        String name = name().toLowerCase(Locale.ROOT) + "-" + trains + "-" + seed;
        SplittableRandom random = new SplittableRandom(seed);
        return switch (this) {
            case FIXED -> HubNetworks.withFixedTypes(name, trains, random);
            case UNBALANCED -> HubNetworks.unbalanced(name, trains, random);
            case CHOICE -> new ChoiceNetwork(trains, random).build(name);
            case FORMATIONS -> new SeatsNetwork(trains, random).build(name);
        };
    }
}
