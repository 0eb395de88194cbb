package org.jiaolu.read.table;

import java.util.List;
import org.jiaolu.text.Fault;
import org.jiaolu.text.Text;

/** A doubt that covers many cells. It is raised once, as a fault, and {@code --read-as} answers it. */
public enum Question {
    TIMES(
            Text.of("times", "时刻"),
            new Choice("hhmm", "时分", Text.of("410 is 04:10", "410 即 04:10")),
            new Choice("mmss", "分秒", Text.of("2030 after 06:10 is 06:20:30", "06:10 之后的 2030 即 06:20:30")),
            new Choice("minutes", "分钟", Text.of("410 is 06:50", "410 即 06:50")),
            new Choice("seconds", "秒", Text.of("24600 is 06:50", "24600 即 06:50")),
            new Choice("hh.mm", "时.分", Text.of("6.25 is 06:25", "6.25 即 06:25")),
            new Choice("hours", "小时", Text.of("6.25 is 06:15", "6.25 即 06:15"))),
    DAYS(
            Text.of("days", "开行日期"),
            new Choice("mask", "逐日", Text.of("a dash is a day without the train", "短横表示该日不开行")),
            new Choice("range", "范围", Text.of("1-5 is Monday to Friday", "1-5 即周一至周五")),
            new Choice("dates", "日期", Text.of("1-5 is a date", "1-5 是日期"))),
    /** Whether the units of a GTFS feed may change between its routes. */
    ROUTES(
            Text.of("routes", "线路"),
            new Choice("shared", "套跑", Text.of("units may change routes", "车组可跨线路套跑")),
            new Choice("own", "固定", Text.of("each route has its own units", "各线路固定用车"))),
    THROUGH(
            Text.of("through", "跨线列车"),
            new Choice("omit", "不纳入", Text.of("other units work such trains", "这类车次由其他动车组担当")),
            new Choice("cut", "截取", Text.of("they are to be planned as far as their times go", "只按表内的区段编制"))),
    /** What a sheet writes where a train does not stop, with | between several such words. */
    NO_STOP(Text.of("no-stop", "不停车")),
    /** The station at which the trains of a list without origins start, and those without destinations end. */
    HOME(Text.of("home", "本站"));

    /** An answer, by the word that gives it in either language. */
    public record Choice(String word, String chinese, Text meaning) {}

    @SuppressWarnings("ImmutableEnumChecker")
    private final Text label;

    @SuppressWarnings("ImmutableEnumChecker")
    private final List<Choice> choices;

    Question(Text label, Choice... choices) {
        this.label = label;
        this.choices = List.of(choices);
    }

    public Text label() {
        return label;
    }

    /** Empty where any name answers it. */
    List<Choice> choices() {
        return choices;
    }

    /** The option that gives an answer, as a user would type it. */
    public Text option(String answer) {
        String quote = answer.contains(" ") ? "\"" : "";
        String chinese = choices.stream()
                .filter(choice -> choice.word().equals(answer))
                .map(Choice::chinese)
                .findFirst()
                .orElse(answer);
        return Text.of("--read-as {0}{1}={2}{0}", "--read-as {0}{1}={2}{0}", quote, label, new Text(answer, chinese));
    }

    /** The fault that asks, at a cell that shows the doubt. The likeliest answer comes first. */
    public Fault ask(Cell sample, Text problem, List<String> answers) {
        Text options = answers.stream()
                .flatMap(answer ->
                        choices.stream().filter(choice -> choice.word().equals(answer)))
                .map(choice -> Text.of("{0} if {1}", "{0}（{1}）", option(choice.word()), choice.meaning()))
                .reduce((one, other) -> Text.of("{0}, or {1}", "{0}，或 {1}", one, other))
                .orElseThrow();
        return sample.fault(problem, Text.of("Give {0}.", "请使用 {0}。", options));
    }
}
