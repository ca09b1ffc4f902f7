package io.saddlepath.benchmarks;

import io.saddlepath.engine.ModelSolver;
import io.saddlepath.engine.SolvedModel;
import io.saddlepath.engine.diagnosis.NoSolutionException;
import io.saddlepath.engine.perturbation.QuadraticSystem;
import io.saddlepath.inputs.file.ModelFolder;
import io.saddlepath.modfile.Extent;
import io.saddlepath.modfile.parse.ModFileReader;
import java.nio.file.Path;
import java.util.Map;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.State;

/** One solve of the file that {@code -Dmodel} names. Only the compiled model is kept from one solve to the next. */
@State(Scope.Thread)
public class SolveBenchmark {
    private final ModelSolver solver = compile();

    static Path model() {
        return Path.of(System.getProperty("model", "models/iran-bop/model.mod"));
    }

    static ModelSolver compile() {
        return compile(Map.of());
    }

    static ModelSolver compile(Map<String, String> define) {
        ModelFolder folder = new ModelFolder(model());
        return new ModelSolver(ModFileReader.read(folder.main(), folder, define, Extent.FIRST_COMPUTATION));
    }

    /** The file's assignments, the steady state, the Jacobian, the decision rule and the proof that it is unique. */
    @Benchmark
    public SolvedModel solve() throws NoSolutionException {
        return solver.solve(Map.of());
    }

    @Benchmark
    public QuadraticSystem secondOrder() throws NoSolutionException {
        return solver.solve(Map.of()).secondOrder();
    }
}
