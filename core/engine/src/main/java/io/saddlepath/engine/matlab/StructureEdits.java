package io.saddlepath.engine.matlab;

import io.saddlepath.matlab.value.Matrix;
import io.saddlepath.matlab.value.StructArray;
import io.saddlepath.matlab.value.Value;
import io.saddlepath.matlab.value.Values;
import io.saddlepath.modfile.Location;
import io.saddlepath.modfile.matlab.MatlabSession;
import io.saddlepath.modfile.semantics.Computation;
import io.saddlepath.modfile.semantics.Exprs;
import io.saddlepath.modfile.semantics.UnknownCause;
import io.saddlepath.modfile.syntax.Declaration;
import io.saddlepath.modfile.syntax.Statement;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/** Turns what MATLAB code has changed in Dynare's structures into statements. An edit that is not honoured is refused before the next computation. */
record StructureEdits(DynareState state, MatlabSession session, Location location) {
    /** The fields of {@code oo_} that a computation would read, and that are not honoured. */
    private static final Set<String> READ_RESULTS = Set.of("exo_det_steady_state", "exo_det_simul", "initval_series");

    void absorb(StructArray model, StructArray options, StructArray results) {
        StructArray oldModel = state.model();
        StructArray oldOptions = state.options();
        StructArray oldResults = state.results();
        changes(oldModel, model).forEach((field, value) -> editModel(field, value, oldModel));
        changes(oldOptions, options).forEach(this::editOption);
        changes(oldResults, results).forEach((field, value) -> editResult(field, value, oldResults));
        StructArray kept = results;
        for (String field : List.of("steady_state", "exo_steady_state")) {
            Value own = state.results().field(field).at(0);
            kept = results.find(field) instanceof Matrix given && given.count() == own.count()
                    ? kept
                    : kept.with(field, own);
        }
        state.adopt(model, options, kept);
    }

    private static Map<String, Value> changes(StructArray before, StructArray after) {
        Map<String, Value> changes = new LinkedHashMap<>();
        for (String field : before.equals(after) ? Set.<String>of() : after.names()) {
            Value value = after.find(field);
            if (value != null && !isSame(before.find(field), value)) {
                changes.put(field, value);
            }
        }
        return changes;
    }

    private static boolean isSame(@Nullable Value before, Value after) {
        return before != null
                && (before.equals(after)
                        || (before instanceof Matrix a
                                && after instanceof Matrix b
                                && !b.isComplex()
                                && a.shape().equals(b.shape())
                                && Arrays.equals(a.values(), b.values()))
                        || Values.equal(before, after));
    }

    private void editModel(String field, Value value, StructArray old) {
        if (field.equals("params")) {
            changed("M_.params", value, old.field(field).at(0))
                    .forEach((i, number) -> session.setParameter(
                            state.layout().declared().parameters().get(i).symbol(),
                            Exprs.number(number),
                            false,
                            location));
        } else if (field.equals("Sigma_e")) {
            editCovariance(value, old.field(field).at(0));
        } else if (!field.endsWith("_tex") && !field.endsWith("_long") && !field.equals("dname")) {
            refuse("M_." + field);
        }
    }

    private void editCovariance(Value value, Value old) {
        List<Declaration> shocks = state.layout().shocks();
        List<Statement.ShockMoment> moments = new ArrayList<>();
        changed("M_.Sigma_e", value, old).forEach((at, number) -> {
            int row = at % shocks.size();
            int column = at / shocks.size();
            if (Math.abs(number - Values.matrix(value).at(column + row * shocks.size())) > 1e-12 * Math.abs(number)) {
                session.obstruct(new UnknownCause(
                        "M_.Sigma_e is no longer symmetric; set both of a covariance's elements", location));
            }
            moments.add(new Statement.ShockMoment(
                    row == column ? Statement.ShockMoment.Kind.VARIANCE : Statement.ShockMoment.Kind.COVARIANCE,
                    shocks.get(row).symbol(),
                    shocks.get(column).symbol(),
                    Exprs.number(number),
                    location));
        });
        session.add(new Statement.Shocks(moments, false, location));
    }

    private void editOption(String field, Value value) {
        Optional<Statement.Option> option = DynareOptions.option(field, value, location);
        if (field.equals("qz_criterium") && value.isEmpty()) {
            session.takeOption(field);
        } else if (option.isPresent()) {
            session.setOption(option.get());
        } else if (DynareOptions.isOfEstimation(field)) {
            session.obstruct(
                    new UnknownCause(
                            "options_." + field + " cannot be edited; give it as an option of estimation", location),
                    Set.of(Computation.ESTIMATION, Computation.OTHER));
        } else if (!DynareOptions.isIdle(field)) {
            refuse("options_." + field);
        }
    }

    private void editResult(String field, Value value, StructArray old) {
        if (READ_RESULTS.contains(field)) {
            refuse("oo_." + field);
        } else if (field.equals("steady_state") || field.equals("exo_steady_state")) {
            List<Declaration> names = field.equals("steady_state")
                    ? state.layout().declared().endogenous()
                    : state.layout().shocks();
            List<Statement.Assignment> values = new ArrayList<>();
            changed("oo_." + field, value, old.field(field).at(0))
                    .headMap(names.size())
                    .forEach((i, number) -> values.add(
                            new Statement.Assignment(names.get(i).symbol(), Exprs.number(number), location)));
            session.add(new Statement.InitialValues(values, false, location));
        }
    }

    /** The elements that differ, by their position. A complex one has no value. */
    private SortedMap<Integer, Double> changed(String path, Value value, Value old) {
        SortedMap<Integer, Double> changed = new TreeMap<>();
        if (!(value instanceof Matrix numbers) || numbers.isText() || numbers.count() != old.count()) {
            session.obstruct(new UnknownCause(path + " must stay an array of " + old.count() + " number(s)", location));
            return changed;
        }
        for (int i = 0; i < numbers.count(); i++) {
            double number = numbers.imaginaryAt(i) == 0 ? numbers.at(i) : Double.NaN;
            if (Double.compare(number, Values.matrix(old).at(i)) != 0) {
                changed.put(i, number);
            }
        }
        return changed;
    }

    private void refuse(String path) {
        session.obstruct(new UnknownCause(
                "Dynare's " + path
                        + " cannot be edited, and this edit could change a result; remove the line, or write what it does as Dynare statements",
                location));
    }
}
