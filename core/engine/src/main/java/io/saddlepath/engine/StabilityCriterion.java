package io.saddlepath.engine;

import io.saddlepath.engine.diagnosis.Phrases;
import io.saddlepath.engine.linalg.Root;
import io.saddlepath.engine.perturbation.FirstOrder;
import io.saddlepath.modfile.Location;
import io.saddlepath.modfile.ModFileException;
import io.saddlepath.modfile.syntax.Statement;
import io.saddlepath.modfile.text.Scanning;
import java.util.List;
import java.util.Optional;

/**
 * A file's {@code qz_criterium} c: a root above c is unstable, and one between 2 - c and c is a unit root. The solver
 * always uses its own limit, so another is accepted only where both sort every root alike.
 */
record StabilityCriterion(double limit, Location location) {
    static Optional<StabilityCriterion> in(List<Statement.Option> options) {
        Statement.Option last = null;
        for (Statement.Option option : options) {
            last = option.name().equals("qz_criterium") ? option : last;
        }
        return Optional.ofNullable(last)
                .map(option -> new StabilityCriterion(
                        Scanning.signedNumber(String.join(" ", option.values()))
                                .orElseThrow(
                                        () -> new ModFileException(option.location(), "qz_criterium takes a number")),
                        option.location()));
    }

    void requireSameVerdict(List<Root> roots) {
        for (Root root : roots) {
            if (sort(root.modulus(), limit) != sort(root.modulus(), FirstOrder.STABILITY_LIMIT)) {
                throw new ModFileException(
                        location,
                        "qz_criterium is not supported where it matters, as it does for the root of modulus "
                                + Phrases.number(root.modulus()) + ": roots up to 1.000001 always count as stable");
            }
        }
    }

    /** 1 for an unstable root, 0 for a unit root, and -1 for a stable one. */
    private static int sort(double modulus, double limit) {
        return modulus > limit ? 1 : modulus > 2 - limit ? 0 : -1;
    }
}
