package org.jiaolu.web.work;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.BufferedReader;
import java.io.FileNotFoundException;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.time.Instant;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HexFormat;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.UUID;
import java.util.stream.Stream;
import org.jiaolu.read.table.FileFaults;
import org.jiaolu.text.BadInputException;
import org.jiaolu.text.Fault;
import org.jiaolu.text.Place;
import org.jiaolu.text.Text;
import org.jspecify.annotations.Nullable;

/** The folder in which every piece of work has a file. Nothing in it is ever deleted. */
public final class WorkFolder {
    private final Path folder;

    /** What {@link #fault} found in each file, as long as the file stays as it was. */
    private final Map<Item, Optional<Fault>> checked = new HashMap<>();

    /** @param saved when it was last changed or opened */
    public record Item(String id, String name, String fingerprint, Instant saved) {}

    public WorkFolder(Path folder) throws IOException {
        this.folder = Files.createDirectories(folder);
    }

    /**
     * The latest first, whether it can be read or not.
     *
     * @param held the id of the work that this server holds, which is left out: on Unix, even reading its file would
     *     give up the lock
     */
    public List<Item> items(@Nullable String held) throws IOException {
        try (Stream<Path> files = Files.list(folder)) {
            return files.filter(file -> file.toString().endsWith(WorkFile.ENDING) && Files.isRegularFile(file))
                    .filter(file -> !WorkFile.idOf(file).equals(held))
                    .map(WorkFolder::item)
                    .sorted(Comparator.comparing(Item::saved).reversed())
                    .toList();
        }
    }

    private static Item item(Path file) {
        String id = WorkFile.idOf(file);
        Instant saved = Instant.ofEpochMilli(file.toFile().lastModified());
        try (BufferedReader lines = Files.newBufferedReader(file, StandardCharsets.ISO_8859_1)) {
            byte[] first = Objects.requireNonNullElse(lines.readLine(), "").getBytes(StandardCharsets.ISO_8859_1);
            JsonNode heading = WorkFile.JSON.readTree(first);
            return new Item(
                    id,
                    heading.path("name").asText(id),
                    heading.path("fingerprint").asText(),
                    saved);
        } catch (IOException toldByFault) {
            return new Item(id, id, "", saved);
        }
    }

    /** Why this work, which this server must not hold, cannot be opened; nothing where it can. */
    public Optional<Fault> fault(Item item) {
        Path file = folder.resolve(item.id() + WorkFile.ENDING);
        try {
            if (!checked.containsKey(item)) {
                checked.put(item, fault(file, Files.readAllBytes(file)));
            }
            return checked.getOrDefault(item, Optional.empty());
        } catch (IOException e) {
            return FileFaults.because(file.toString(), e).faults().stream().findFirst();
        }
    }

    private static Optional<Fault> fault(Path file, byte[] bytes) {
        try {
            WorkFile.replay(file, bytes);
            return Optional.empty();
        } catch (BadInputException e) {
            return e.faults().stream().findFirst();
        }
    }

    public WorkFile create(Source source, Step first) throws IOException {
        Path file = folder.resolve(UUID.randomUUID() + WorkFile.ENDING);
        return WorkFile.create(file, source, fingerprint(source, first), first);
    }

    /** @throws BadInputException where there is no such work, or it cannot be opened */
    public WorkFile open(String id) throws IOException {
        Path file = id.matches("[\\p{L}\\p{N}_() -]+") ? folder.resolve(id + WorkFile.ENDING) : null;
        if (file == null || !Files.isRegularFile(file)) {
            throw new BadInputException(
                    Place.NOWHERE, id, Text.of("There is no such saved work.", "没有这项保存的工作。"), Text.EMPTY);
        }
        WorkFile journal;
        try {
            journal = WorkFile.open(file);
        } catch (FileNotFoundException e) {
            throw FileFaults.because(file.toString(), e);
        }
        Files.setLastModifiedTime(file, FileTime.from(Instant.now()));
        return journal;
    }

    /** The same for two inputs of one name that hold the same tables and the same plan, however they were saved. */
    public static String fingerprint(Source source, Step first) throws IOException {
        WorkFormat.StepChange step = WorkFormat.StepChange.between(null, first);
        Source identity = new Source(source.name(), List.of(), source.notes(), List.of());
        List<Object> content = List.of(
                WorkFormat.Input.of(identity, first.scenario()),
                WorkFormat.Settings.of(first.scenario()),
                step.rotations());
        try {
            return HexFormat.of()
                    .formatHex(MessageDigest.getInstance("SHA-256").digest(WorkFile.JSON.writeValueAsBytes(content)));
        } catch (NoSuchAlgorithmException e) {
            throw new IllegalStateException("Every Java has SHA-256", e);
        }
    }
}
