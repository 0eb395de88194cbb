package org.jiaolu.chains;

import java.time.DayOfWeek;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.jiaolu.model.Leg;
import org.jiaolu.model.Scenario;
import org.jiaolu.model.Timetable;
import org.jiaolu.model.Train;
import org.jiaolu.model.TrainNumbers;
import org.jiaolu.text.Fault;
import org.jiaolu.text.Language;
import org.jiaolu.text.Place;
import org.jiaolu.text.Text;
import org.jiaolu.text.Weekdays;
import org.jspecify.annotations.Nullable;

/**
 * Reads and writes a chain of trains as planners do: {@code D5452-D5451-D5414}, with any dash, tilde or arrow between
 * them. A number that holds such a sign itself is recognised from the timetable, and can be put in double quotes where
 * that leaves two readings. {@code [常州>无锡 07:15-07:40]} is an empty run, and {@code G1(Fri)} names a weekday.
 */
public final class ChainText {
    private static final String BLANK = "\\s\\p{Z}\\uFEFF\\u200B";
    private static final String SIGN = "\\-\\u2010-\\u2015\\u2212\\uFF0D~\\uFF5E\\u301C\\u2192";
    private static final Pattern SEPARATOR = Pattern.compile("(?:->|[" + SIGN + "])(?:->|[" + SIGN + BLANK + "])*+");
    private static final Pattern CONTENT = Pattern.compile("[^" + BLANK + "](?:.*[^" + BLANK + "])?", Pattern.DOTALL);
    private static final Pattern WEEKDAY = Pattern.compile("(.+?)[" + BLANK + "]*[(（]([^()（）]+)[)）]", Pattern.DOTALL);
    private static final int FAULTS_WITH_NEAREST = 100;

    /** One name in a chain, and the legs that it may mean. */
    private record Item(
            String text, List<Leg> meant, @Nullable DayOfWeek weekday) {}

    /** The best way to read the text up to some piece: its last item, and the piece at which that begins. */
    private record Reading(int unknown, boolean ambiguous, int start, Item last) {}

    private final Scenario scenario;
    private final Timetable timetable;
    private final EmptyRunText emptyRuns;
    private final int mostPieces;

    public ChainText(Scenario scenario) {
        this.scenario = scenario;
        timetable = scenario.timetable();
        emptyRuns = new EmptyRunText(scenario);
        int inLabel = mostSeparators(timetable.labels());
        mostPieces = Math.max(inLabel + 1, 2 * mostSeparators(emptyRuns.stations()) + 3);
    }

    private static int mostSeparators(Iterable<String> names) {
        int most = 0;
        for (String name : names) {
            most = Math.max(most, (int) SEPARATOR.matcher(name).results().count());
        }
        return most;
    }

    /** The chain in the form that {@link #read} gives back unchanged, apart from the legs' days. */
    public String write(List<Leg> legs) {
        return write(ChainDays.undated(legs), "");
    }

    /** The same, with each empty run called one: {@code [回送 常州>无锡 07:15-07:40]}. Either language reads back. */
    public String write(List<Leg> legs, Language language) {
        return write(ChainDays.undated(legs), EmptyRunText.CAPTION.in(language));
    }

    String write(List<WrittenLeg> legs, String caption) {
        String plain = join(legs, caption, "");
        List<Fault> faults = new ArrayList<>();
        boolean readsBack = read(plain, true, Place.NOWHERE, faults).equals(legs) && faults.isEmpty();
        return readsBack ? plain : join(legs, caption, "\"");
    }

    private String join(List<WrittenLeg> legs, String caption, String quote) {
        return legs.stream()
                .map(written -> {
                    Train train = written.leg().train();
                    DayOfWeek weekday = written.weekday();
                    return (train == null
                                    ? EmptyRunText.write(written.leg(), caption)
                                    : quote + timetable.label(train) + quote)
                            + (weekday == null
                                    ? ""
                                    : "(" + Weekdays.name(weekday).en() + ")");
                })
                .collect(Collectors.joining("-"));
    }

    boolean beginsWithTrain(String text) {
        List<Item> items = split(text, Place.NOWHERE, new ArrayList<>());
        return !items.isEmpty() && !items.get(0).meant().isEmpty();
    }

