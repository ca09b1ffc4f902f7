package io.saddlepath.engine.foresight;

import io.saddlepath.engine.model.DatedEquations;
import io.saddlepath.engine.model.EquationSet;
import io.saddlepath.engine.symbolic.Input;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;

/** Which variable, at which date, each equation of a period reads. */
final class Incidence {
    /** For each derivative by a variable: its place among the partials, its equation, the variable and its date. */
    final int[] partials;

    final int[] equationOf;
    final int[] variableOf;
    final int[] dateOf;

    /** For each variable, its longest lag and lead. */
    final int[] lags;

    final int[] leads;
    final int longestLag;
    final int longestLead;

    Incidence(DatedEquations dated) {
        List<EquationSet.Partial> all = dated.equations().partials();
        partials = IntStream.range(0, all.size())
                .filter(k -> all.get(k).input().kind() == Input.Kind.ENDOGENOUS)
                .toArray();
        equationOf = Arrays.stream(partials).map(k -> all.get(k).equation()).toArray();
        variableOf =
                Arrays.stream(partials).map(k -> all.get(k).input().index()).toArray();
        dateOf = Arrays.stream(partials).map(k -> all.get(k).input().lead()).toArray();
        lags = new int[dated.model().layout().variables()];
        leads = new int[lags.length];
        for (Input input : dated.inputs()) {
            if (input.kind() == Input.Kind.ENDOGENOUS) {
                lags[input.index()] = Math.max(lags[input.index()], -input.lead());
                leads[input.index()] = Math.max(leads[input.index()], input.lead());
            }
        }
        longestLag = Arrays.stream(lags).max().orElse(0);
        longestLead = Arrays.stream(leads).max().orElse(0);
    }

    int variables() {
        return lags.length;
    }

    /** How many unknowns the equations of one period can hold. */
    int width() {
        return variables() + Arrays.stream(lags).sum() + Arrays.stream(leads).sum();
    }
}
