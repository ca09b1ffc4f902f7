package io.saddlepath.engine.matlab;

import io.saddlepath.engine.model.CompiledModel;
import io.saddlepath.engine.perturbation.CompanionForm;
import io.saddlepath.matlab.value.CellArray;
import io.saddlepath.matlab.value.Matrix;
import io.saddlepath.matlab.value.Shape;
import io.saddlepath.matlab.value.StructArray;
import io.saddlepath.matlab.value.Value;
import io.saddlepath.modfile.syntax.Declaration;
import io.saddlepath.modfile.syntax.Model;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * A model's names and sizes under Dynare's field names and orderings. Immutable. The variables that are added for long
 * leads and lags and for a planner follow the declared ones, but need not be those that Dynare adds.
 */
public final class DynareLayout {
    private final CompanionForm companion;
    private final Model declared;
    private final List<Declaration> shocks;
    private final List<String> names = new ArrayList<>();
    private final int[] order;
    private final int[] states;
    private final StructArray description;

    public DynareLayout(CompanionForm companion) {
        this.companion = companion;
        declared = companion.model().file().matlab().declared();
        shocks = declared.exogenous().stream()
                .filter(shock -> !declared.deterministic().contains(shock.symbol()))
                .toList();
        List<Declaration> own = companion.model().file().model().endogenous();
        for (int i = 0; i < companion.variables().size(); i++) {
            names.add(
                    i < own.size()
                            ? own.get(i).symbol().name()
                            : "AUX_" + companion.variables().get(i));
        }
        int[] kind = new int[names.size()];
        // Dynare's order is static, backward, mixed and then forward variables.
        Arrays.stream(companion.backward()).forEach(i -> kind[i] = 1);
        Arrays.stream(companion.forward()).forEach(i -> kind[i] = 3 - kind[i]);
        order = IntStream.range(0, kind.length)
                .boxed()
                .sorted(Comparator.comparingInt(i -> kind[i]))
                .mapToInt(i -> i)
                .toArray();
        states = Arrays.stream(order).filter(i -> kind[i] == 1 || kind[i] == 2).toArray();
        description = describe(IntStream.range(0, 4)
                .mapToLong(k -> Arrays.stream(kind).filter(each -> each == k).count())
                .toArray());
    }

    private StructArray describe(long[] kinds) {
        Map<String, Value> fields = new LinkedHashMap<>();
        String stem = companion.model().file().matlab().files().stem();
        fields.put("fname", Matrix.text(stem));
        fields.put("dname", Matrix.text(stem));
        name("endo", declared.endogenous(), names.subList(declared.endogenous().size(), names.size()), fields);
        name("exo", shocks, List.of(), fields);
        name(
                "exo_det",
                declared.exogenous().stream()
                        .filter(shock -> declared.deterministic().contains(shock.symbol()))
                        .toList(),
                List.of(),
                fields);
        name("param", declared.parameters(), List.of(), fields);
        fields.put("orig_endo_nbr", Matrix.of(declared.endogenous().size()));
        List<String> counts = List.of("nstatic", "npred", "nboth", "nfwrd");
        counts.forEach(name -> fields.put(name, Matrix.of((double) kinds[counts.indexOf(name)])));
        fields.put("nspred", Matrix.of(states.length));
        fields.put("nsfwrd", Matrix.of(companion.forward().length));
        fields.put("ndynamic", Matrix.of((double) (names.size() - kinds[0])));
        for (String name : List.of("maximum_", "maximum_endo_")) {
            fields.put(name + "lag", Matrix.of(lags()));
            fields.put(name + "lead", Matrix.of(leads()));
        }
        fields.put("state_var", Matrix.row(fromOne(IntStream.of(states).sorted().toArray())));
        fields.put(
                "exo_names_orig_ord",
                Matrix.row(fromOne(IntStream.range(0, shocks.size()).toArray())));
        return StructArray.of(fields);
    }

    private static void name(String kind, List<Declaration> own, List<String> added, Map<String, Value> fields) {
        Map<String, Function<Declaration, @Nullable String>> labels =
                Map.of("", each -> null, "_tex", Declaration::texName, "_long", Declaration::longName);
        for (String suffix : List.of("", "_tex", "_long")) {
            List<String> texts = Stream.concat(
                            own.stream()
                                    .map(each -> Objects.requireNonNullElse(
                                            Objects.requireNonNull(labels.get(suffix))
                                                    .apply(each),
                                            each.symbol().name())),
                            added.stream())
                    .toList();
            fields.put(kind + "_names" + suffix, column(texts));
        }
        fields.put(kind + "_nbr", Matrix.of(own.size() + added.size()));
    }

    public static Value column(List<String> texts) {
        return new CellArray(Shape.of(texts.size(), texts.isEmpty() ? 0 : 1), i -> Matrix.text(texts.get(i)));
    }

    /** Indices as MATLAB counts them. */
    public static double[] fromOne(int[] indices) {
        return Arrays.stream(indices).mapToDouble(i -> i + 1.0).toArray();
    }

    /** The fields of {@code M_} that no statement changes. */
    StructArray description() {
        return description;
    }

    public CompanionForm companion() {
        return companion;
    }

    public Model declared() {
        return declared;
    }

    /** The {@code varexo}. */
    public List<Declaration> shocks() {
        return shocks;
    }

    public List<String> names() {
        return Collections.unmodifiableList(names);
    }

    /** The variables in the order of the decision rule's rows. */
    public int[] order() {
        return order.clone();
    }

    /** The states in the order of its columns. */
    public int[] states() {
        return states.clone();
    }

    public int lags() {
        return Math.min(1, states.length);
    }

    public int leads() {
        return Math.min(1, companion.forward().length);
    }

    public boolean hasAddedVariables() {
        return names.size() > declared.endogenous().size();
    }

    /** The level of every variable at a point of the model's. A lead or lag has that of its variable or shock. */
    public double[] levels(double[] point) {
        CompiledModel model = companion.model();
        Map<String, Double> byName = new HashMap<>();
        double[] levels = new double[names.size()];
        for (int i = 0;
                hasAddedVariables() && i < model.file().model().exogenous().size();
                i++) {
            byName.put(model.shockName(i), point[model.layout().shock(i)]);
        }
        for (int i = 0; i < levels.length; i++) {
            String name = companion.variables().get(i).name();
            levels[i] = i < model.layout().variables()
                    ? point[model.layout().variable(i)]
                    : byName.getOrDefault(name, Double.NaN);
            byName.putIfAbsent(name, levels[i]);
        }
        return levels;
    }
}