    /**
     * The legs of a chain in order, each on day 1; none for blank text. Where several trains share a number, the one
     * that its neighbours connect with is meant. What cannot be read is left out and added to {@code faults}.
     */
    public List<Leg> read(String text, Place place, List<Fault> faults) {
        return read(text, false, place, faults).stream().map(WrittenLeg::leg).toList();
    }

    /** @param overDays whether the text may name weekdays, and a number may mean another train on each */
    List<WrittenLeg> read(String text, boolean overDays, Place place, List<Fault> faults) {
        List<Item> items = split(text, place, faults);
        items.replaceAll(item -> onItsWeekday(item, overDays, place, faults));
        List<WrittenLeg> legs = new ArrayList<>();
        for (int i = 0; i < items.size(); i++) {
            Item item = items.get(i);
            List<Leg> meant = connecting(items, i);
            if (meant.size() != 1 && !(overDays && oneADay(meant))) {
                faults.add(fault(item, place, faults.size() < FAULTS_WITH_NEAREST));
                continue;
            }
            items.set(i, new Item(item.text(), meant, item.weekday()));
            if (i == 0 || !secondHalf(items.get(i - 1), item)) {
                legs.add(new WrittenLeg(meant, item.weekday()));
            }
        }
        return EmptyRunText.timed(scenario, legs, place, faults);
    }

    private Item onItsWeekday(Item item, boolean overDays, Place place, List<Fault> faults) {
        DayOfWeek weekday = item.weekday();
        if (weekday == null || item.meant().isEmpty()) {
            return item;
        }
        List<Leg> running = item.meant().stream()
                .filter(leg -> leg.train() == null || scenario.service().runs(leg.train(), weekday.ordinal()))
                .toList();
        if (!overDays || !scenario.period().isWeek()) {
            faults.add(new Fault(
                    place,
                    item.text(),
                    Text.of("A weekday is named, but this chain is for one day.", "此处写了星期，但该交路只针对一天。"),
                    Text.of("Leave the weekday out.", "请去掉星期。")));
        } else if (running.isEmpty()) {
            faults.add(new Fault(
                    place,
                    item.text(),
                    Text.of("This train does not run on {0}.", "该车次{0}不开行。", Weekdays.name(weekday)),
                    Text.of("Name a day on which it runs.", "请写该车次开行的那一天。")));
        } else {
            return new Item(item.text(), running, weekday);
        }
        return new Item(item.text(), item.meant(), null);
    }

    /** Whether the namesakes are one service between two stations, at other times on other weekdays. */
    private boolean oneADay(List<Leg> namesakes) {
        return namesakes.stream()
                                .map(leg -> List.of(leg.from(), leg.to()))
                                .distinct()
                                .count()
                        == 1
                && scenario.period()
                        .eachDay()
                        .allMatch(day -> namesakes.stream()
                                        .filter(leg ->
                                                scenario.service().runs(Objects.requireNonNull(leg.train()), day))
                                        .count()
                                <= 1);
    }

    /** Cuts the text at separators so that the fewest pieces are left unknown: a shortest path over the cuts. */
    private List<Item> split(String text, Place place, List<Fault> faults) {
        List<Integer> starts = new ArrayList<>(List.of(0));
        List<Integer> ends = new ArrayList<>();
        for (Matcher separator = SEPARATOR.matcher(text); separator.find(); ) {
            ends.add(separator.start());
            starts.add(separator.end());
        }
        ends.add(text.length());

        List<Reading> best = new ArrayList<>(List.of(new Reading(0, false, 0, new Item("", List.of(), null))));
        for (int end = 0; end < ends.size(); end++) {
            Reading reading = null;
            for (int start = end; start >= 0 && start > end - mostPieces; start--) {
                Item item = item(text.substring(starts.get(start), ends.get(end)));
                boolean known = !item.meant().isEmpty();
                if (known || start == end || EmptyRunText.bracketed(item.text())) {
                    Reading before = best.get(start);
                    int unknown = before.unknown() + (known || item.text().isEmpty() ? 0 : 1);
                    if (reading == null || unknown <= reading.unknown()) {
                        boolean tie = reading != null && unknown == reading.unknown();
                        reading = new Reading(unknown, tie || before.ambiguous(), start, item);
                    }
                }
            }
            best.add(Objects.requireNonNull(reading));
        }

        Reading whole = best.get(ends.size());
        if (whole.ambiguous() && whole.unknown() == 0) {
            faults.add(new Fault(
                    place,
                    text,
                    Text.of("This chain can be read in two ways.", "该交路有两种读法。"),
                    Text.of("Put each train number in double quotes: \"1-2\"-\"3\".", "请给每个车次加上双引号，如 \"1-2\"-\"3\"。")));
        }
        List<Item> items = new ArrayList<>();
        for (int at = ends.size(); at > 0; at = best.get(at).start()) {
            if (!best.get(at).last().text().isEmpty()) {
                items.add(best.get(at).last());
            }
        }
        Collections.reverse(items);
        return items;
    }

