package org.jiaolu.testing.network;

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
    FORMATIONS,
    /** Every unit goes home each night, to one of four depots at no terminus. */
    NIGHTLY,
    /** Like {@link #FIXED}, with home depots, a night window, empty runs, and limits that cost units. */
    HOME,
    /** Like {@link #UNBALANCED}, with the depots and rules of {@link #HOME}. */
    NATIONAL;

    /** A network of about this many trains. The same seed gives the same network. */
    public Network generate(int trains, long seed) {
        String name = name().toLowerCase(Locale.ROOT) + "-" + trains + "-" + seed;
        SplittableRandom random = new SplittableRandom(seed);
        return switch (this) {
            case FIXED -> HubNetworks.withFixedTypes(name, trains, random);
            case UNBALANCED -> HubNetworks.unbalanced(name, trains, random);
            case CHOICE -> new ChoiceNetwork(trains, random).build(name);
            case FORMATIONS -> new SeatsNetwork(trains, random).build(name);
            case NIGHTLY -> NightlyNetwork.of(name, trains, random);
            case HOME -> HubNetworks.withHomeDepots(name, trains, random);
            case NATIONAL -> HubNetworks.national(name, trains, random);
        };
    }
}
