package io.saddlepath.study.matlab;

import io.saddlepath.engine.ModelState;
import io.saddlepath.engine.diagnosis.NoSolutionException;
import io.saddlepath.engine.matlab.DynareState;
import io.saddlepath.engine.matlab.ScriptRun;
import io.saddlepath.matlab.library.Call;
import io.saddlepath.matlab.library.Library;
import io.saddlepath.matlab.value.MatlabException;
import io.saddlepath.matlab.value.Matrix;
import io.saddlepath.matlab.value.StructArray;
import io.saddlepath.matlab.value.Value;
import io.saddlepath.matlab.value.Values;
import io.saddlepath.modfile.semantics.Computation;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Dynare's functions that solve the model, or read a solution, without being commands. */
public record SolutionFunctions(ScriptRun run, ModelState model) {
    /** What a solve counts for against the limit on steps, so that a loop of them ends as surely as any other. */
    public static final int SOLVE_STEPS = 40;

    public void addTo(Library library) {
        library.several("resol", 7, this::solve);
        library.several("evaluate_steady_state", 5, this::steadyState);
        library.one("simult_", 6, call -> RuleSimulation.simulate(call, global("M_"), global("options_")));
        library.one(
                "get_mean",
                Library.ANY,
                call -> Matrix.column(call.arguments().stream()
                        .mapToDouble(name -> level(Values.text(name)))
                        .toArray()));
        library.none("dyntable", 8, SolutionFunctions::table);
    }

    /** Dynare's code for a failure. */
    public static int info(NoSolutionException failure) {
        return switch (failure.kind()) {
            case EXPLOSIVE -> 3;
            case INDETERMINATE -> 4;
            case RANK_FAILURE -> 5;
            case NO_STEADY_STATE, NO_PATH -> 20;
        };
    }

    /** {@code [dr, info, M_, options_, oo_] = resol(0, M_, options_, oo_)}. From Dynare 5 on, {@code options_} is not among the results, and Dynare 6 passes the parts of {@code oo_}. */
    private List<Value> solve(Call call) {
        if (call.count() != 4 && call.count() != 7) {
            throw call.unsupportedForm();
        }
        DynareState state = run.state();
        prepare(
                call,
                call.count() == 4
                        ? Values.struct(call.value(3))
                        : state.results().with("steady_state", call.value(4)).with("exo_steady_state", call.value(5)),
                Computation.PERTURBATION);
        int order = state.layout().declared().linear()
                ? 1
                : (int) Values.matrix(state.options().field("order").at(0)).scalar();
        if (order > 3) {
            throw MatlabException.unavailable("resol is not available at order " + order);
        }
        int info = 0;
        try {
            state.setResult(
                    "dr",
                    DecisionRuleFields.of(
                            state.layout(),
                            model.solve(),
                            order,
                            state.isSet("loglinear"),
                            run.session().files().mentions("eigval")));
        } catch (NoSolutionException e) {
            info = info(e);
            state.setResult("dr", StructArray.NO_FIELDS);
        }
        state.readParameters();
        List<Value> results = new ArrayList<>(List.of(
                state.results().field("dr").at(0),
                Matrix.of(info),
                call.count() == 4
                        ? state.model()
                        : state.model().field("params").at(0),
                state.results()));
        if (call.wanted() == 5) {
            results.add(3, state.options());
        }
        return results;
    }

    /** {@code [ys, params, info] = evaluate_steady_state(guess, M_, options_, oo_, check)}. */
    private List<Value> steadyState(Call call) {
        if (call.count() != 5 || !(call.value(1) instanceof StructArray)) {
            throw call.unsupportedForm();
        }
        prepare(call, Values.struct(call.value(3)), Computation.STEADY_STATE);
        ModelState trial = model.branch();
        trial.workspace()
                .setVariables(Arrays.copyOf(call.values(0), trial.workspace().variables().length));
        try {
            double[] point = trial.steadyState().point();
            return List.of(
                    Matrix.column(run.state().layout().levels(point)),
                    Matrix.column(trial.workspace().parameters()),
                    Matrix.of(0));
        } catch (NoSolutionException e) {
            return List.of(
                    call.matrix(0).map(unused -> Double.NaN),
                    Matrix.column(trial.workspace().parameters()),
                    Matrix.of(info(e)));
        }
    }

    private void prepare(Call call, StructArray results, Computation kind) {
        call.host().spend(SOLVE_STEPS);
        run.absorb(Values.struct(call.value(1)), Values.struct(call.value(2)), results);
        run.session().timeline().refuseObstacles(kind);
    }

    private double level(String name) {
        StructArray results = global("oo_");
        Value levels = results.find("dr") instanceof StructArray rule && rule.find("ys") != null
                ? rule.field("ys").at(0)
                : results.field("steady_state").at(0);
        return Values.matrix(levels).at(run.state().layout().names().indexOf(name));
    }

    private StructArray global(String name) {
        return Values.struct(run.interpreter().global(name));
    }

    /** {@code dyntable(options_, title, headers, labels, values, labelWidth, valueWidth, decimals)}. */
    private static void table(Call call) {
        if (call.count() != 8) {
            throw call.unsupportedForm();
        }
        List<String> headers = Values.texts(call.value(2));
        List<String> labels = Values.texts(call.value(3));
        Matrix values = call.matrix(4);
        int labelWidth = 2
                + Stream.concat(labels.stream(), headers.stream().limit(1))
                        .mapToInt(String::length)
                        .max()
                        .orElse(0);
        int width = Math.max(
                Math.min(40, call.whole(6)),
                2 + headers.stream().skip(1).mapToInt(String::length).max().orElse(0));
        StringBuilder text = new StringBuilder("\n" + (call.value(1).isEmpty() ? "" : call.text(1)) + "\n");
        IntStream.range(0, headers.size())
                .forEach(j -> text.append(
                        String.format(Locale.ROOT, "%" + (j == 0 ? -labelWidth : width) + "s", headers.get(j))));
        for (int i = 0; i < values.shape().rows(); i++) {
            text.append(String.format(Locale.ROOT, "\n%-" + labelWidth + "s", labels.get(i)));
            for (int at = i; at < values.count(); at += values.shape().rows()) {
                text.append(String.format(
                        Locale.ROOT, " %" + (width - 1) + "." + Math.min(17, call.whole(7)) + "f", values.at(at)));
            }
        }
        call.host().print(text + "\n");
    }
}