    private Item item(String raw) {
        Matcher content = CONTENT.matcher(raw);
        String text = content.find() ? content.group() : "";
        List<Leg> meant = legs(text);
        Matcher dated = WEEKDAY.matcher(text);
        Optional<DayOfWeek> weekday = meant.isEmpty() && dated.matches()
                ? Weekdays.named(dated.group(2).strip())
                : Optional.empty();
        return weekday.isPresent()
                ? new Item(dated.group(1), legs(dated.group(1)), weekday.get())
                : new Item(text, meant, null);
    }

    private List<Leg> legs(String text) {
        List<Train> trains = text.isEmpty() ? List.of() : timetable.find(text);
        if (trains.isEmpty() && quoted(text)) {
            trains = timetable.find(text.substring(1, text.length() - 1));
        }
        Optional<Leg> run = trains.isEmpty() ? emptyRuns.read(text) : Optional.empty();
        return run.isPresent()
                ? List.of(run.get())
                : trains.stream().map(train -> Leg.of(1, train)).toList();
    }

    private static boolean quoted(String text) {
        return text.length() > 2
                && "\"“".indexOf(text.charAt(0)) >= 0
                && "\"”".indexOf(text.charAt(text.length() - 1)) >= 0;
    }

    private static List<Leg> connecting(List<Item> items, int index) {
        List<Leg> meant = items.get(index).meant();
        if (meant.size() < 2) {
            return meant;
        }
        List<Leg> before = index > 0 ? items.get(index - 1).meant() : List.of();
        List<Leg> after = index + 1 < items.size() ? items.get(index + 1).meant() : List.of();
        return meant.stream()
                .filter(leg -> before.isEmpty()
                        || before.stream().anyMatch(in -> in.to().equals(leg.from())))
                .filter(leg -> after.isEmpty()
                        || after.stream().anyMatch(out -> out.from().equals(leg.to())))
                .toList();
    }

    /** {@code D3357-D3360} names the one train D3357/60 by its two numbers. */
    private static boolean secondHalf(Item before, Item item) {
        Train train = item.meant().get(0).train();
        if (train == null || item.meant().size() != 1 || !before.meant().equals(item.meant())) {
            return false;
        }
        List<String> parts = TrainNumbers.parts(train.number());
        int first = parts.indexOf(TrainNumbers.key(before.text()));
        return first >= 0 && parts.indexOf(TrainNumbers.key(item.text())) > first;
    }

    private Fault fault(Item item, Place place, boolean withNearest) {
        if (!item.meant().isEmpty()) {
            List<Train> trains = item.meant().stream().map(Leg::train).toList();
            return TrainFaults.ambiguous(timetable, item.text(), trains, place);
        }
        if (EmptyRunText.bracketed(item.text())) {
            return EmptyRunText.fault(item.text(), place);
        }
        String[] words = item.text().split("[" + BLANK + ",，、;；]+", 2);
        if (words.length == 2 && !timetable.find(words[0]).isEmpty()) {
            return new Fault(
                    place,
                    item.text(),
                    Text.of("This is not one train number.", "这不是单个车次。"),
                    Text.of("Put -, —, ~ or → between trains, and nothing else.", "车次之间请用 -、—、~ 或 → 分隔，不要加其他内容。"));
        }
        return TrainFaults.unknown(timetable, item.text(), place, withNearest);
    }
}
