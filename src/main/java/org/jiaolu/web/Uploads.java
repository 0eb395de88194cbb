package org.jiaolu.web;

import java.io.Closeable;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;
import org.apache.commons.lang3.StringUtils;
import org.jiaolu.app.Opened;
import org.jiaolu.read.table.Book;
import org.jiaolu.read.table.CellEdit;
import org.jiaolu.text.BadInputException;
import org.jiaolu.text.Fault;
import org.jiaolu.text.Place;
import org.jiaolu.text.Text;
import org.jiaolu.web.view.FaultView;
import org.jiaolu.web.work.Source;
import org.jspecify.annotations.Nullable;

/** Files from the page, in a temporary folder while they are read. Messages name them as the planner knows them. */
final class Uploads implements Closeable {
    private static final int MOST_FILES = 100;
    private static final int LONGEST_NAME = 60;

    private final Path folder = Files.createTempDirectory("jiaolu-upload");
    private final Map<Path, String> names = new LinkedHashMap<>();

    /** Each folder and file is marked as it is made, so that Ctrl-C during a request leaves none behind. */
    Uploads() throws IOException {
        folder.toFile().deleteOnExit();
    }

    void add(String sentName, InputStream content) throws IOException {
        if (names.size() == MOST_FILES) {
            throw Refusal.badRequest(
                    Text.of("At most {0} files can be opened at once.", "一次最多打开 {0} 个文件。", MOST_FILES));
        }
        String name = sentName.substring(Math.max(sentName.lastIndexOf('/'), sentName.lastIndexOf('\\')) + 1);
        Path own = Files.createDirectory(folder.resolve(Integer.toString(names.size())));
        own.toFile().deleteOnExit();
        Path file = fileFor(own, name);
        file.toFile().deleteOnExit();
        Files.copy(content, file);
        names.put(file, name);
    }

    /** The name of a CSV file says which table it is, so it is kept as far as the file system allows. */
    private static Path fileFor(Path folder, String name) {
        String safe = StringUtils.right(name, LONGEST_NAME).replaceAll("[\\p{Cntrl}<>:\"|?*]|^\\.|[. ]$|^$", "_");
        try {
            return folder.resolve(safe);
        } catch (InvalidPathException systemHasNoSuchLetters) {
            return folder.resolve(safe.replaceAll("\\P{ASCII}", "_"));
        }
    }

    /** A place beside the uploads for a writer that needs a file. It goes when they do. */
    Path output(String name) {
        Path file = folder.resolve(name);
        file.toFile().deleteOnExit();
        return file;
    }

    List<Path> files() {
        return List.copyOf(names.keySet());
    }

    /** The name of the largest file, which is the timetable. */
    String name() {
        return names.entrySet().stream()
                .max(Comparator.comparingLong(file -> file.getKey().toFile().length()))
                .orElseThrow(() -> Refusal.badRequest(Text.of("No file was sent.", "没有上传文件。")))
                .getValue();
    }

    Text renamed(Text text) {
        return new Text(renamed(text.en()), renamed(text.zh()));
    }

    Fault renamed(Fault fault) {
        Place place = fault.place();
        return new Fault(
                new Place(renamed(place.file()), place.sheet(), place.row(), place.column()),
                fault.found(),
                renamed(fault.problem()),
                renamed(fault.remedy()));
    }

    private String renamed(String text) {
        String renamed = text;
        for (Map.Entry<Path, String> file : names.entrySet()) {
            renamed = renamed.replace(file.getKey().toString(), file.getValue());
        }
        return renamed;
    }

    /** Where the file of this name lies. */
    String path(String name) {
        return names.entrySet().stream()
                .filter(file -> file.getValue().equals(name))
                .findFirst()
                .orElseThrow(() -> Requests.malformed("file"))
                .getKey()
                .toString();
    }

    Source source(String name, Opened input) {
        return new Source(
                name,
                input.account().stream().map(this::renamed).toList(),
                input.notes().stream().map(this::renamed).toList(),
                input.warnings().stream().map(this::renamed).toList());
    }

    /**
     * Each fault with the cells around it, as they are after the edits.
     *
     * @param present the tables of the open work, where those were read too
     */
    Refusal refusal(BadInputException cause, List<CellEdit> edits, @Nullable Book present) {
        Map<String, Optional<Book>> books = new HashMap<>();
        Function<String, Optional<Book>> edited =
                file -> (file.isEmpty() ? Optional.ofNullable(present) : book(file)).map(book -> book.with(edits));
        return Refusal.badInput(cause.faults().stream()
                        .map(fault -> FaultView.of(
                                renamed(fault),
                                Optional.of(fault.place())
                                        .filter(place -> place.row() > 0)
                                        .flatMap(place -> books.computeIfAbsent(place.file(), edited))
                                        .flatMap(book -> book.sheetAt(fault.place()))
                                        .orElse(null)))
                        .toList())
                .causedBy(cause);
    }

    private Optional<Book> book(String file) {
        try {
            return files().stream()
                    .filter(path -> path.toString().equals(file))
                    .findFirst()
                    .map(Book::read);
        } catch (BadInputException hasNoCells) {
            return Optional.empty();
        }
    }

    /** A file that a virus scanner still holds is no reason to fail the request. */
    @Override
    public void close() throws IOException {
        try (Stream<Path> files = Files.walk(folder)) {
            for (Path file : files.sorted(Comparator.reverseOrder()).toList()) {
                if (!file.toFile().delete()) {
                    file.toFile().deleteOnExit();
                }
            }
        }
    }
}
