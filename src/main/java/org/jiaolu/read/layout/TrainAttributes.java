package org.jiaolu.read.layout;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.jiaolu.format.Field;
import org.jiaolu.format.Words;
import org.jiaolu.model.RunningDays;
import org.jiaolu.model.TrainEnds;
import org.jiaolu.read.table.Cell;
import org.jiaolu.read.table.NumberCells;
import org.jiaolu.text.Text;
import org.jiaolu.text.Times;
import org.jspecify.annotations.Nullable;

/** Reads what every shape may say of a train beside its stations and times: number, km, type, units, days, notes. */
final class TrainAttributes {
    private static final Pattern RAILWAY_NUMBER =
            Pattern.compile("0?(?:[A-Za-z] ?|[A-Za-z]{2})?\\d{1,5}( ?/ ?[A-Za-z]{0,2}\\d{1,5}){0,8}次?");
    private static final Pattern COUPLED = Pattern.compile(" ?[(（]?(?<![不非])重[联聯連][)）]?| ?[(（]coupled[)）]");
    private static final Pattern REMARKED = Pattern.compile("([A-Za-z0-9/次]+) ?[(（](.+)[)）]");
    private static final Pattern FOOTNOTED = Pattern.compile("[A-Za-z0-9/次]+ ?[*※△▲☆★◆]|[*※△▲☆★◆] ?[A-Za-z0-9/次]+");
    private static final Pattern SPEAKS_OF_DAYS =
            Pattern.compile("开行|停运|停开|隔日|[单双]日|(?:[周週]|星期)[一二三四五六日天末]|高峰线|平日|工作日|双休日|节假日"
                    + "|\\b(only|except(ed)?|weekends?|weekdays?|holidays?|cancell?ed)\\b"
                    + "|\\b(mon|tues?|wed(nes)?|thu(rs?)?|fri|sat(ur)?|sun)(days?)?\\b");
    private static final Set<String> SAVED_ERRORS = Set.of("#REF!", "#N/A", "#VALUE!", "#NAME?", "#DIV/0!");
    private static final int LONGEST_TEXT = 200;

    /** From here on, 5:00 may as well be minutes and seconds. */
    private static final int LONGEST_TURN_AS_CLOCK = 3 * Times.HOUR;

    /** What may be said of a train beside its stations, times and km, in the order in which it must be read. */
    static final List<Field> PARTICULARS = List.of(
            Field.UNITS,
            Field.TYPE,
            Field.DAYS,
            Field.NOTE,
            Field.SEATS,
            Field.SEATS_FIRST,
            Field.MAX_CARS,
            Field.FROM_SIDE,
            Field.TO_SIDE,
            Field.MIN_TURNAROUND);

    private final Map<String, Optional<RunningDays>> daysByText = new HashMap<>();

    /** A draft with the number of this cell: {@code d5452次} is D5452, and {@code G1(重联)} is G1 with two units. */
    static DraftTrain numbered(Cell cell) {
        DraftTrain draft = new DraftTrain(cell);
        String written = name(draft, cell);
        String number = COUPLED.matcher(written).replaceAll("");
        draft.units = number.equals(written) ? 1 : 2;
        Matcher remarked = REMARKED.matcher(number);
        boolean ofDays = remarked.matches()
                && SPEAKS_OF_DAYS.matcher(Words.plain(remarked.group(2))).find();
        draft.number = tidyNumber(ofDays ? remarked.group(1) : number);
        if (ofDays) {
            takeDays(draft, cell, WrittenDays.parse(remarked.group(2)));
        } else if (FOOTNOTED.matcher(number).matches()) {
            warnOfDays(draft, cell);
        }
        return draft;
    }

    static String tidyNumber(String number) {
        return RAILWAY_NUMBER.matcher(number).matches()
                ? number.replace(" ", "").replace("次", "").toUpperCase(Locale.ROOT)
                : number;
    }

    static void requireNumber(DraftTrain draft) {
        if (draft.number.isEmpty() && draft.isSound()) {
            draft.fault(draft.anchor, Text.of("This train has no number.", "缺少车次。"), Text.of("Fill it in.", "请补填。"));
        }
    }

