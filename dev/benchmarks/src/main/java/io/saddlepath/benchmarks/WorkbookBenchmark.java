package io.saddlepath.benchmarks;

import io.saddlepath.contracts.study.Cell;
import io.saddlepath.contracts.study.Comparison;
import io.saddlepath.report.data.ComparisonSheets;
import io.saddlepath.report.data.Sheet;
import io.saddlepath.report.data.Xlsx;
import io.saddlepath.study.LocalStudy;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.util.List;
import java.util.Map;
import org.dhatim.fastexcel.Workbook;
import org.dhatim.fastexcel.Worksheet;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.State;

/** The workbook of the four-regime study, beside fastexcel writing its responses alone. Run it once in each process. */
@State(Scope.Thread)
public class WorkbookBenchmark {
    private final Comparison comparison = LocalStudy.read(
                    SolveBenchmark.model().resolveSibling("regimes.yaml"), Map.of(), null)
            .compare();
    private final List<Sheet> sheets = ComparisonSheets.of(comparison);

    @Benchmark
    public byte[] own() {
        return Xlsx.of(Map.of("Title", "regimes"), sheets);
    }

    @Benchmark
    public byte[] byLibrary() throws IOException {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try (Workbook workbook = new Workbook(bytes, "Saddlepath", "1.0")) {
            workbook.setCompressionLevel(1);
            Worksheet sheet = workbook.newWorksheet("irfs");
            int row = 0;
            for (Cell cell : comparison.cells()) {
                for (Map.Entry<String, List<Double>> response : cell.irfs().entrySet()) {
                    sheet.value(row, 0, response.getKey());
                    for (int t = 0; t < response.getValue().size(); t++) {
                        sheet.value(row, t + 1, response.getValue().get(t));
                    }
                    row++;
                }
            }
        }
        return bytes.toByteArray();
    }
}
