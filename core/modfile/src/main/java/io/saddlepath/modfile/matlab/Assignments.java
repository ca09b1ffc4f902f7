package io.saddlepath.modfile.matlab;

import io.saddlepath.modfile.Limits;
import io.saddlepath.modfile.Location;
import io.saddlepath.modfile.matlab.MatlabValue.Numbers;
import io.saddlepath.modfile.semantics.Exprs;
import io.saddlepath.modfile.semantics.UnknownCause;
import io.saddlepath.modfile.syntax.Declaration;
import io.saddlepath.modfile.syntax.Expr;
import io.saddlepath.modfile.syntax.Statement;
import io.saddlepath.modfile.text.Token;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** Carries out MATLAB assignments: to variables, to their elements and fields, and to Dynare's own state. */
record Assignments(MatlabSession session, MatlabWorkspace workspace, ControlFlow flow) {
    private static final double DEFAULT_QZ_CRITERIUM = 1 + 1e-6;

    void assign(List<Token> target, MatlabValue value, Arithmetic arithmetic) {
        if (target.get(0).is("[")) {
            MatlabValue unknown = value instanceof MatlabValue.Unknown
                    ? value
                    : new MatlabValue.Unknown(
                            new UnknownCause("several results at once are not supported", arithmetic.location()));
            outputs(target).forEach(output -> assign(output, unknown, arithmetic));
            return;
        }
        String name = target.get(0).text();
        List<Token> selection = target.subList(1, target.size());
        if (Effects.isDynareState(name)) {
            edit(name, selection, value, arithmetic);
            return;
        }
        try {
            store(name, updated(workspace.find(name), selection, value, arithmetic), arithmetic);
        } catch (Unevaluable e) {
            workspace.put(name, new MatlabValue.Unknown(e.doubt()));
        }
        if (workspace.find(name) instanceof MatlabValue.Unknown || value instanceof MatlabValue.Text) {
            session.passOver(arithmetic.location());
        }
    }

    /** Sets a variable, as far as the enclosing blocks let the statement run. */
    void store(String name, MatlabValue value, Arithmetic arithmetic) {
        UnknownCause doubt = flow.doubtOrGuard();
        Expr guard = flow.guard();
        MatlabValue old = workspace.find(name);
        if (doubt == null) {
            workspace.put(name, value);
        } else if (guard != null && flow.doubt() == null && isScalar(value) && (old == null || isScalar(old))) {
            Expr otherwise = old == null ? Exprs.number(Double.NaN) : arithmetic.scalar(old);
            workspace.put(
                    name,
                    Numbers.scalar(arithmetic.hold(Arithmetic.select(guard, arithmetic.scalar(value), otherwise))));
        } else {
            workspace.put(name, new MatlabValue.Unknown(doubt));
        }
    }

    private static boolean isScalar(MatlabValue value) {
        return value instanceof Numbers numbers && numbers.size() == 1;
    }

    /** The targets of {@code [a, b.c, ~] = ...}, each up to its first field. */
    private static List<List<Token>> outputs(List<Token> target) {
        List<List<Token>> outputs = new ArrayList<>();
        int depth = 0;
        for (int i = 0; i < target.size(); i++) {
            depth += Code.nesting(target.get(i));
            if (depth == 1 && target.get(i).isName() && !target.get(i - 1).is(".")) {
                boolean hasField = i + 2 < target.size() && target.get(i + 1).is(".");
                outputs.add(target.subList(i, i + (hasField ? 3 : 1)));
            }
        }
        return outputs;
    }

    private MatlabValue updated(
            @Nullable MatlabValue old, List<Token> selection, MatlabValue value, Arithmetic arithmetic) {
        if (selection.isEmpty()) {
            return value;
        }
        if (old == null && workspace.fog() != null) {
            throw new Unevaluable(Objects.requireNonNull(workspace.fog()));
        }
        String field = field(selection);
        if (field.isEmpty()) {
            Numbers numbers = old == null ? Numbers.row(List.of()) : arithmetic.numbers(old);
            Expr element = arithmetic.scalar(value);
            return arithmetic.replace(numbers, new MatlabEvaluator(selection, arithmetic).argumentList(), element);
        }
        Map<String, MatlabValue> fields = new HashMap<>();
        if (old != null) {
            if (!(Arithmetic.known(old) instanceof MatlabValue.Fields structure)) {
                throw arithmetic.cannot("only a structure has fields");
            }
            workspace.make(structure.fields().size() / 4.0, arithmetic.location());
            fields.putAll(structure.fields());
        }
        if (selection.size() > Limits.NESTING) {
            throw arithmetic.cannot("structures are nested too deeply");
        }
        fields.put(field, updated(fields.get(field), selection.subList(2, selection.size()), value, arithmetic));
        return new MatlabValue.Fields(fields);
    }

    private static String field(List<Token> selection) {
        return selection.size() >= 2
                        && selection.get(0).is(".")
                        && selection.get(1).isName()
                ? selection.get(1).text()
                : "";
    }

    private void edit(String structure, List<Token> selection, MatlabValue value, Arithmetic arithmetic) {
        String field = field(selection);
        String path = field.isEmpty() ? structure : structure + "." + field;
        Location location = arithmetic.location();
        if (session.readsEstimation() && structure.equals("options_") && Effects.isEstimationOption(field)) {
            throw arithmetic.cannot(path + " cannot be edited; give it as an option of estimation");
        }
        if (structure.equals("oo_") && field.endsWith("_simul")) {
            session.noteEditOfPaths(new UnknownCause(
                    "Dynare's " + path + " cannot be edited; give the values in histval, endval or shocks", location));
        }
        if (Effects.isIdle(structure, field) || (path.equals("options_.qz_criterium") && isDefaultCriterium(value))) {
            session.passOver(location);
        } else if (path.equals("M_.params")) {
            editParameters(selection.subList(2, selection.size()), value, arithmetic);
        } else if (structure.equals("options_") && (Effects.isValuedOption(field) || Effects.isFlagOption(field))) {
            editOption(field, value, arithmetic);
        } else {
            throw arithmetic.cannot("Dynare's " + path + " cannot be edited");
        }
    }

    private static boolean isDefaultCriterium(MatlabValue value) {
        return value.equals(Numbers.scalar(DEFAULT_QZ_CRITERIUM));
    }

    /** {@code M_.params(i) = x} leaves the variable of the parameter's name as it was. */
    private void editParameters(List<Token> index, MatlabValue value, Arithmetic arithmetic) {
        List<Declaration> parameters = workspace.parameters();
        List<MatlabValue> indices = new MatlabEvaluator(index, arithmetic).argumentList();
        if (indices.size() != 1) {
            throw arithmetic.cannot("M_.params takes one index");
        }
        int at = arithmetic.offset(arithmetic.scalar(indices.get(0)), parameters.size());
        session.setParameter(parameters.get(at).symbol(), () -> arithmetic.scalar(value), false, arithmetic.location());
    }

    private void editOption(String field, MatlabValue value, Arithmetic arithmetic) {
        double number = arithmetic.constant(value);
        if (Effects.isValuedOption(field)) {
            String text = number == (int) number ? Integer.toString((int) number) : Double.toString(number);
            session.setOption(new Statement.Option(field, List.of(text), arithmetic.location()));
        } else if (number != 0) {
            session.setOption(new Statement.Option(field, List.of(), arithmetic.location()));
        } else if (field.equals("loglinear") || field.equals("relative_irf")) {
            throw arithmetic.cannot("options_." + field + " cannot be switched off");
        } else {
            session.passOver(arithmetic.location());
        }
    }
}
