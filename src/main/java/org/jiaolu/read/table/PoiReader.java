package org.jiaolu.read.table;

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
import org.jiaolu.text.BadInputException;
import org.jiaolu.text.Text;
import org.jspecify.annotations.Nullable;

/** Reads a workbook whole with POI: every .xls file, and an .xlsx file whose formulas have to be worked out. */
final class PoiReader {
    private final Workbook workbook;
    private final boolean from1904;
    private final @Nullable FormulaEvaluator evaluator;

    private PoiReader(Workbook workbook, boolean from1904, @Nullable FormulaEvaluator evaluator) {
        this.workbook = workbook;
        this.from1904 = from1904;
        this.evaluator = evaluator;
    }

    static Book readXls(Path path, String file) {
        try (InputStream in = Files.newInputStream(path);
                POIFSFileSystem container = new POIFSFileSystem(in)) {
            if (container.getRoot().hasEntryCaseInsensitive("EncryptedPackage")) {
                throw FileFaults.protectedByPassword(file);
            }
            if (container.getRoot().hasEntryCaseInsensitive("WordDocument")) {
                throw FileFaults.otherKind(file, Text.of("a Word document", "Word 文档"));
            }
            try (HSSFWorkbook workbook = new HSSFWorkbook(container, false)) {
                boolean from1904 = workbook.getInternalWorkbook().isUsing1904DateWindowing();
                return new Book(file, new PoiReader(workbook, from1904, null).sheets(file), Map.of());
            }
        } catch (BadInputException e) {
            throw e;
        } catch (EncryptedDocumentException e) {
            throw FileFaults.protectedByPassword(file);
        } catch (OldFileFormatException e) {
            throw FileFaults.otherKind(file, Text.of("a workbook of Excel 95 or earlier", "Excel 95 或更早版本的工作簿"));
        } catch (IOException | RuntimeException e) {
            // POI reports a broken record with whatever unchecked exception its parser ran into.
            throw FileFaults.damaged(file);
        }
    }

    /** The sheets of an .xlsx file with every formula worked out; nothing where POI cannot load the file. */
    static Optional<List<Sheet>> evaluated(Path path, String file) {
        try (InputStream in = Files.newInputStream(path);
                XSSFWorkbook workbook = new XSSFWorkbook(in)) {
            FormulaEvaluator evaluator = workbook.getCreationHelper().createFormulaEvaluator();
            return Optional.of(new PoiReader(workbook, workbook.isDate1904(), evaluator).sheets(file));
        } catch (IOException | RuntimeException e) {
            return Optional.empty();
        }
    }

    private List<Sheet> sheets(String file) {
        SizeLimits capacity = new SizeLimits(file);
        List<Sheet> sheets = new ArrayList<>();
        for (int index = 0; index < workbook.getNumberOfSheets(); index++) {
            SheetBuilder sheet = new SheetBuilder(file, workbook.getSheetName(index), capacity);
            sheet.hidden = workbook.isSheetHidden(index) || workbook.isSheetVeryHidden(index);
            copy(workbook.getSheetAt(index), sheet);
            sheets.add(sheet.build());
        }
        return sheets;
    }

    private void copy(org.apache.poi.ss.usermodel.Sheet source, SheetBuilder sheet) {
        int width = 0;
        for (var row : source) {
            int number = row.getRowNum() + 1;
            sheet.hiddenRows.set(number, row.getZeroHeight());
            width = Math.max(width, row.getLastCellNum());
            for (var cell : row) {
                CellValue value = value(cell);
                sheet.put(number, cell.getColumnIndex() + 1, value);
                if (!value.text().isEmpty()
                        && workbook.getFontAt(cell.getCellStyle().getFontIndex())
                                .getStrikeout()) {
                    sheet.struckRows.set(number);
                }
            }
        }
        for (int column = 0; column < width; column++) {
            sheet.hiddenColumns.set(column + 1, source.isColumnHidden(column));
        }
        source.getMergedRegions().forEach(sheet::merge);
    }

    private CellValue value(org.apache.poi.ss.usermodel.Cell cell) {
        CellType type = cell.getCellType();
        if (type == CellType.FORMULA) {
            try {
                type = evaluator == null ? cell.getCachedFormulaResultType() : evaluator.evaluateFormulaCell(cell);
            } catch (RuntimeException e) {
                return CellValue.error("=" + cell.getCellFormula());
            }
        }
        CellStyle style = cell.getCellStyle();
        return switch (type) {
            case STRING -> CellValue.text(cell.getStringCellValue());
            case BOOLEAN -> CellValue.text(cell.getBooleanCellValue() ? "TRUE" : "FALSE");
            case ERROR ->
                CellValue.error(FormulaError.forInt(cell.getErrorCellValue()).getString());
            case NUMERIC ->
                CellValue.number(
                        cell.getNumericCellValue(),
                        NumberFormats.of(style.getDataFormat(), style.getDataFormatString()),
                        from1904);
            default -> CellValue.BLANK;
        };
    }
}
