package io.saddlepath.engine.model;

import io.saddlepath.engine.linalg.BlockTriangularForm;
import io.saddlepath.engine.linalg.Matrices;
import io.saddlepath.engine.symbolic.Graph;
import io.saddlepath.engine.symbolic.Input;
import io.saddlepath.engine.symbolic.Tape;
import io.saddlepath.modfile.ModFileException;
import io.saddlepath.modfile.Notice;
import io.saddlepath.modfile.parse.ModFile;
import io.saddlepath.modfile.syntax.Equation;
import io.saddlepath.modfile.syntax.Expr;
import io.saddlepath.modfile.syntax.Model;
import io.saddlepath.modfile.syntax.Statement;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** A model file with its equations differentiated. Immutable: compile once, then solve on any number of threads. */
public final class CompiledModel {
    /** Dense matrices of this order take 72 MB each. */
    public static final int MAX_VARIABLES = 3000;

    private ModFile file;
    private final Point layout;
    private final boolean linear;
    private final List<Notice> aboutEquations;
    private final List<Expr.Reference> parameterUses;
    private final List<Tape> expectations;
    private final EquationSet dynamic;
    private final Tape utilityGrowth;
    private final StaticBlock statics;
    private final List<StaticBlock> staticBlocks;
    private final Divisors divisors;
    private final List<String> variableNames;
    private final List<Integer> multipliers;
    private final List<Integer> instrumentEquations;
    private final int objective;
    private @Nullable Hessians hessians;
    private @Nullable ThirdDerivatives thirdDerivatives;

    /** Throws a {@link ModFileException} if the model is too large, or is declared linear and is not. */
    public CompiledModel(ModFile file) {
        this.file = file;
        Model model = file.model();
        EquationCompiler compiler = new EquationCompiler(model);
        Graph graph = compiler.graph();
        int variables = compiler.variableCount();
        variableNames =
                IntStream.range(0, variables).mapToObj(compiler::variableName).toList();
        multipliers = List.copyOf(compiler.multipliers());
        instrumentEquations = List.copyOf(compiler.instrumentEquations());
        objective = compiler.objective();
        checkSize(variables);
        layout = new Point(
                model.parameters().size(),
                variables,
                model.exogenous().size(),
                model.trends().size());
        aboutEquations = List.copyOf(compiler.notices());
        linear = compiler.linear();
        parameterUses = compiler.parameterUses();
        expectations = compiler.expected().stream()
                .map(node -> new Tape(graph, new int[] {node}, layout::position))
                .toList();
        utilityGrowth = new Tape(graph, compiler.utilityGrowth(), layout::position);
        dynamic = new EquationSet(graph, layout, compiler.without(Equation.Scope.STATIC), compiler.moving());
        List<Differentiated> staticEquations = compiler.without(Equation.Scope.DYNAMIC);
        statics = new StaticBlock(graph, layout, staticEquations, Matrices.range(0, variables));
        divisors = new Divisors(graph, layout, linear && multipliers.isEmpty() ? List.of() : staticEquations);
        boolean searched = (!file.givesSteadyState() || !multipliers.isEmpty()) && !linear;
        staticBlocks = searched ? recursiveBlocks(graph, layout, staticEquations) : List.of();
    }

    private static List<StaticBlock> recursiveBlocks(Graph graph, Point layout, List<Differentiated> equations) {
        int[][] unknowns = equations.stream()
                .map(equation -> equation.gradient().keySet().stream()
                        .filter(Input::isUnknown)
                        .mapToInt(Input::index)
                        .distinct()
                        .toArray())
                .toArray(int[][]::new);
        return BlockTriangularForm.of(unknowns).orElse(List.of()).stream()
                .map(block -> new StaticBlock(
                        graph,
                        layout,
                        Arrays.stream(block.equations())
                                .mapToObj(equations::get)
                                .toList(),
                        block.unknowns()))
                .toList();
    }

    /** Refuses a model of too many variables, counting those added for expectations and long leads and lags. */
    public void checkSize(int variables) {
        if (Math.max(variables, file.model().exogenous().size()) > MAX_VARIABLES) {
            throw new ModFileException(
                    file.model().location(),
                    "the model has more than " + MAX_VARIABLES
                            + " variables or shocks, counting a variable for each lead or lag beyond the first");
        }
    }

    public ModFile file() {
        return file;
    }

    /** Takes what a run of the file's script did. That run needs the compiled model, so this comes last, before the model is shared. */
    public void record(List<Statement> statements, List<Notice> notices) {
        file = file.with(statements, notices);
    }

    public Point layout() {
        return layout;
    }

    /** Whether every equation is linear, declared so or not. Higher orders then add nothing to the first. */
    public boolean linear() {
        return linear;
    }

    /** Compiled at the first call. */
    public synchronized ThirdDerivatives thirdDerivatives() {
        if (thirdDerivatives == null) {
            thirdDerivatives = new ThirdDerivatives(file.model(), layout);
        }
        return thirdDerivatives;
    }

    public List<Notice> notices() {
        return Stream.concat(file.notices().stream(), aboutEquations.stream()).toList();
    }

    /** The first use of each parameter that the equations need. */
    public List<Expr.Reference> parameterUses() {
        return parameterUses;
    }

    public EquationSet dynamic() {
        return dynamic;
    }

    /** The whole static model. */
    public StaticBlock statics() {
        return statics;
    }

    /** The static model in recursive blocks. Empty if it has no such form, or if no search needs one. */
    public List<StaticBlock> staticBlocks() {
        return staticBlocks;
    }

    public Divisors divisors() {
        return divisors;
    }

    public String variableName(int index) {
        return variableNames.get(index);
    }

    /** The second derivatives, compiled when first asked for. */
    public synchronized Hessians hessians() {
        if (hessians == null) {
            hessians = new Hessians(file.model(), layout);
        }
        return hessians;
    }

    /** The variables that are a Ramsey planner's multipliers. */
    public List<Integer> multipliers() {
        return multipliers;
    }

    /** The equations that stand in for a discretionary planner's rule. */
    public List<Integer> instrumentEquations() {
        return instrumentEquations;
    }

    /** The variable that is a planner's objective. The equation that defines it has the same number. */
    public int objectiveVariable() {
        return objective;
    }

    /** The variable that is the period utility, or failing one the planner's objective. */
    public int utilityVariable() {
        if (file.model().utility() == null && file.model().planner() == null) {
            throw new IllegalStateException("The model has no utility");
        }
        return layout.variables() - 1;
    }

    /** See {@link TrendingUtility#conditions}. */
    double[] utilityGrowth(double[] point) {
        return utilityGrowth.evaluate(point);
    }

    public String shockName(int index) {
        return file.model().exogenous().get(index).name();
    }

    /** A point from the given values, completed by the added variables that they imply and by unit trends. */
    public double[] point(double[] parameters, double[] variables, double[] shocks) {
        double[] point = Arrays.copyOf(parameters, layout.size());
        System.arraycopy(variables, 0, point, layout.variable(0), variables.length);
        System.arraycopy(shocks, 0, point, layout.shock(0), shocks.length);
        for (int i = 0; i < layout.trends(); i++) {
            point[layout.trend(i)] = file.model().trends().get(i).inLogs() ? 0 : 1;
        }
        for (int i = 0; i < expectations.size(); i++) {
            point[layout.variable(variables.length + i)] = expectations.get(i).evaluate(point)[0];
        }
        return point;
    }

    /** The declared variables' values at a point. */
    public double[] variables(double[] point) {
        return Arrays.copyOfRange(
                point,
                layout.variable(0),
                layout.variable(file.model().endogenous().size()));
    }
}
