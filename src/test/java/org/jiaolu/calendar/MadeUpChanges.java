package org.jiaolu.calendar;

import static org.jiaolu.text.Times.HOUR;

import java.time.LocalDate;
import java.time.temporal.ChronoUnit;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.stream.Collectors;
import org.jiaolu.model.CalendarTables;
import org.jiaolu.model.Level2Package;
import org.jiaolu.model.Limits;
import org.jiaolu.model.RunningDays;
import org.jiaolu.model.Scenario;
import org.jiaolu.model.Train;
import org.jiaolu.model.Window;
import org.jiaolu.text.Times;

/** Made-up changes to a scenario from a date on: extra, cancelled and retimed trains, and less room in a depot. */
public record MadeUpChanges(Random random) {

    private static final String[] STATIONS = {"A", "A2", "B", "C", "X", "Y"};

    /** Three packages, of which one lasts more than a day. */
    public static Scenario withPackages(Scenario scenario) {
        Limits limits = scenario.limits(null);
        return scenario.toBuilder()
                .calendarTables(scenario.calendarTables()
                        .withPackages(List.of(
                                new Level2Package(
                                        "routine", null, limits.level2Km(), limits.level2Days(), 3 * HOUR, null),
                                new Level2Package("axles", null, 1.7 * limits.level2Km(), null, 2 * HOUR, null),
                                new Level2Package("wheels", null, null, 45, 28 * HOUR, Window.ANY_TIME))))
                .build();
    }

    /** Some changes within so many days from the date. */
    public Scenario of(Scenario before, LocalDate from, int days) {
        Scenario scenario = before;
        for (int left = 1 + random.nextInt(3); left > 0; left--) {
            LocalDate first = from.plusDays(random.nextInt(days));
            LocalDate last = first.plusDays(random.nextInt(4));
            Train train = scenario.trains().get(random.nextInt(scenario.trains().size()));
            scenario = switch (random.nextInt(5)) {
                case 0 -> cancelled(scenario, train, first, last);
                case 1 -> retimed(scenario, train, first, last);
                case 2 -> closed(scenario, first);
                default -> withExtras(scenario, train, first, last);
            };
        }
        return scenario;
    }

    private static Scenario cancelled(Scenario scenario, Train train, LocalDate first, LocalDate last) {
        int day = (int) ChronoUnit.DAYS.between(Rows.FROM, first);
        return Rows.withCancellation(
                scenario, scenario.allTrains().label(train), day, day + (int) ChronoUnit.DAYS.between(first, last));
    }

    private Scenario retimed(Scenario scenario, Train train, LocalDate first, LocalDate last) {
        if (scenario.allTrains().find(train.number()).size() > 1
                || !scenario.calendarTables().cancellations().isEmpty()) {
            return scenario;
        }
        int later = (1 + random.nextInt(90)) * Times.MINUTE;
        Train moved = train.withTimes(train.departure() + later, train.arrival() + later);
        return cancelled(with(scenario, moved, first, last), train, first, last);
    }

    private static Scenario closed(Scenario scenario, LocalDate night) {
        CalendarTables tables = scenario.calendarTables();
        if (!scenario.plansMaintenance() || !tables.depotRoom().isEmpty()) {
            return scenario;
        }
        int day = (int) ChronoUnit.DAYS.between(Rows.FROM, night);
        return Rows.withRoom(scenario, scenario.depots().get(0).name(), day, null, 0);
    }

    /** One way, or out and back. */
    private Scenario withExtras(Scenario scenario, Train like, LocalDate first, LocalDate last) {
        String to = STATIONS[random.nextInt(STATIONS.length)];
        int departure = 6 * HOUR + random.nextInt(600) * Times.MINUTE;
        String number = "L" + scenario.allTrains().trains().size();
        Train out = new Train(number, like.from(), to, departure, departure + HOUR, 100.0, like.types(), 1);
        Train back = new Train(
                number + "B", to, like.from(), departure + 2 * HOUR, departure + 3 * HOUR, 100.0, like.types(), 1);
        Scenario more = with(scenario, out, first, last);
        return random.nextBoolean() ? more : with(more, back, first, last);
    }

    private static Scenario with(Scenario scenario, Train train, LocalDate first, LocalDate last) {
        List<Train> trains = new ArrayList<>(scenario.allTrains().trains());
        trains.add(
                train.withDays(RunningDays.on(first.datesUntil(last.plusDays(1)).collect(Collectors.toSet()))));
        return scenario.toBuilder().trains(trains).build();
    }
}
