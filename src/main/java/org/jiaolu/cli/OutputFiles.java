package org.jiaolu.cli;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.Stream;
import org.jiaolu.format.OwnSheets;
import org.jiaolu.format.Stamp;
import org.jiaolu.read.table.Book;
import org.jiaolu.read.table.Sheet;
import org.jiaolu.text.BadInputException;
import org.jiaolu.text.Place;
import org.jiaolu.text.Text;
import org.jiaolu.write.file.WholeFiles;
import org.jspecify.annotations.Nullable;

/**
 * Settles where a command will write, before it does any work. An input is never overwritten unless {@code -o} names
 * it, no two outputs share a file, and a default name never takes the place of an existing file.
 */
final class OutputFiles {
    private static final String MAIN_FLAG = "-o";

    private final Path folder;
    private final List<Path> inputs;
    private final List<Path> claimed = new ArrayList<>();

    /** Guards {@code inputs}: every file and folder that the command reads, the one that names its outputs first. */
    OutputFiles(ConsoleOutput terminal, List<Path> inputs) {
        this.folder = terminal.environment().folder();
        this.inputs = List.copyOf(inputs);
    }

    /** The workbook that {@code -o} names, or else a new {@code INPUT-suffix.xlsx} in the working folder. */
    Path workbook(@Nullable Path named, String suffix) {
        return named != null ? main(named, ".xlsx") : fresh(suffix, ".xlsx");
    }

    /** The file that {@code -o} names, which may be an input that loses nothing by it. Where endings are given, it must have one of them. */
    Path main(Path named, String... endings) {
        Path file = claim(MAIN_FLAG, named, List.of(endings));
        if (hasEnding(file, List.of(".xlsx")) && Files.isRegularFile(file) && isInput(file)) {
            refuseToLoseSheets(file);
        }
        return file;
    }

    private boolean isInput(Path file) {
        return inputs.stream().anyMatch(input -> WholeFiles.sameFile(input, file) || isTableIn(input, file));
    }

    /** In a workbook that Jiaolu did not write, every sheet is the planner's own, the timetable too. */
    private static void refuseToLoseSheets(Path workbook) {
        boolean ours = Stamp.of(workbook).isPresent();
        Book book = Book.read(workbook);
        List<String> lost = book.sheets().stream()
                .map(Sheet::name)
                .filter(name -> !ours || !OwnSheets.includes(name, book.properties()))
                .toList();
        if (!lost.isEmpty()) {
            throw refusal(
                    MAIN_FLAG,
                    workbook,
                    Text.of(
                            "This input has sheets of your own, which would be lost: {0}.",
                            "此输入文件中有您自己的工作表，覆盖后将会丢失：{0}。", Text.some(lost)));
        }
    }

    /** The file that another flag names, if it was given. It may not be an input. */
    Optional<Path> extra(String flag, @Nullable Path named, String... endings) {
        if (named == null) {
            return Optional.empty();
        }
        if (isInput(named)) {
            throw refusal(flag, named, Text.of("This is an input, and would be overwritten.", "这是输入文件，会被覆盖。"));
        }
        return Optional.of(claim(flag, named, List.of(endings)));
    }

    /** {@code INPUT-suffix.ending} in the working folder, numbered where that exists, since it may hold hand changes. */
    Path fresh(String suffix, String ending) {
        String stem = inputs.isEmpty() ? suffix : stem(inputs.get(0), suffix) + "-" + suffix;
        Path file = folder.resolve(stem + ending);
        for (int number = 2; Files.exists(file, LinkOption.NOFOLLOW_LINKS) || isClaimed(file); number++) {
            file = folder.resolve(stem + "-" + number + ending);
        }
        return claim(MAIN_FLAG, file, List.of());
    }

    private static String stem(Path input, String suffix) {
        Path name = input.toAbsolutePath().normalize().getFileName();
        String whole = name == null ? "jiaolu" : name.toString();
        String stem = Files.isDirectory(input) ? whole : whole.replaceFirst("(?<=.)\\.[^.]*$", "");
        return stem.replaceFirst("-" + suffix + "(-\\d+)?$", "");
    }

    private Path claim(String flag, Path file, List<String> endings) {
        if (Files.isDirectory(file)) {
            throw refusal(flag, file, Text.of("This is a folder.", "这是文件夹。"));
        }
        if (!endings.isEmpty() && !hasEnding(file, endings)) {
            throw new BadInputException(
                    Place.of(flag),
                    file.toString(),
                    Text.of("This kind of file is not written here.", "此处不能写出这种文件。"),
                    Text.of("Give a name that ends in {0}.", "请使用以 {0} 结尾的文件名。", endings));
        }
        if (isClaimed(file)) {
            throw refusal(flag, file, Text.of("Another output goes to this file too.", "另一项输出也要写入这个文件。"));
        }
        WholeFiles.checkWritable(file);
        claimed.add(file);
        return file;
    }

    private boolean isClaimed(Path file) {
        return claimed.stream().anyMatch(other -> WholeFiles.sameFile(other, file));
    }

    /** Whether the file is one of those that are read when this folder is the input. */
    private static boolean isTableIn(Path input, Path file) {
        if (!Files.isDirectory(input)) {
            return false;
        }
        try (Stream<Path> entries = Files.list(input)) {
            return entries.filter(entry -> Book.isTableFile(entry) || isFeedTable(input, entry))
                    .anyMatch(entry -> WholeFiles.sameFile(entry, file));
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    private static boolean isFeedTable(Path folder, Path entry) {
        return hasEnding(entry, List.of(".txt")) && Files.exists(folder.resolve("stop_times.txt"));
    }

    private static boolean hasEnding(Path file, List<String> endings) {
        return endings.stream().anyMatch(file.toString().toLowerCase(Locale.ROOT)::endsWith);
    }

    private static BadInputException refusal(String flag, Path file, Text problem) {
        return new BadInputException(
                Place.of(flag), file.toString(), problem, Text.of("Give another file name.", "请换一个文件名。"));
    }
}
