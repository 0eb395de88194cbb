package org.jiaolu.read.layout;

import java.time.DayOfWeek;
import java.util.EnumSet;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.BiPredicate;
import java.util.function.Function;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.apache.commons.lang3.StringUtils;
import org.jiaolu.format.Field;
import org.jiaolu.format.Words;
import org.jiaolu.model.PlanPeriod;
import org.jiaolu.model.RunningDays;
import org.jiaolu.read.table.Cell;
import org.jiaolu.read.table.ClockTime;
import org.jiaolu.read.table.DateCells;
import org.jiaolu.read.table.Findings;
import org.jiaolu.read.table.HiddenData;
import org.jiaolu.read.table.TimeCells;
import org.jiaolu.text.Text;
import org.jiaolu.text.Times;

/**
 * The account of the filled cells that a layout has no use for. A column is judged by what it holds, whatever its
 * header: one that would change the plan is acted on or is a warning that says how to use it, and any other is named in
 * the account with a sample. In a grid, such a column may be a row of the sheet.
 */
final class UnreadCells {
    /**
     * A column that was not read.
     *
     * @param header blank where it has none
     * @param name as in "column F"
     * @param cells one for each draft
     */
    record Unread(Cell header, Text name, List<Cell> cells) {}

    private static final Pattern YES = Pattern.compile("[1y√✓✔○●是有开]|yes|true");
    private static final Pattern NO = Pattern.compile("[0n×✗否停]|no|false");
    private static final Pattern ASKS_CANCELLED = Pattern.compile("(?:是否|is ?)?(.+?)(?:标[志记识]|与否)?");
    private static final Pattern ASKS_RUNS = Pattern.compile("是否[开运]行|是否有效|(?:is)?(?:running|active)");
    private static final Pattern TRAIN_IN_PROSE =
            Pattern.compile("(?<![A-Za-z\\d])[A-Za-z]{0,2}\\d{1,5}(?![\\d:.年月日])");
    private static final Pattern NO_DAYS = Pattern.compile("[\\d.,/-]{1,6}|\\D|[!-~]*?[A-Z]\\d[!-~]*");
    private static final Pattern NAMES_A_DAY = Pattern.compile("[+＋日天次翌]|(?i:day)");
    private static final int LONGEST_SAMPLE = 20;

    private final Headers headers;
    private final Findings findings;
    private final Map<String, Text> unused = new LinkedHashMap<>();
    private final Map<String, Optional<RunningDays>> daysByText = new HashMap<>();
    private final Map<String, Boolean> speaksOfDays = new HashMap<>();
    private final Set<Text> warned = new HashSet<>();

    UnreadCells(Headers headers, Findings findings) {
        this.headers = headers;
        this.findings = findings;
    }

    /** Accounts for the unread columns of one block, after its drafts have been filled in. */
    void take(List<DraftTrain> drafts, List<Unread> columns) {
        List<Unread> weekdays = weekdayColumns(columns);
        if (!weekdays.isEmpty()) {
            takeWeekdays(drafts, weekdays);
        }
        for (Unread column : columns) {
            List<Integer> filled = IntStream.range(0, drafts.size())
                    .filter(row -> !Words.meansNothing(column.cells().get(row).text()))
                    .boxed()
                    .toList();
            if (!filled.isEmpty() && !weekdays.contains(column) && !takeCancellations(drafts, column, filled)) {
                judge(drafts, column, filled);
            }
        }
    }

    /** The layout's account, with the columns that were not used. */
    Text addTo(Text account) {
        return unused.isEmpty()
                ? account
                : Text.of("{0}; not used: {1}", "{0}；未采用：{1}", account, HiddenData.some(List.copyOf(unused.values())));
    }

    /** Warns of a title or a footnote that names a train and speaks of the days on which it runs. */
    void takeProse(List<DraftTrain> drafts, List<Cell> prose) {
        Set<String> numbers = drafts.stream().map(draft -> draft.number).collect(Collectors.toSet());
        for (Cell cell : prose) {
            if (!TrainAttributes.speaksOfDays(cell.text())) {
                continue;
            }
            List<String> named = TRAIN_IN_PROSE
                    .matcher(Words.name(cell.text()))
                    .results()
                    .map(match -> match.group().toUpperCase(Locale.ROOT))
                    .filter(number -> number.length() > 1 && numbers.contains(number))
                    .distinct()
                    .toList();
            if (!named.isEmpty()) {
                findings.warn(cell.fault(
                        Text.of(
                                "This note speaks of the running days of {0}, but was not acted on.",
                                "此注释提到 {0} 的开行日期，但未据此处理。", HiddenData.some(named)),
                        Text.of("Give their dates or weekdays in a days column.", "请在“开行日期”列填写日期或星期。")));
            }
        }
    }

    private Optional<RunningDays> days(String text) {
        return daysByText.computeIfAbsent(text, WrittenDays::parse);
    }

