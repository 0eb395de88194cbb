package org.jiaolu.text;

/**
 * Something wrong or doubtful in the input.
 *
 * @param found the value as it stands there; empty where there is none
 * @param problem a sentence that says what is wrong
 * @param remedy a sentence that says what to try
 */
public record Fault(Place place, String found, Text problem, Text remedy) {
    private static final int LONGEST_SHOWN = 80;

    /** One line: where, what was found, what is wrong, what to try. */
    public Text text() {
        Text where = place.text().isEmpty() ? Text.EMPTY : Text.of("{0}: ", "{0}：", place.text());
        String shown = found.length() > LONGEST_SHOWN ? found.substring(0, LONGEST_SHOWN) + "…" : found;
        Text value = found.isEmpty()
                ? Text.EMPTY
                : Text.of("found \"{0}\". ", "内容为“{0}”。", shown.replaceAll("\\p{Cntrl}", " "));
        return Text.of(remedy.isEmpty() ? "{0}{1}{2}" : "{0}{1}{2} {3}", "{0}{1}{2}{3}", where, value, problem, remedy);
    }
}