    /** The name in a cell; empty where it has none. */
    static String name(DraftTrain draft, Cell cell) {
        if (cell.kind() == Cell.Kind.ERROR || SAVED_ERRORS.contains(cell.text())) {
            draft.fault(
                    cell,
                    Text.of("The formula gives no value.", "公式没有得出结果。"),
                    Text.of("Mend it, or type the value.", "请修正公式，或直接填入内容。"));
        } else if (cell.text().length() > LONGEST_TEXT) {
            draft.fault(
                    cell,
                    Text.of("This is too long for a name.", "内容过长，不像是名称。"),
                    Text.of("Look for a stray quotation mark.", "请检查是否有多余的引号。"));
        } else if (cell.text().startsWith("??") || cell.text().indexOf('\ufffd') >= 0) {
            draft.fault(
                    cell,
                    Text.of("The characters of this name were lost when the file was saved.", "保存文件时此名称的文字已丢失。"),
                    Text.of("Save the original again as .xlsx or as \"CSV UTF-8\".", "请将原文件另存为 .xlsx 或“CSV UTF-8”。"));
        } else if (!Words.meansNothing(cell.text())) {
            return Words.name(cell.text());
        }
        return "";
    }

    static Optional<Double> km(DraftTrain draft, Cell cell) {
        if (Words.meansNothing(cell.text())) {
            return Optional.empty();
        }
        Optional<Double> km =
                NumberCells.parse(cell, "km", "公里", "千米").filter(value -> value >= 0 && value <= NumberCells.MOST_KM);
        if (km.isEmpty()) {
            draft.fault(
                    cell,
                    Text.of("This is not a distance in km, or could be read in two ways.", "这不是公里数，或有两种读法。"),
                    NumberCells.HOW_TO_WRITE);
        }
        return km;
    }

    /**
     * Takes one cell. Units come before types, as a type such as {@code CRH380A重联} means two units of CRH380A only
     * where {@code typesAsWritten} is false.
     */
    void read(DraftTrain draft, Field field, Cell cell, boolean typesAsWritten) {
        if (Words.meansNothing(cell.text())) {
            return;
        }
        switch (field) {
            case KM -> {
                draft.km = km(draft, cell).orElse(null);
                draft.kmCell = cell;
            }
            case TYPE -> types(draft, cell, typesAsWritten);
            case UNITS -> FormationCells.units(draft, cell);
            case SEATS, SEATS_FIRST, MAX_CARS -> FormationCells.need(draft, field, cell);
            case FROM_SIDE, TO_SIDE, MIN_TURNAROUND -> end(draft, field, cell);
            case DAYS -> days(draft, cell);
            case NOTE -> note(draft, cell);
            default -> {}
        }
    }

    private void days(DraftTrain draft, Cell cell) {
        Optional<RunningDays> days = daysByText.computeIfAbsent(cell.text(), WrittenDays::parse);
        if (days.isPresent() && draft.days.dates().isEmpty()) {
            agreeOnDays(draft, cell, days.get());
        } else {
            // These come before a date that is stamped on its departure.
            draft.days = days.orElse(RunningDays.DAILY);
            draft.daysUnderstood = days.isPresent();
            draft.daysCell = cell;
        }
    }

    /** Gives a train its days. Where another cell has given it others, that is a fault. */
    static void agreeOnDays(DraftTrain draft, Cell cell, RunningDays days) {
        if (draft.days.equals(RunningDays.NEVER)
                || !draft.daysUnderstood
                || (days.isDaily() && !draft.days.isDaily())) {
            return;
        }
        if (draft.days.isDaily() || days.equals(RunningDays.NEVER)) {
            draft.days = days;
            draft.daysCell = cell;
        } else if (!draft.days.dates().isEmpty() && days.dates().isEmpty()) {
            // Weekdays narrow a range of dates.
            draft.days = RunningDays.on(
                    draft.days.dates().stream().filter(days::includes).collect(Collectors.toSet()));
        } else if (!days.equals(draft.days)) {
            draft.fault(
                    cell,
                    Text.of(
                            "These are not the running days that cell {0} gives.",
                            "此开行日期与单元格 {0} 不一致。", draft.daysCell.place().cell()),
                    Text.of("Make the two agree, or clear one.", "请使两者一致，或清除其一。"));
        }
    }

