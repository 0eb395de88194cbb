package org.jiaolu.read.table;

import java.util.Arrays;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jiaolu.format.Words;
import org.jiaolu.text.Fault;
import org.jiaolu.text.Place;
import org.jiaolu.text.Text;

/** What {@code --read-as} says in answer to each {@link Question}. */
public final class Answers {
    private final Map<Question, String> given = new EnumMap<>(Question.class);

    private Answers() {}

    /** Takes {@code times=minutes,home=海州北}, or throws a {@link BadInputException}. */
    public static Answers of(String written) {
        Answers answers = new Answers();
        Findings findings = new Findings();
        for (String part : written.replace('＝', '=').split("[,，;；]", -1)) {
            if (!part.isBlank()) {
                answers.take(part, findings);
            }
        }
        findings.throwIfFaulty();
        return answers;
    }

    private void take(String part, Findings findings) {
        String[] pair = part.split("=", 2);
        String answer = pair.length == 2 ? Words.name(pair[1]) : "";
        Optional<Question> question = Arrays.stream(Question.values())
                .filter(each -> isEither(pair[0], each.label()))
                .findFirst();
        List<Text> words = question.map(Question::choices).orElse(List.of()).stream()
                .map(choice -> new Text(choice.word(), choice.chinese()))
                .toList();
        Optional<String> word = words.isEmpty()
                ? Optional.of(answer).filter(name -> !name.isEmpty())
                : words.stream()
                        .filter(each -> isEither(answer, each))
                        .map(Text::en)
                        .findFirst();
        if (question.isPresent() && word.isPresent()) {
            given.put(question.get(), word.get());
            return;
        }
        findings.fault(new Fault(
                Place.of("--read-as"),
                part,
                Text.of("This answers no question of the reader.", "此项不是对读入疑问的回答。"),
                words.isEmpty()
                        ? Text.of(
                                "Write one of {0}, then = and the answer, such as times=minutes.",
                                "请写 {0} 之一，后接 = 和答案，如 时刻=分钟。",
                                Arrays.stream(Question.values())
                                        .map(Question::label)
                                        .toList())
                        : Text.of("The answers are {0}.", "可选的答案有：{0}。", words)));
    }

    private static boolean isEither(String written, Text name) {
        String plain = Words.plain(written);
        return plain.equals(name.en()) || plain.equals(name.zh());
    }

    /** The English word of the choice, or the name that was given. */
    public Optional<String> to(Question question) {
        return Optional.ofNullable(given.get(question));
    }
}
