package io.saddlepath.inputs.table;

import io.saddlepath.contracts.InvalidInputException;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.math.BigDecimal;
import java.util.List;
import java.util.stream.IntStream;
import org.apache.poi.EncryptedDocumentException;
import org.apache.poi.hssf.usermodel.HSSFWorkbook;
import org.apache.poi.poifs.filesystem.POIFSFileSystem;
import org.apache.poi.ss.usermodel.Cell;
import org.apache.poi.ss.usermodel.CellType;
import org.apache.poi.ss.usermodel.FormulaError;
import org.apache.poi.ss.usermodel.SheetVisibility;
import org.jspecify.annotations.Nullable;

/** The sheets of a workbook in the format of Excel 97 to 2003. */
final class XlsSheets {
    private XlsSheets() {}

    static List<StoredSheet> of(FileOrSheet place, byte[] bytes) throws IOException {
        try (POIFSFileSystem container = new POIFSFileSystem(new ByteArrayInputStream(bytes))) {
            HSSFWorkbook book = new HSSFWorkbook(container.getRoot(), false);
            boolean from1904 = book.getInternalWorkbook().isUsing1904DateWindowing();
            return IntStream.range(0, book.getNumberOfSheets())
                    .mapToObj(i -> new StoredSheet(
                            book.getSheetName(i),
                            book.getSheetVisibility(i) == SheetVisibility.VISIBLE,
                            reader -> book.getSheetAt(i)
                                    .forEach(row -> reader.accept(new StoredSheet.Row(
                                            row.getRowNum() + 1,
                                            row.getZeroHeight(),
                                            IntStream.range(0, row.getLastCellNum())
                                                    .mapToObj(j -> cell(row.getCell(j), from1904))
                                                    .toList())))))
                    .toList();
        } catch (EncryptedDocumentException locked) {
            InvalidInputException refusal = place.refuse("the workbook has a password; save it without one");
            refusal.initCause(locked);
            throw refusal;
        }
    }

    private static InputCell cell(@Nullable Cell cell, boolean from1904) {
        if (cell == null) {
            return InputCell.BLANK;
        }
        return switch (cell.getCellType() == CellType.FORMULA
                ? cell.getCachedFormulaResultType()
                : cell.getCellType()) {
            case NUMERIC ->
                WorkbookCells.number(
                        BigDecimal.valueOf(cell.getNumericCellValue())
                                .stripTrailingZeros()
                                .toPlainString(),
                        (int) cell.getCellStyle().getDataFormat(),
                        cell.getCellStyle().getDataFormatString(),
                        from1904);
            case STRING -> InputCell.typed(cell.getStringCellValue());
            case BOOLEAN -> InputCell.typed(Boolean.toString(cell.getBooleanCellValue()));
            case ERROR ->
                InputCell.typed(FormulaError.forInt(cell.getErrorCellValue()).getString());
            default -> InputCell.BLANK;
        };
    }
}
