package org.jiaolu.settings;

import java.util.List;
import org.jiaolu.text.Text;

/** What a number counts, and the words that may follow it. */
public enum Measure {
    PLAIN("", ""),
    COUNT("", "", "组", "列", "辆", "节", "次", "人"),
    SECONDS("s", "秒", "sec", "seconds"),
    MINUTES("min", "分钟", "minutes", "分"),
    HOURS("h", "小时", "hours"),
    DAYS("days", "天", "d"),
    KM("km", "公里", "千米"),
    PERCENT("%", "%");

    private final Text symbol;
    private final List<String> otherWords;

    Measure(String en, String zh, String... otherWords) {
        this.symbol = new Text(en, zh);
        this.otherWords = List.of(otherWords);
    }

    public Text symbol() {
        return symbol;
    }

    boolean accepts(String word) {
        return word.isEmpty() || word.equals(symbol.en()) || word.equals(symbol.zh()) || otherWords.contains(word);
    }
}
