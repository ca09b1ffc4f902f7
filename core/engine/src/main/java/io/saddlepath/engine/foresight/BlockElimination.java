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
 * <p>Far from the shocks, a period's block hardly differs from the one before. It then shares that one's factors, which
 * makes the step exact for slopes that are off by no more than the caller allows.
 *
 * <p>A period's columns are its variables, their lags and their leads. Its rows are its equations, the relation for
 * t - 1, and a row of the identity for each element of x(t), which elimination turns into the next relation. Each variable
 * is measured in units of its terminal level, if that is above 1.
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

    @SuppressWarnings("ArrayRecordComponent")
    private record Factors(PivotPlan pivots, double[] rows) {}

    private final Incidence incidence;
    private final int variables;
    private final int square;
    private final int width;
    private final int[] lagStarts;
    private final int[] leadStarts;

    /** For each column, that of the same unknown a period earlier or later; -1 if it has none. */
    private final int[] earlier;

    private final int[] later;

    /** The entries that the relation may have: each one's lag, and its column in the period that reads it. */
    private int[] relationRows = {};

    private int[] relationColumns = {};

    /** A period's entries: the derivatives, two ones for each lag, and from {@link #firstRelation} on the relation. */
    private double[] entries;

    private final int firstRelation;

    /** The entries that were last factorised, and the slots in which that was done. */
    private double[] factorised = {};

    private double[] values = {};

    private final List<Plan> plans = new ArrayList<>();

    /** Room for the factors, and for each period's constants, which every step uses again. */
    private final List<double[]> kept = new ArrayList<>();

    private final List<double[]> constants = new ArrayList<>();
    private double[][] step = {};
    private double searchesLeft = FIRST_SEARCHES;

    BlockElimination(Incidence incidence) {
        this.incidence = incidence;
        variables = incidence.variables();
        square = variables + Arrays.stream(incidence.lags).sum();
        width = incidence.width();
        firstRelation = incidence.partials.length + 2 * (square - variables);
        entries = new double[firstRelation];
        Arrays.fill(entries, incidence.partials.length, firstRelation, 1);
        lagStarts = new int[variables];
        leadStarts = new int[variables];
        earlier = new int[width];
        later = new int[width];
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

    /**
     * The step that takes the linearised residuals to zero, with a row for each variable. The next call overwrites it.
     *
     * @param slack by how much a slope may be off, as a share of its equation's terms
     */
    Optional<double[][]> step(Slopes slopes, double[][] residuals, double slack) {
        int periods = slopes.course().periods();
        // Searches for pivots are paid for by the periods solved, so at worst they cost as much as the frontal method.
        searchesLeft += (double) periods / PERIODS_PER_SEARCH;
        if (width > WIDEST) {
            return Optional.empty();
        }
        double[] units = new double[variables];
        Arrays.setAll(units, i -> Math.max(1, Math.abs(slopes.course().terminal(i))));
        while (constants.size() < periods) {
            constants.add(new double[square]);
        }
        Arrays.fill(entries, firstRelation, entries.length, 0);
        double[] scales = new double[variables];
        double[] sides = new double[2 * square - variables];
        Factors[] used = new Factors[periods];
        for (int t = 0, fresh = 0; t < periods; t++) {
            Cancellation.check();
            loadSides(slopes.sizes(), residuals, t, scales, sides);
            load(slopes.derivatives(), t, scales, units);
            if (t < incidence.longestLag || t >= periods - incidence.longestLead) {
                dropGiven(-t, periods - 1 - t);
            }
            Factors factors = t > 0 && isNear(entries, factorised, slack) ? used[t - 1] : factorise(fresh++);
            if (factors == null) {
                return Optional.empty();
            }
            factors.pivots().substituteForward(values, sides, constants.get(t));
            used[t] = factors;
        }
        return substituteBack(used, units);
    }

    /** Each row's constant. What elimination left in a row of the identity is g, and the relation has -g. */
    private void loadSides(double[][] sizes, double[][] residuals, int t, double[] scales, double[] sides) {
        for (int i = 0; i < scales.length; i++) {
            scales[i] = 1 / sizes[i][t];
            sides[i] = scales[i] * residuals[i][t];
        }
        for (int lag = variables, left = square; lag < square; lag++, left++) {
            sides[lag] = -sides[left];
            sides[left] = 0;
        }
    }

    private void load(double[][] derivatives, int t, double[] scales, double[] units) {
        int[] partials = incidence.partials;
        int[] equations = incidence.equationOf;
        int[] unknowns = incidence.variableOf;
        for (int k = 0; k < partials.length; k++) {
            entries[k] = derivatives[partials[k]][t] * scales[equations[k]] * units[unknowns[k]];
        }
    }

    /** A variable's value outside these dates is given. */
    private void dropGiven(int earliest, int latest) {
        for (int k = 0; k < incidence.dateOf.length; k++) {
            if (incidence.dateOf[k] < earliest || incidence.dateOf[k] > latest) {
                entries[k] = 0;
            }
        }
    }

    private static boolean isNear(double[] entries, double[] others, double slack) {
        for (int k = 0; k < entries.length; k++) {
            if (!(Math.abs(entries[k] - others[k]) <= slack * (1 + Math.abs(others[k])))) {
                return false;
            }
        }
        return true;
    }

    /** Factorises the entries in the room of the given number, and puts the next period's relation among them. */
    private @Nullable Factors factorise(int room) {
        if (room == kept.size()) {
            kept.add(new double[0]);
        }
        for (int tried = 0; ; tried++) {
            boolean searched = tried >= plans.size();
            if (searched && !search()) {
                return null;
            }
            Plan plan = plans.get(searched ? 0 : tried);
            if (kept.get(room).length < plan.pivots().kept()) {
                kept.set(room, new double[plan.pivots().kept() * 9 / 8]);
            }
            if (plan.pivots().eliminate(entries, values, kept.get(room))) {
                if (!searched && tried > 0) {
                    plans.add(0, plans.remove(tried));
                }
                System.arraycopy(entries, 0, factorised, 0, entries.length);
                return takeRelation(plan.relation()) ? new Factors(plan.pivots(), kept.get(room)) : null;
            }
            if (searched) {
                return null;
            }
        }
    }

    private PivotSearch matrix() {
        PivotSearch search = new PivotSearch(square, 2 * square - variables, width);
        int slot = 0;
        for (int k = 0; k < incidence.partials.length; k++) {
            search.add(incidence.equationOf[k], column(incidence.variableOf[k], incidence.dateOf[k]), entries[slot++]);
        }
        for (int lag = variables; lag < square; lag++) {
            search.add(lag, lag, entries[slot++]);
            search.add(square + lag - variables, earlier[lag], entries[slot++]);
        }
        for (int k = 0; k < relationRows.length; k++) {
            search.add(relationRows[k], relationColumns[k], entries[slot++]);
        }
        return search;
    }

    /** Puts a plan for this period first. If it leaves entries that the relation lacks, they are added for all plans. */
    private boolean search() {
        while (searchesLeft >= 1) {
            searchesLeft--;
            PivotPlan pivots = matrix().plan().orElse(null);
            if (pivots == null) {
                return false;
            }
            int before = entries.length;
            int[] slots = slotsOfRelation(pivots);
            if (entries.length == before) {
                values = values.length < pivots.slots() ? new double[pivots.slots()] : values;
                factorised = new double[entries.length];
                plans.add(0, new Plan(pivots, slots));
                plans.subList(Math.min(PLANS_KEPT, plans.size()), plans.size()).clear();
                return true;
            }
            plans.clear();
        }
        return false;
    }

    /** The relation gains the entries that it lacks. One that the plan leaves zero gets the plan's slot for zero. */
    private int[] slotsOfRelation(PivotPlan pivots) {
        int[][] known = new int[square - variables][width];
        int count = relationRows.length;
        for (int k = 0; k < count; k++) {
            known[relationRows[k] - variables][relationColumns[k]] = k + 1;
        }
        int[] rest = pivots.rest();
        int[] slots = new int[count + rest.length / 3];
        Arrays.fill(slots, pivots.zero());
        int[] rows = Arrays.copyOf(relationRows, slots.length);
        int[] columns = Arrays.copyOf(relationColumns, slots.length);
        for (int k = 0; k < rest.length; k += 3) {
            int lag = rest[k] - square;
            int column = later[rest[k + 1]];
            int entry = known[lag][column] == 0 ? count++ : known[lag][column] - 1;
            rows[entry] = variables + lag;
            columns[entry] = column;
            slots[entry] = rest[k + 2];
        }
        relationRows = Arrays.copyOf(rows, count);
        relationColumns = Arrays.copyOf(columns, count);
        entries = Arrays.copyOf(entries, firstRelation + count);
        return Arrays.copyOf(slots, count);
    }

    /** What is left in a row of the identity is G, and the next period reads x - G f - g = 0. */
    private boolean takeRelation(int[] slots) {
        for (int k = 0; k < slots.length; k++) {
            entries[firstRelation + k] = -values[slots[k]];
            if (!(Math.abs(values[slots[k]]) <= LARGEST_RESPONSE)) {
                return false;
            }
        }
        return true;
    }

    private Optional<double[][]> substituteBack(Factors[] used, double[] units) {
        step = Rows.reused(step, variables, used.length);
        double[] next = new double[width];
        double[] unknowns = new double[width];
        for (int t = used.length - 1; t >= 0; t--) {
            for (int lead = square; lead < width; lead++) {
                unknowns[lead] = next[later[lead]];
            }
            used[t].pivots().substituteBack(used[t].rows(), constants.get(t), unknowns);
            if (!Double.isFinite(store(unknowns, units, step, t))) {
                return Optional.empty();
            }
            double[] spare = next;
            next = unknowns;
            unknowns = spare;
        }
        return Optional.of(step);
    }

    /** Gives the sum of the variables' steps. */
    private static double store(double[] unknowns, double[] units, double[][] step, int t) {
        double sum = 0;
        for (int i = 0; i < units.length; i++) {
            step[i][t] = unknowns[i] * units[i];
            sum += unknowns[i];
        }
        return sum;
    }
}
