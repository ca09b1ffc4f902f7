package io.saddlepath.engine.estimation;

import io.saddlepath.engine.linalg.Matrices;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.apache.commons.rng.UniformRandomProvider;
import org.ejml.data.DMatrixRMaj;

/** An approximation to a posterior, in {@link FreeCoordinates}. Its parts' weights sum to 1. */
public record StudentMixture(List<Student> parts) {
    private static final int MOST_PARTS = 12;
    private static final int PASSES = 5;

    public StudentMixture {
        double total = parts.stream().mapToDouble(Student::weight).sum();
        parts = Math.abs(total - 1) < 1e-9
                ? List.copyOf(parts)
                : parts.stream()
                        .map(part -> new Student(part.weight() / total, part.mean(), part.scatter()))
                        .toList();
    }

    double logDensity(double[] point) {
        return logSum(terms(point));
    }

    static double logSum(double[] logs) {
        double top = Arrays.stream(logs).max().orElseThrow();
        return Double.isFinite(top)
                ? top
                        + StrictMath.log(Arrays.stream(logs)
                                .map(log -> StrictMath.exp(log - top))
                                .sum())
                : top;
    }

    private double[] terms(double[] point) {
        return parts.stream()
                .mapToDouble(part -> part.logDensity(part.distance(point)))
                .toArray();
    }

    /** The probability that a point comes from each part. */
    private double[] shares(double[] point) {
        double[] terms = terms(point);
        double total = logSum(terms);
        return Arrays.stream(terms).map(term -> StrictMath.exp(term - total)).toArray();
    }

    double[] draw(UniformRandomProvider random) {
        return choose(parts.stream().mapToDouble(Student::weight).toArray(), random)
                .draw(random);
    }

    /** A step within a part that the point may have come from, and so reversible with respect to the mixture. */
    double[] step(double[] from, double length, UniformRandomProvider random) {
        return choose(shares(from), random).step(from, length, random);
    }

    private Student choose(double[] probabilities, UniformRandomProvider random) {
        double rest = random.nextDouble();
        int k = 0;
        while (k < probabilities.length - 1 && rest >= probabilities[k]) {
            rest -= probabilities[k++];
        }
        return parts.get(k);
    }

    /**
     * Fitted to draws by expectation and maximisation (Peel and McLachlan, 2000), with as many parts as they can tell
     * apart. Each part is shrunk towards what it was, so one that the chains have not visited stays in place.
     *
     * @param effective how many independent draws these are worth
     */
    public StudentMixture refitted(List<double[]> draws, double effective) {
        int n = draws.get(0).length;
        StudentMixture before = this;
        if (parts.size() < Math.min(MOST_PARTS, effective / (2.0 * n + 50))) {
            before = split(draws);
        }
        StudentMixture fitted = before;
        List<Student> anchors = before.parts;
        for (int pass = 0; pass < PASSES; pass++) {
            StudentMixture last = fitted;
            List<double[]> shares = draws.parallelStream().map(last::shares).toList();
            fitted = new StudentMixture(IntStream.range(0, anchors.size())
                    .parallel()
                    .mapToObj(k -> last.fitted(k, anchors.get(k), draws, shares, effective / draws.size()))
                    .toList());
        }
        // A chain sticks where the proposal is too thin, so light parts get more than their share.
        return new StudentMixture(fitted.parts.stream()
                .map(part -> new Student(StrictMath.pow(part.weight(), 0.7), part.mean(), part.scatter()))
                .toList());
    }

    private Student fitted(int k, Student anchor, List<double[]> draws, List<double[]> shares, double worth) {
        Student part = parts.get(k);
        double[] centre = anchor.mean();
        int n = centre.length;
        double count = 0;
        double mass = 1;
        double[] shift = new double[n];
        DMatrixRMaj apart = new DMatrixRMaj(n, draws.size());
        for (int t = 0; t < draws.size(); t++) {
            double[] draw = draws.get(t);
            double share = worth * shares.get(t)[k];
            double weight = share * (part.degrees() + n) / (part.degrees() + part.distance(draw));
            count += share;
            mass += weight;
            for (int i = 0; i < n; i++) {
                shift[i] += weight * (draw[i] - centre[i]);
                apart.unsafe_set(i, t, Math.sqrt(weight) * (draw[i] - centre[i]));
            }
        }
        DMatrixRMaj moved = Matrices.scaled(1 / mass, Matrices.column(shift));
        DMatrixRMaj squares = Matrices.minus(
                Matrices.timesTransposed(apart, apart), Matrices.scaled(mass, Matrices.timesTransposed(moved, moved)));
        double anchoring = n + 2 + n * n / 8.0;

        return new Student(
                count / (worth * draws.size()) + 0.003,
                Matrices.plus(Matrices.column(centre), moved).data,
                Matrices.scaled(
                        1 / (count + anchoring), Matrices.plus(squares, Matrices.scaled(anchoring, anchor.scatter()))));
    }

    /** Adds a wider part in the tail of the part and the coordinate that leave most skewness unexplained. */
    private StudentMixture split(List<double[]> draws) {
        int n = draws.get(0).length;
        List<double[]> shares = draws.parallelStream().map(this::shares).toList();
        int worst = 0;
        double most = 0;
        for (int at = 0; at < parts.size() * n; at++) {
            Student part = parts.get(at / n);
            double mean = part.mean()[at % n];
            double deviation = Math.sqrt(part.scatter().get(at % n, at % n));
            double cubes = 0;
            for (int t = 0; t < draws.size(); t++) {
                double z = (draws.get(t)[at % n] - mean) / deviation;
                cubes += shares.get(t)[at / n] * z * z * z;
            }
            if (Math.abs(cubes) > Math.abs(most)) {
                most = cubes;
                worst = at;
            }
        }
        List<Student> more = new ArrayList<>(parts);
        Student part = parts.get(worst / n);
        DMatrixRMaj along = Matrices.scaled(
                (most < 0 ? -1 : 1) / Math.sqrt(part.scatter().get(worst % n, worst % n)),
                Matrices.columns(part.scatter(), worst % n));
        more.add(new Student(
                part.weight() / 4,
                Matrices.plus(Matrices.column(part.mean()), Matrices.scaled(1.5, along)).data,
                Matrices.plus(part.scatter(), Matrices.timesTransposed(along, along))));
        return new StudentMixture(more);
    }
}
