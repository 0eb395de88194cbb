package org.jiaolu.read.layout;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.jiaolu.format.Field;
import org.jiaolu.read.table.Cell;
import org.jiaolu.read.table.ClockTime;
import org.jiaolu.read.table.TimeNotation;
import org.jiaolu.text.Times;

/**
 * Finds which cells of a grid hold a train's times, where its number stands over several columns or a station has
 * several rows. Those without any full time hold its tracks or the like, whatever they are called.
 */
final class TrainSpans {
    private static final int LONGEST_HALT = 20 * Times.MINUTE;

    private final Grid grid;
    private final Headers headers;
    private final TimeNotation notation;
    private final List<Integer> stationRows;

    private TrainSpans(Grid grid, Headers headers, TimeNotation notation) {
        this.grid = grid;
        this.headers = headers;
        this.notation = notation;
        stationRows = grid.stops.stream().flatMap(stop -> stop.rows().stream()).toList();
    }

    static void settle(Grid grid, Headers headers, TimeNotation notation) {
        TrainSpans spans = new TrainSpans(grid, headers, notation);
        List<List<Integer>> groups = spans.groups();
        grid.columns.clear();
        groups.forEach(spans::take);
        spans.passOverTrackRows();
        spans.regroupIfNamedBelow();
    }

    private boolean isFullTime(int row, int column) {
        Cell cell = grid.view.cell(row, column);
        return cell.text().length() > 2 && CallSequence.holdsTime(cell, notation);
    }

    private boolean isTimed(int column) {
        return stationRows.stream()
                .anyMatch(row ->
                        isFullTime(row, column) && !grid.view.cell(row, column).isCopy());
    }

    private Cell number(int column) {
        return grid.view.cell(grid.rows.getOrDefault(Field.TRAIN, 0), column);
    }

    private String subheader(int column) {
        return grid.view.text(grid.subheaderRow, column);
    }

    private List<List<Integer>> groups() {
        List<List<Integer>> groups = new ArrayList<>();
        List<Integer> trains = grid.frame.trains();
        int previous = 0;
        for (int column : trains) {
            // A number may stand over the column of tracks alone, on the left of the times.
            int left = column - 1;
            Grid.Columns frame = grid.frame;
            if (number(column).isBlank()
                    && left > previous
                    && !List.of(frame.stations(), frame.roles(), frame.km()).contains(left)
                    && CellPatterns.likeTrainNumber(number(left).text())) {
                groups.add(new ArrayList<>(List.of(left)));
            }
            if (groups.isEmpty() || !belongsTo(groups.get(groups.size() - 1), column)) {
                groups.add(new ArrayList<>());
            }
            groups.get(groups.size() - 1).add(column);
            previous = column;
        }
        return groups;
    }

    private boolean belongsTo(List<Integer> group, int column) {
        String number = number(group.get(0)).text();
        if (!number(column).isBlank() && !number(column).text().equals(number)) {
            return false;
        }
        if (!subheader(column).isEmpty()) {
            return group.stream().noneMatch(other -> subheader(other).equals(subheader(column)));
        }
        boolean adjacent = column == group.get(group.size() - 1) + 1;
        boolean tracksFirst = adjacent
                && group.stream().noneMatch(this::isTimed)
                && stationRows.stream().anyMatch(row -> CellPatterns.likeTrack(grid.view.text(row, column - 1)));
        return !number.isEmpty() && (number(column).isCopy() || !isTimed(column) || tracksFirst);
    }

    /** Only the origin has a departure alone, and only the destination an arrival alone. */
    private boolean arePair(int left, int right) {
        return timesAlone(left, right) == 1
                && timesAlone(right, left) == 1
                && stationRows.stream().allMatch(row -> isHalt(row, left, right));
    }

    private boolean isHalt(int row, int left, int right) {
        Optional<Integer> arrival = seconds(row, left);
        Optional<Integer> departure = seconds(row, right);
        return arrival.isEmpty()
                || departure.isEmpty()
                || Math.floorMod(departure.get() - arrival.get(), Times.DAY) <= LONGEST_HALT;
    }

    private Optional<Integer> seconds(int row, int column) {
        return isFullTime(row, column)
                ? CellPatterns.time(grid.view.cell(row, column), notation).map(ClockTime::seconds)
                : Optional.empty();
    }

    private long timesAlone(int column, int other) {
        return stationRows.stream()
                .filter(row -> isFullTime(row, column)
                        && grid.view.cell(row, other).text().chars().noneMatch(Character::isDigit))
                .filter(row -> !CellPatterns.likePassing(grid.view.text(row, other)))
                .count();
    }