    static boolean speaksOfDays(String text) {
        return SPEAKS_OF_DAYS.matcher(Words.plain(text)).find();
    }

    /** "正常开行" and "Standard class only" speak of no days on which a train does not run. */
    static boolean speaksOfOtherDays(String text) {
        return speaksOfDays(Words.plain(text).replaceAll("开行|\\bonly\\b", ""));
    }

    static boolean speaksOfCoupling(String text) {
        return text.contains("重") && COUPLED.matcher(text).find();
    }

    private static void types(DraftTrain draft, Cell cell, boolean asWritten) {
        List<String> types = new ArrayList<>();
        for (String written : Words.list(name(draft, cell).replace('、', '|'))) {
            String type = asWritten ? written : COUPLED.matcher(written).replaceAll("");
            if (!type.equals(written)) {
                FormationCells.couple(draft);
            }
            if (!type.isEmpty() && !types.contains(type)) {
                types.add(type);
            }
        }
        draft.types = List.copyOf(types);
    }

    private static void end(DraftTrain draft, Field field, Cell cell) {
        TrainEnds ends = draft.ends;
        draft.ends = new TrainEnds(
                field == Field.FROM_SIDE ? name(draft, cell) : ends.fromSide(),
                field == Field.TO_SIDE ? name(draft, cell) : ends.toSide(),
                field == Field.MIN_TURNAROUND ? turnaround(draft, cell) : ends.minTurnaroundSeconds());
    }

    private static @Nullable Integer turnaround(DraftTrain draft, Cell cell) {
        Optional<Integer> seconds = NumberCells.parse(cell, "min", "mins", "minutes", "分", "分钟")
                .filter(minutes -> minutes >= 0 && minutes * Times.MINUTE <= Times.DAY)
                .map(minutes -> (int) Math.round(minutes * Times.MINUTE))
                .or(() -> Times.parseClock(cell.text()).filter(time -> time < LONGEST_TURN_AS_CLOCK));
        if (seconds.isEmpty()) {
            draft.fault(
                    cell,
                    Text.of("This is not a turnaround in minutes.", "这不是以分钟计的接续时间。"),
                    Text.of("Write the minutes, such as 20.", "请填写分钟数，如 20。"));
        }
        return seconds.orElse(null);
    }

    private void note(DraftTrain draft, Cell cell) {
        for (String remark : Words.plain(cell.text()).split("[;。]|,(?= ?重)|(?<=联),", -1)) {
            String text = remark.strip();
            if (text.matches("重[联聯連](运行|动车组|编组)?|coupled|8\\+8")) {
                FormationCells.couple(draft);
            } else if (COUPLED.matcher(text).find()) {
                draft.warn(
                        cell,
                        Text.of("This note speaks of coupling, but was not acted on.", "备注提到重联，但未据此处理。"),
                        Text.of("Give a coupled train 2 in a units column.", "重联车次请在“组数”列填 2。"));
            } else if (SPEAKS_OF_DAYS.matcher(text).find() || WrittenDays.meansCancelled(text)) {
                takeDays(draft, cell, daysByText.computeIfAbsent(text, WrittenDays::parse));
            } else {
                JourneyLengths.takeRemark(draft, cell, text);
            }
        }
    }

    private static void takeDays(DraftTrain draft, Cell cell, Optional<RunningDays> days) {
        if (days.isPresent()) {
            agreeOnDays(draft, cell, days.get());
        } else if (draft.days.isDaily()) {
            warnOfDays(draft, cell);
        }
    }

    private static void warnOfDays(DraftTrain draft, Cell cell) {
        draft.warn(
                cell,
                Text.of("It may not run every day, but is planned as if it did.", "该车次可能并非每日开行，现按每日开行编制。"),
                Text.of("Give its dates or weekdays in a days column, or delete it.", "请在“开行日期”列填写日期或星期，或删除该车次。"));
    }
}
