package io.saddlepath.engine.foresight;

import io.saddlepath.engine.diagnosis.Cancellation;
import io.saddlepath.engine.foresight.StackedSystem.Slopes;
import io.saddlepath.engine.linalg.Rows;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * Solves for the Newton step one period at a time (Laffargue 1990; Boucekkine 1995; Juillard 1996). With x(t) the
 * variables that are still read with a lag after period t, and f(t) those already read with a lead,
 *
 * <pre>x(t) = G(t) f(t) + g(t)</pre>
 *
 * follows from the equations of period t and the same relation for t - 1. Every period has the same pattern, so a few
 * {@link PivotPlan}s serve them all. It gives no step where a period's block is nearly singular or G grows large, which
 * leaves those cases, and every verdict of singularity, to {@link FrontalElimination}. Not thread-safe.
 *
 * <p>A period's columns are its variables, their lags, their leads, and 1 for the constant. Its rows are its equations,
 * the relation for t - 1, and a row of the identity for each element of x(t), which elimination turns into the next
 * relation. Each variable is measured in units of its terminal level, if that is above 1.
 */
final class BlockElimination {
    private static final double LARGEST_RESPONSE = 1e6;
    private static final int PLANS_KEPT = 8;

    /** A search for pivots takes about as long as the frontal method does for this many periods. */
    private static final int PERIODS_PER_SEARCH = 10;

    private static final int FIRST_SEARCHES = 10;

    /** A search holds a number for each row and column. */
    private static final int WIDEST = 4000;

    /** A plan, and for each entry of the relation the slot in which it leaves the next one. */
    @SuppressWarnings("ArrayRecordComponent") // Never compared.
    private record Plan(PivotPlan pivots, int[] relation) {}

    private final Incidence incidence;
    private final int variables;
    private final int square;
    private final int constant;
    private final int[] lagStarts;
    private final int[] leadStarts;

    /** For each column but the constant's, that of the same unknown a period earlier or later; -1 if it has none. */
    private final int[] earlier;

    private final int[] later;

    /** The entries that the relation may have: each one's lag, and its column in the period that reads it. */
    private int[] relationRows = {};

    private int[] relationColumns = {};
    private double[] relation = {};

    private final List<Plan> plans = new ArrayList<>();
    private double[] values = {};
    private double[][] kept = {};
    private double searchesLeft = FIRST_SEARCHES;

    BlockElimination(Incidence incidence) {
        this.incidence = incidence;
        variables = incidence.variables();
        square = variables + Arrays.stream(incidence.lags).sum();
        constant = incidence.width();
        lagStarts = new int[variables];
        leadStarts = new int[variables];
        earlier = new int[constant];
        later = new int[constant];
        for (int i = 0, lag = variables, lead = square; i < variables; i++) {
            lagStarts[i] = lag;
            leadStarts[i] = lead;
            lag += incidence.lags[i];
            lead += incidence.leads[i];
            for (int date = -incidence.lags[i]; date <= incidence.leads[i]; date++) {
                earlier[column(i, date)] = date < incidence.leads[i] ? column(i, date + 1) : -1;
                later[column(i, date)] = date > -incidence.lags[i] ? column(i, date - 1) : -1;
            }
        }
    }

    private int column(int variable, int date) {
        return date == 0 ? variable : date < 0 ? lagStarts[variable] - date - 1 : leadStarts[variable] + date - 1;
    }

    /** The step that takes the linearised residuals to zero, with a row for each variable. */
    Optional<double[][]> step(Slopes slopes, double[][] residuals) {
        int periods = slopes.course().periods();
        // Searches for pivots are paid for by the periods solved, so at worst they cost as much as the frontal method.
        searchesLeft += (double) periods / PERIODS_PER_SEARCH;
        if (constant > WIDEST) {
            return Optional.empty();
        }
        double[] units = new double[variables];
        Arrays.setAll(units, i -> Math.max(1, Math.abs(slopes.course().terminal(i))));
        if (kept.length < periods) {
            int had = kept.length;
            kept = Arrays.copyOf(kept, periods);
            Arrays.fill(kept, had, periods, new double[0]);
        }
        Arrays.fill(relation, 0);
        PivotPlan[] used = new PivotPlan[periods];
        for (int t = 0; t < periods; t++) {
            Cancellation.check();
            Plan plan = eliminate(slopes, residuals, units, t);
            if (plan == null || !takeRelation(plan.relation())) {
                return Optional.empty();
            }
            used[t] = plan.pivots();
        }
        return substituteBack(used, units);
    }

    private @Nullable Plan eliminate(Slopes slopes, double[][] residuals, double[] units, int t) {
        for (int tried = 0; ; tried++) {
            boolean searched = tried >= plans.size();
            if (searched && !search(slopes, residuals, units, t)) {
                return null;
            }
            Plan plan = plans.get(searched ? 0 : tried);
            if (kept[t].length < plan.pivots().kept()) {
                kept[t] = new double[plan.pivots().kept() * 9 / 8];
            }
            if (plan.pivots().eliminate(values, load(slopes, residuals, units, t), kept[t])) {
                if (!searched && tried > 0) {
                    plans.add(0, plans.remove(tried));
                }
                return plan;
            }
            if (searched) {
                return null;
            }
        }
    }