    /** Columns of ticks under the names of days, where together they make up the week. */
    private List<Unread> weekdayColumns(List<Unread> columns) {
        List<Unread> ticks = columns.stream()
                .filter(column -> !weekdaysOf(column).isEmpty()
                        && column.cells().stream()
                                .allMatch(cell -> Words.meansNothing(cell.text()) || is(YES, cell) || is(NO, cell)))
                .toList();
        List<DayOfWeek> named =
                ticks.stream().flatMap(column -> weekdaysOf(column).stream()).toList();
        boolean week = named.size() == PlanPeriod.WEEK_DAYS && Set.copyOf(named).size() == named.size();
        return week && !headers.isNamedByUser(Field.DAYS) ? ticks : List.of();
    }

    private Set<DayOfWeek> weekdaysOf(Unread column) {
        return days(column.header().text())
                .filter(days -> !days.isDaily())
                .map(RunningDays::weekdays)
                .orElse(Set.of());
    }

    private void takeWeekdays(List<DraftTrain> drafts, List<Unread> columns) {
        for (int row = 0; row < drafts.size(); row++) {
            Set<DayOfWeek> ticked = EnumSet.noneOf(DayOfWeek.class);
            for (Unread column : columns) {
                if (is(YES, column.cells().get(row))) {
                    ticked.addAll(weekdaysOf(column));
                }
            }
            Cell first = columns.get(0).cells().get(row);
            TrainAttributes.agreeOnDays(drafts.get(row), first.withText(""), RunningDays.weekly(ticked));
        }
    }

    private static boolean is(Pattern word, Cell cell) {
        return word.matcher(Words.plain(cell.text())).matches();
    }

    /** Under the name of a day or a season, "cancelled" is not for good, and is left to a warning. */
    private boolean takeCancellations(List<DraftTrain> drafts, Unread column, List<Integer> filled) {
        String header = Words.key(column.header().text());
        Matcher asked = ASKS_CANCELLED.matcher(header);
        boolean asksCancelled = asked.matches() && WrittenDays.meansCancelled(asked.group(1));
        boolean asksRuns = ASKS_RUNS.matcher(header).matches();
        if (!asksCancelled && namesDays(column)) {
            return false;
        }
        boolean any = false;
        for (int row : filled) {
            Cell cell = column.cells().get(row);
            if (WrittenDays.meansCancelled(cell.text())
                    || (asksCancelled && is(YES, cell))
                    || (asksRuns && is(NO, cell))) {
                drafts.get(row).days = RunningDays.NEVER;
                drafts.get(row).daysCell = cell;
                any = true;
            }
        }
        return any
                && filled.stream()
                        .allMatch(row -> drafts.get(row).days.equals(RunningDays.NEVER)
                                || !mayBeDays(drafts.get(row), column.cells().get(row)));
    }

    private boolean namesDays(Unread column) {
        String header = column.header().text();
        return !header.isEmpty()
                && (days(header).isPresent() || header.matches(".*(周[末一二三四五六日]|[春暑]运|假|高峰|(?i:holiday|weekend)).*"));
    }

    private void judge(List<DraftTrain> drafts, Unread column, List<Integer> filled) {
        List<Cell> cells = column.cells();
        List<Integer> sound =
                filled.stream().filter(row -> drafts.get(row).isSound()).toList();
        Function<BiPredicate<DraftTrain, Cell>, Optional<Cell>> first = test -> sound.stream()
                .filter(row -> test.test(drafts.get(row), cells.get(row)))
                .map(cells::get)
                .findFirst();
        Optional<Cell> days = first.apply(this::mayBeDays)
                .filter(cell -> !isStamp(column, filled, cell))
                .or(() -> Optional.of(cells.get(filled.get(0)))
                        .filter(unused -> namesDays(column) || holdsDayDigits(column, filled)));
        Optional<Cell> time = first.apply(UnreadCells::isOtherTime);
        boolean reported = warn(column, days, Field.DAYS)
                || warn(column, JourneyLengths.lengthens(drafts, cells), Field.DURATION)
                || warn(column, first.apply(UnreadCells::isLaterDay), Field.ARRIVAL_DAY)
                || warn(
                        column,
                        first.apply((draft, cell) -> draft.units == 1 && TrainAttributes.speaksOfCoupling(cell.text())),
                        Field.NOTE)
                || warn(
                        column,
                        time,
                        time.filter(cell -> isNearerArrival(drafts.get(cells.indexOf(cell)), cell))
                                        .isPresent()
                                ? Field.ARRIVAL
                                : Field.DEPARTURE);
        if (!reported) {
            list(column, cells.get(filled.get(0)));
        }
    }

    /** Names a column in the account, with one of its cells. */
    void list(Unread column, Cell example) {
        String header = column.header().text();
        String sample = StringUtils.abbreviate(example.text(), "…", LONGEST_SAMPLE);
        unused.putIfAbsent(
                header.isEmpty() ? column.name().en() : header,
                Text.of(
                        "{0} ({1}\"{2}\")",
                        "{0}（{1}“{2}”）",
                        column.name(),
                        header.isEmpty() ? Text.EMPTY : Text.of("{0}, such as ", "{0}，如", Words.name(header)),
                        sample));
    }

