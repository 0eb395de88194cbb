package org.jiaolu.read.table;

import static org.jiaolu.read.table.DamagedDataException.parsed;
import static org.jiaolu.read.table.DamagedDataException.require;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.apache.poi.EncryptedDocumentException;
import org.apache.poi.OldFileFormatException;
import org.apache.poi.hssf.usermodel.HSSFWorkbook;
import org.apache.poi.poifs.filesystem.POIFSFileSystem;
import org.apache.poi.ss.usermodel.CellStyle;
import org.apache.poi.ss.usermodel.CellType;
import org.apache.poi.ss.usermodel.FormulaError;
import org.apache.poi.ss.usermodel.FormulaEvaluator;
import org.apache.poi.ss.usermodel.Workbook;
import org.apache.poi.xssf.usermodel.XSSFWorkbook;
import org.jiaolu.text.Text;
import org.jspecify.annotations.Nullable;

/** Reads a workbook whole with POI: every .xls file, and an .xlsx file whose formulas have to be worked out. */
final class PoiReader {
    private final Workbook workbook;
    private final boolean from1904;
    private final boolean staleFormulas;
    private final FormulaEvaluator evaluator;

    private PoiReader(Workbook workbook, boolean from1904, boolean staleFormulas) {
        this.workbook = workbook;
        this.from1904 = from1904;
        this.staleFormulas = staleFormulas;
        evaluator = workbook.getCreationHelper().createFormulaEvaluator();
    }

    /** What POI says of a cell. */
    private record SavedCell(
            CellType type,
            String text,
            double number,
            int formatId,
            @Nullable String format,
            boolean struck) {}

    static Book readXls(Path path, String file) throws IOException {
        byte[] bytes = Files.readAllBytes(path);
        try (POIFSFileSystem container = parsed(() -> new POIFSFileSystem(new ByteArrayInputStream(bytes)))) {
            if (container.getRoot().hasEntryCaseInsensitive("EncryptedPackage")) {
                throw FileFaults.protectedByPassword(file);
            }
            if (container.getRoot().hasEntryCaseInsensitive("WordDocument")) {
                throw FileFaults.otherKind(file, Text.of("a Word document", "Word 文档"));
            }
            try (HSSFWorkbook workbook = parsed(() -> new HSSFWorkbook(container, false))) {
                boolean from1904 = workbook.getInternalWorkbook().isUsing1904DateWindowing();
                return new Book(file, new PoiReader(workbook, from1904, false).sheets(file), Map.of());
            }
        } catch (DamagedDataException e) {
            if (e.getCause() instanceof EncryptedDocumentException) {
                throw FileFaults.protectedByPassword(file).causedBy(e);
            }
            if (e.getCause() instanceof OldFileFormatException) {
                throw FileFaults.otherKind(file, Text.of("a workbook of Excel 95 or earlier", "Excel 95 或更早版本的工作簿"))
                        .causedBy(e);
            }
            throw FileFaults.damaged(file).causedBy(e);
        }
    }

    /** The sheets of an .xlsx file with every formula worked out; nothing where POI cannot load the file. */
    static Optional<List<Sheet>> evaluated(Path path, String file) throws IOException {
        try (InputStream in = Files.newInputStream(path);
                XSSFWorkbook workbook = parsed(() -> new XSSFWorkbook(in))) {
            return Optional.of(new PoiReader(workbook, parsed(workbook::isDate1904), true).sheets(file));
        } catch (DamagedDataException e) {
            return Optional.empty();
        }
    }

    private List<Sheet> sheets(String file) {
        SizeLimits capacity = new SizeLimits(file);
        List<Sheet> sheets = new ArrayList<>();
        for (var source : workbook) {
            int index = sheets.size();
            SheetBuilder sheet = new SheetBuilder(file, parsed(source::getSheetName), capacity);
            sheet.hidden = parsed(() -> workbook.isSheetHidden(index) || workbook.isSheetVeryHidden(index));
            copy(source, sheet);
            sheets.add(sheet.build());
        }
        return sheets;
    }

    private void copy(org.apache.poi.ss.usermodel.Sheet source, SheetBuilder sheet) {
        int width = 0;
        for (var row : source) {
            int number = row.getRowNum() + 1;
            require(number > 0, "a row above the first");
            sheet.hiddenRows.set(number, parsed(row::getZeroHeight));
            width = Math.max(width, row.getLastCellNum());
            for (var cell : row) {
                SavedCell saved = parsed(() -> saved(cell));
                CellValue value = value(saved);
                sheet.put(number, cell.getColumnIndex() + 1, value);
                if (saved.struck() && !value.text().isEmpty()) {
                    sheet.struckRows.set(number);
                }
            }
        }
        for (int column = 0; column < width; column++) {
            int index = column;
            sheet.hiddenColumns.set(column + 1, parsed(() -> source.isColumnHidden(index)));
        }
        parsed(source::getMergedRegions).forEach(sheet::merge);
    }

    /** POI parses a cell only when asked, so every question about one is asked here, and nothing else is done. */
    private SavedCell saved(org.apache.poi.ss.usermodel.Cell cell) {
        CellType type = cell.getCellType();
        if (type == CellType.FORMULA) {
            type = cell.getCachedFormulaResultType();
            boolean placeholder = type == CellType.NUMERIC && cell.getNumericCellValue() == 0;
            try {
                type = staleFormulas || placeholder || cell.getSheet().getForceFormulaRecalculation()
                        ? evaluator.evaluateFormulaCell(cell)
                        : type;
            } catch (RuntimeException cannotBeWorkedOut) {
                if (placeholder && staleFormulas) {
                    return new SavedCell(CellType.ERROR, "=" + cell.getCellFormula(), 0, 0, null, false);
                }
            }
        }
        String text =
                switch (type) {
                    case STRING -> cell.getStringCellValue();
                    case BOOLEAN -> cell.getBooleanCellValue() ? "TRUE" : "FALSE";
                    case ERROR -> FormulaError.forInt(cell.getErrorCellValue()).getString();
                    default -> "";
                };
        CellStyle style = cell.getCellStyle();
        boolean numeric = type == CellType.NUMERIC;
        boolean struck = (numeric || !text.isEmpty())
                && workbook.getFontAt(style.getFontIndex()).getStrikeout();
        return numeric
                ? new SavedCell(
                        type,
                        "",
                        cell.getNumericCellValue(),
                        style.getDataFormat(),
                        style.getDataFormatString(),
                        struck)
                : new SavedCell(type, text, 0, 0, null, struck);
    }

    private CellValue value(SavedCell cell) {
        return switch (cell.type()) {
            case ERROR -> CellValue.error(cell.text());
            case NUMERIC ->
                NumberFormats.value(
                        cell.number(), NumberFormats.of(cell.formatId(), cell.format()), cell.format(), from1904);
            default -> CellValue.text(cell.text());
        };
    }
}