    private void take(List<Integer> group) {
        Optional<Integer> arrivals = headed(group, Field.ARRIVAL);
        Optional<Integer> departures = headed(group, Field.DEPARTURE);
        List<Integer> timed =
                group.size() == 1 ? group : group.stream().filter(this::isTimed).toList();
        if (arrivals.isPresent() && departures.isPresent()) {
            add(arrivals.get(), departures.get(), group);
        } else if (timed.size() == 2 && arePair(timed.get(0), timed.get(1))) {
            add(timed.get(0), timed.get(1), group);
        } else if (timed.isEmpty()) {
            add(group.get(0), group.get(0), group);
        } else {
            timed.forEach(column -> add(column, column, group));
        }
    }

    private Optional<Integer> headed(List<Integer> group, Field role) {
        return group.stream()
                .filter(column -> GridRows.role(subheader(column), headers).equals(Optional.of(role)))
                .findFirst();
    }

    private void add(int arrivals, int departures, List<Integer> all) {
        int column = Math.min(arrivals, departures);
        grid.columns.add(column);
        grid.spans.put(column, new Grid.Span(arrivals, departures, all));
    }

    /** Of each station's unlabelled rows, one may give the track: it has no full time, and is filled at both ends. */
    private void passOverTrackRows() {
        int most = grid.stops.stream()
                .mapToInt(stop -> stop.unlabelledRows.size())
                .max()
                .orElse(0);
        for (int place = most - 1; place >= 0 && most > 1; place--) {
            int at = place;
            List<Grid.Stop> stops = grid.stops.stream()
                    .filter(stop -> stop.unlabelledRows.size() > at)
                    .toList();
            boolean timed = stops.stream()
                    .anyMatch(stop ->
                            grid.columns.stream().anyMatch(column -> isFullTime(stop.unlabelledRows.get(at), column)));
            long tracked = timed
                    ? 0
                    : grid.columns.stream()
                            .filter(column -> hasTracksAtEnds(column, at))
                            .count();
            if (tracked * 2 > grid.columns.size()) {
                stops.forEach(stop -> grid.unreadRows.add(stop.unlabelledRows.remove(at)));
            }
        }
    }

    /**
     * Where names stand beside the departures, a row without one is the next station's arrival. Given to the station
     * above, it makes the trains stand for longer than they run, and gives the first station two times.
     */
    private void regroupIfNamedBelow() {
        List<Grid.Stop> stops = grid.stops;
        List<Grid.Stop> above = stops.subList(0, stops.size() - 1);
        if (above.isEmpty()
                || stops.get(stops.size() - 1).unlabelledRows.size() != 1
                || !above.stream()
                        .allMatch(stop -> stop.unlabelledRows.size() == 2
                                && grid.view
                                        .text(stop.unlabelledRows.get(1), grid.frame.stations())
                                        .isEmpty())) {
            return;
        }
        TimeStyle style = RunningOrder.firstStyle(List.of(grid), notation, headers.answers());
        long standing = grid.columns.stream()
                .filter(column ->
                        RunningOrder.likeliest(grid.calls(column), style).mostlyStands())
                .count();
        for (int index = above.size() - 1; index >= 0 && standing * 2 > grid.columns.size(); index--) {
            stops.get(index + 1)
                    .unlabelledRows
                    .add(0, stops.get(index).unlabelledRows.remove(1));
        }
    }

    private boolean hasTracksAtEnds(int column, int place) {
        List<Grid.Stop> served = grid.stops.stream()
                .filter(stop ->
                        stop.rows().stream().anyMatch(row -> CellPatterns.hasDigit(grid.view.cell(row, column))))
                .toList();
        return served.size() > 1
                && Stream.of(served.get(0), served.get(served.size() - 1))
                        .allMatch(stop -> stop.unlabelledRows.size() > place
                                && CellPatterns.likeTrack(grid.view.text(stop.unlabelledRows.get(place), column)))
                && !leavesEachStation(served, column, place);
    }

    /** A train that runs through the sheet has minutes at both ends too, but always soon after its arrival. */
    private boolean leavesEachStation(List<Grid.Stop> served, int column, int place) {
        return served.stream()
                                .filter(stop -> stop.unlabelledRows.size() == 2 && place == 1)
                                .count()
                        == served.size()
                && served.stream().allMatch(stop -> {
                    String minutes = grid.view.text(stop.unlabelledRows.get(1), column);
                    return seconds(stop.unlabelledRows.get(0), column)
                            .map(arrival -> minutes.matches("\\d\\d")
                                    && Math.floorMod(Integer.parseInt(minutes) * Times.MINUTE - arrival, Times.HOUR)
                                            <= LONGEST_HALT / 2)
                            .orElse(true);
                });
    }
}
