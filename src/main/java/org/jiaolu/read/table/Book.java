package org.jiaolu.read.table;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.jiaolu.format.TableForm;
import org.jiaolu.format.Words;
import org.jiaolu.text.BadInputException;
import org.jiaolu.text.Place;

/**
 * The sheets of one input: a workbook, a CSV file, or the CSV files of a folder.
 *
 * @param file what messages call it
 * @param properties a workbook's custom document properties
 */
public record Book(String file, List<Sheet> sheets, Map<String, String> properties) {
    public Book {
        sheets = List.copyOf(sheets);
        properties = Map.copyOf(properties);
    }

    /** Reads a file by what it holds, whatever its extension, or throws a {@link BadInputException} that says why not. */
    public static Book read(Path path) {
        return read(path, path.toString());
    }

    /** As {@link #read(Path)}, for a file that the user knows by another name, such as an upload. */
    public static Book read(Path path, String shownAs) {
        try {
            return Files.isDirectory(path) ? readFolder(path, List.of()) : file(path, shownAs);
        } catch (IOException e) {
            throw FileFaults.because(shownAs, e);
        }
    }

    private static Book file(Path path, String file) throws IOException {
        SizeLimits.checkFileSize(file, Files.size(path));
        return switch (FileKind.of(path, file)) {
            case ZIP -> XlsxReader.read(path, file);
            case OLE -> PoiReader.readXls(path, file);
            case TEXT -> new Book(file, sheetsOf(Encodings.decode(Files.readAllBytes(path), file), file), Map.of());
        };
    }

    /** What web systems export as ".xls" is often a web page, or the XML of Excel 2003. */
    private static List<Sheet> sheetsOf(Encodings.Decoded decoded, String file) throws IOException {
        FileKind.checkIsTable(decoded.text(), file);
        if (XmlSpreadsheetReader.recognises(decoded.text())) {
            return XmlSpreadsheetReader.read(decoded.text(), file);
        }
        return List.of(
                HtmlReader.recognises(decoded.text()) ? HtmlReader.read(decoded, file) : CsvReader.read(decoded, file));
    }

    /**
     * Reads the CSV files of a folder. Where it has one named as the first of {@code forms}, a file that cannot be read
     * matters only if it is named as one of them.
     */
    public static Book readFolder(Path folder, List<TableForm> forms) {
        List<Path> files;
        try (Stream<Path> entries = Files.list(folder)) {
            files = entries.filter(Book::isTableFile).sorted().toList();
        } catch (IOException e) {
            throw FileFaults.because(folder.toString(), e);
        }
        if (files.isEmpty()) {
            throw FileFaults.folderWithoutTables(folder.toString());
        }
        boolean named = !forms.isEmpty()
                && files.stream().anyMatch(file -> forms.get(0).isNamed(CsvReader.tableName(file.toString())));
        Findings findings = new Findings();
        List<Sheet> sheets = new ArrayList<>();
        for (Path file : files) {
            boolean matters =
                    !named || forms.stream().anyMatch(form -> form.isNamed(CsvReader.tableName(file.toString())));
            (matters ? findings : new Findings())
                    .attempt(() -> read(file))
                    .ifPresent(book -> sheets.addAll(book.sheets()));
        }
        findings.throwIfFaulty();
        return new Book(folder.toString(), sheets, Map.of());
    }

    /** Whether a file is among those that are read when its folder is the input. */
    public static boolean isTableFile(Path path) {
        String name = String.valueOf(path.getFileName()).toLowerCase(Locale.ROOT);
        boolean temporary = name.startsWith(".") || name.startsWith("~$");
        return !temporary && (name.endsWith(".csv") || name.endsWith(".tsv")) && Files.isRegularFile(path);
    }

    /** This book after those of the edits that lie in it. */
    public Book with(List<CellEdit> edits) {
        return new Book(file, sheets.stream().map(sheet -> sheet.with(edits)).toList(), properties);
    }

    public Optional<Sheet> sheetAt(Place place) {
        return sheets.stream().filter(sheet -> sheet.holds(place)).findFirst();
    }

    /** The first sheet that has one of these names, whatever its case and spaces. */
    public Optional<Sheet> sheet(String... names) {
        List<String> keys = Stream.of(names).map(Words::key).toList();
        return sheets.stream()
                .filter(sheet -> keys.contains(Words.key(sheet.name())))
                .findFirst();
    }

    /** The sheets that are named as this table. */
    public List<Sheet> sheets(TableForm form) {
        return sheets.stream().filter(sheet -> form.isNamed(sheet.name())).toList();
    }
}