    /** Puts the period's entries in their slots, and gives their number. {@link #entries} has the same order. */
    private int load(Slopes slopes, double[][] residuals, double[] units, int t) {
        double[][] sizes = slopes.sizes();
        double[][] derivatives = slopes.derivatives();
        int[] partials = incidence.partials;
        // Each equation's slot first holds the reciprocal of its size.
        for (int i = 0; i < variables; i++) {
            values[i] = 1 / sizes[i][t];
        }
        int earliest = -t;
        int latest = sizes[0].length - 1 - t;
        for (int k = 0; k < partials.length; k++) {
            int date = incidence.dateOf[k];
            values[variables + k] = date < earliest || date > latest
                    ? 0
                    : derivatives[partials[k]][t] * values[incidence.equationOf[k]] * units[incidence.variableOf[k]];
        }
        for (int i = 0; i < variables; i++) {
            values[i] *= residuals[i][t];
        }
        int ones = variables + partials.length;
        int first = ones + 2 * (square - variables);
        Arrays.fill(values, ones, first, 1);
        System.arraycopy(relation, 0, values, first, relation.length);
        return first + relation.length;
    }

    private PivotSearch entries() {
        PivotSearch search = new PivotSearch(square, 2 * square - variables, constant + 1);
        int slot = 0;
        for (int i = 0; i < variables; i++) {
            search.add(i, constant, values[slot++]);
        }
        for (int k = 0; k < incidence.partials.length; k++) {
            search.add(incidence.equationOf[k], column(incidence.variableOf[k], incidence.dateOf[k]), values[slot++]);
        }
        for (int lag = variables; lag < square; lag++) {
            search.add(lag, lag, values[slot++]);
            search.add(square + lag - variables, earlier[lag], values[slot++]);
        }
        for (int k = 0; k < relation.length; k++) {
            search.add(relationRows[k], relationColumns[k], values[slot++]);
        }
        return search;
    }

    /** Puts a plan for this period first. If it leaves entries that the relation lacks, they are added for all plans. */
    private boolean search(Slopes slopes, double[][] residuals, double[] units, int t) {
        while (searchesLeft >= 1) {
            searchesLeft--;
            reserve(2 * square + incidence.partials.length + relation.length);
            load(slopes, residuals, units, t);
            PivotPlan pivots = entries().plan().orElse(null);
            if (pivots == null) {
                return false;
            }
            int before = relation.length;
            int[] slots = slotsOfRelation(pivots);
            if (relation.length == before) {
                reserve(pivots.slots());
                plans.add(0, new Plan(pivots, slots));
                plans.subList(Math.min(PLANS_KEPT, plans.size()), plans.size()).clear();
                return true;
            }
            plans.clear();
        }
        return false;
    }

    private void reserve(int slots) {
        values = values.length < slots ? new double[slots] : values;
    }

    /** -1 for an entry that the plan leaves zero. The relation gains those that it lacks. */
    private int[] slotsOfRelation(PivotPlan pivots) {
        int[][] entries = new int[square - variables][constant + 1];
        int count = relation.length;
        for (int k = 0; k < count; k++) {
            entries[relationRows[k] - variables][relationColumns[k]] = k + 1;
        }
        int[] rest = pivots.rest();
        int[] slots = new int[count + rest.length / 3];
        Arrays.fill(slots, -1);
        int[] rows = Arrays.copyOf(relationRows, slots.length);
        int[] columns = Arrays.copyOf(relationColumns, slots.length);
        for (int k = 0; k < rest.length; k += 3) {
            int lag = rest[k] - square;
            int column = rest[k + 1] == constant ? constant : later[rest[k + 1]];
            int entry = entries[lag][column] == 0 ? count++ : entries[lag][column] - 1;
            rows[entry] = variables + lag;
            columns[entry] = column;
            slots[entry] = rest[k + 2];
        }
        relationRows = Arrays.copyOf(rows, count);
        relationColumns = Arrays.copyOf(columns, count);
        relation = Arrays.copyOf(relation, count);
        return Arrays.copyOf(slots, count);
    }

    /** What is left in a row of the identity is (G, g), and the next period reads x - G f - g = 0. */
    private boolean takeRelation(int[] slots) {
        for (int k = 0; k < slots.length; k++) {
            relation[k] = slots[k] < 0 ? 0 : -values[slots[k]];
            if (!(Math.abs(relation[k]) <= LARGEST_RESPONSE)) {
                return false;
            }
        }
        return true;
    }

    private Optional<double[][]> substituteBack(PivotPlan[] used, double[] units) {
        double[][] step = Rows.zeros(variables, used.length);
        double[] next = new double[constant + 1];
        double[] unknowns = new double[constant + 1];
        for (int t = used.length - 1; t >= 0; t--) {
            if (!substituteBack(used[t], t, next, unknowns, units, step)) {
                return Optional.empty();
            }
            double[] spare = next;
            next = unknowns;
            unknowns = spare;
        }
        return Optional.of(step);
    }

    private boolean substituteBack(
            PivotPlan plan, int t, double[] next, double[] unknowns, double[] units, double[][] step) {
        for (int lead = square; lead < constant; lead++) {
            unknowns[lead] = next[later[lead]];
        }
        unknowns[constant] = 1;
        plan.substituteBack(kept[t], unknowns);
        double sum = 0;
        for (int i = 0; i < variables; i++) {
            step[i][t] = unknowns[i] * units[i];
            sum += unknowns[i];
        }
        return Double.isFinite(sum);
    }
}
