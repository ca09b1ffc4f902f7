package io.saddlepath.study.estimation;

import io.saddlepath.engine.estimation.EstimatedParameter;
import io.saddlepath.engine.linalg.Matrices;
import io.saddlepath.inputs.data.MatFileReader;
import io.saddlepath.inputs.data.MatlabArrays;
import io.saddlepath.inputs.table.FileOrSheet;
import io.saddlepath.study.solution.Tables;
import java.util.Arrays;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.ejml.data.DMatrixRMaj;

/**
 * Starting values from Dynare's {@code _mode.mat}.
 *
 * @param hessian in the order of the values; empty if the file has none that is finite
 */
public record ModeFile(Map<String, Double> values, List<List<Double>> hessian) {

    /** Matches {@code xparam1} to the unknowns by {@code parameter_names}, or else by Dynare's order. */
    public static ModeFile read(String fileName, byte[] bytes, List<EstimatedParameter> unknowns) {
        FileOrSheet place = new FileOrSheet(fileName, null);
        MatlabArrays file = MatFileReader.read(place, bytes, List.of("xparam1", "hh", "parameter_names"));
        double[] saved = file.vector("xparam1");
        List<String> names = file.texts().getOrDefault("parameter_names", List.of()).stream()
                .map(ModeFile::plain)
                .toList();
        if (saved.length != (names.isEmpty() ? unknowns.size() : names.size())
                || !Arrays.stream(saved).allMatch(Double::isFinite)) {
            throw place.refuse("xparam1 should hold " + (names.isEmpty() ? unknowns.size() : names.size())
                    + " finite numbers, one for each estimated value, and holds " + saved.length + " values");
        }
        List<EstimatedParameter> inOrder = unknowns.stream()
                .sorted(Comparator.comparingInt(ModeFile::group))
                .toList();
        Map<String, Double> values = new LinkedHashMap<>();
        int[] positions = new int[inOrder.size()];
        for (int i = 0; i < positions.length; i++) {
            String name = inOrder.get(i).name();
            positions[i] = names.isEmpty() ? i : names.indexOf(plain(name));
            if (positions[i] < 0) {
                throw place.refuse(
                        "there is no value for " + name + "; remove mode_file, or name one from this estimation");
            }
            values.put(name, saved[positions[i]]);
        }
        DMatrixRMaj hessian = file.numbers().get("hh");
        boolean usable = hessian != null
                && hessian.numRows == saved.length
                && hessian.numCols == saved.length
                && Double.isFinite(Matrices.largest(hessian));
        return new ModeFile(
                values,
                hessian != null && usable ? Tables.rows(Matrices.select(hessian, positions, positions)) : List.of());
    }

    private static String plain(String name) {
        return name.strip().replaceFirst("^stderr ", "").replace(" ", "");
    }

    /** Deviations of shocks, then of errors; correlations likewise; parameters last. */
    private static int group(EstimatedParameter unknown) {
        int ofErrors = unknown.target().isOfShocks() ? 0 : 1;
        return switch (unknown.target().kind()) {
            case DEVIATION -> ofErrors;
            case CORRELATION -> 2 + ofErrors;
            case PARAMETER -> 4;
        };
    }
}