    /** Days that are not the train's own. Short bare numbers may be anything, and so may codes such as C1001. */
    private boolean mayBeDays(DraftTrain draft, Cell cell) {
        String text = cell.text();
        if (text.length() > 200 || NO_DAYS.matcher(text).matches()) {
            return false;
        }
        Optional<RunningDays> days = days(text);
        return days.isPresent()
                ? !days.get().isDaily() && !days.get().equals(draft.days)
                : speaksOfDays.computeIfAbsent(text, TrainAttributes::speaksOfOtherDays);
    }

    /** One date for every train says when the table was made, or from when it holds. */
    private static boolean isStamp(Unread column, List<Integer> filled, Cell sample) {
        return DateCells.parse(sample.text()).isPresent()
                && filled.size() == column.cells().size()
                && column.cells().stream().allMatch(cell -> cell.text().equals(sample.text()));
    }

    /** Such as 12345 and 67: every cell reads as weekdays, and one is too long a run of them to be chance. */
    private boolean holdsDayDigits(Unread column, List<Integer> filled) {
        List<String> texts = filled.stream()
                .map(row -> column.cells().get(row).text())
                .distinct()
                .toList();
        return texts.size() > 1
                && texts.stream().anyMatch(text -> text.matches("[1-7]{5,7}|1-[57]"))
                && texts.stream().allMatch(text -> days(text).isPresent());
    }

    private static boolean isLaterDay(DraftTrain draft, Cell cell) {
        return cell.text().length() < 20
                && NAMES_A_DAY.matcher(cell.text()).find()
                && JourneyLengths.daySaid(cell.text()).orElse(0) > JourneyLengths.arrivalDay(draft);
    }

    private static Optional<Integer> clock(Cell cell) {
        return cell.text().contains(":") || cell.text().contains("：")
                ? TimeCells.parse(cell.text())
                        .filter(time -> time.date() == null)
                        .map(ClockTime::seconds)
                : Optional.empty();
    }

    private static boolean isOtherTime(DraftTrain draft, Cell cell) {
        return draft.stops.isEmpty()
                && clock(cell)
                        .filter(time -> apart(time, draft.departure) > 0 && apart(time, draft.arrival) > 0)
                        .isPresent()
                && !JourneyLengths.isJourneyTime(draft, cell);
    }

    private static boolean isNearerArrival(DraftTrain draft, Cell cell) {
        return clock(cell)
                .filter(time -> apart(time, draft.arrival) < apart(time, draft.departure))
                .isPresent();
    }

    private static double apart(int time, DraftTrain.Timed other) {
        return Math.abs(Math.IEEEremainder(time - other.seconds(), Times.DAY));
    }

    /** Warns once of each column, unless the user has said which column holds this field, or that none does. */
    private boolean warn(Unread column, Optional<Cell> sample, Field field) {
        if (sample.isEmpty() || headers.isNamedByUser(field)) {
            return false;
        }
        boolean time = field == Field.DEPARTURE || field == Field.ARRIVAL;
        String header = column.header().text();
        Text holds =
                switch (field) {
                    case DAYS -> Text.of("running days", "开行日期");
                    case DURATION -> Text.of("journey times of more than a day", "超过一天的历时");
                    case ARRIVAL_DAY -> Text.of("days of arrival", "到达日");
                    case NOTE -> Text.of("notes on coupling", "有关重联的备注");
                    default -> Text.of("times", "时刻");
                };
        // Letters name the sheet's columns, and are of no use where the trains stand side by side.
        boolean isRow = column.cells().stream()
                .anyMatch(cell -> cell.column() != column.header().column());
        String pointer = header.matches("[^\\s,，;；=\"]{3,}|\\p{IsHan}{1,2}")
                ? header
                : isRow ? "" : HiddenData.letters(sample.get());
        Text use = pointer.isEmpty()
                ? Text.of("label it \"{0}\"", "将其名称改为“{0}”", field.label())
                : Text.of("give --columns {0}={1}", "使用 --columns {0}={1}", field.label(), pointer);
        if (warned.add(column.name())) {
            findings.warn(sample.get()
                    .fault(
                            Text.of(
                                    "This stands in {0}{1}, which seems to hold {2}, but is not used.",
                                    "此内容位于 {0}{1}，像是{2}，但未被采用。",
                                    column.name(),
                                    header.isEmpty() ? Text.EMPTY : Text.of(" ({0})", "（{0}）", Words.name(header)),
                                    holds),
                            Text.of(
                                    "To use it, {0}. If it does not matter, {1}.",
                                    "如需采用，请{0}；如无关，请{1}。",
                                    use,
                                    time
                                            ? Text.of("head it \"note\"", "将其表头改为“备注”")
                                            : Text.of(
                                                    "give --columns {0}=none",
                                                    "使用 --columns {0}=none", field.label()))));
        }
        return true;
    }
}
