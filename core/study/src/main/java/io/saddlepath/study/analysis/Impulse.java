package io.saddlepath.study.analysis;

import io.saddlepath.contracts.task.Analysis;
import io.saddlepath.engine.linalg.Cholesky;
import io.saddlepath.engine.linalg.Matrices;
import io.saddlepath.study.solution.Names;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.ejml.data.DMatrixRMaj;
import org.jspecify.annotations.Nullable;

/**
 * A named shock as matrices.
 *
 * @param loading for variances: the model's innovations are this times independent ones of unit variance
 * @param sizes for responses: a column of signed innovations; absent where one response would mean nothing
 */
public record Impulse(
        String name, DMatrixRMaj loading, @Nullable DMatrixRMaj sizes) {
    /** The analysis's shocks; failing any, each of the model's own that has a variance, and all together. */
    public static List<Impulse> all(Analysis analysis, List<String> innovations, DMatrixRMaj covariance) {
        List<Impulse> impulses = new ArrayList<>();
        analysis.shocks().forEach((name, sizes) -> impulses.add(of(name, sizes, innovations)));
        if (!impulses.isEmpty()) {
            return impulses;
        }
        DMatrixRMaj cholesky = Cholesky.lower(covariance).orElseThrow();
        for (int j = 0; j < innovations.size(); j++) {
            String name = innovations.get(j);
            if (covariance.get(j, j) > 0) {
                DMatrixRMaj column = Matrices.columns(cholesky, j);
                impulses.add(
                        analysis.cholesky()
                                ? new Impulse(name, column, column)
                                : of(name, Map.of(name, Math.sqrt(covariance.get(j, j))), innovations));
            }
        }
        if (!impulses.isEmpty()) {
            impulses.add(
                    new Impulse(nameOfAll(impulses.stream().map(Impulse::name).toList()), cholesky, null));
        }
        return impulses;
    }

    /** The name for all the shocks together. No Dynare name has a space, so the longer form is always free. */
    public static String nameOfAll(List<String> shocks) {
        return shocks.contains(SolutionAnalysis.ALL_SHOCKS) ? "all together" : SolutionAnalysis.ALL_SHOCKS;
    }

    private static Impulse of(String name, Map<String, Double> given, List<String> innovations) {
        DMatrixRMaj sizes = new DMatrixRMaj(innovations.size(), 1);
        DMatrixRMaj loading = new DMatrixRMaj(innovations.size(), given.size());
        int column = 0;
        for (Map.Entry<String, Double> size : given.entrySet()) {
            int row = Names.indexOf(size.getKey(), innovations, "shock", "shocks." + name + "." + size.getKey());
            sizes.set(row, size.getValue());
            loading.set(row, column++, size.getValue());
        }
        return new Impulse(name, loading, sizes);
    }
}
