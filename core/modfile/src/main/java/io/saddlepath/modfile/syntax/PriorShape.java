package io.saddlepath.modfile.syntax;

import java.util.Arrays;
import java.util.Locale;
import java.util.Optional;

/** The families of priors in {@code estimated_params}. */
public enum PriorShape {
    BETA,
    GAMMA,
    NORMAL,
    UNIFORM,
    /** Of a standard deviation whose square is inverse gamma. */
    INV_GAMMA1,
    INV_GAMMA2,
    WEIBULL;

    /** The shape that a keyword such as {@code beta_pdf} names. */
    public static Optional<PriorShape> named(String keyword) {
        return Arrays.stream(values())
                .filter(shape -> keyword.equalsIgnoreCase(shape.label() + "_pdf")
                        || keyword.equalsIgnoreCase(shape.name() + "_pdf"))
                .findFirst();
    }

    public String label() {
        return this == INV_GAMMA1 ? "inv_gamma" : name().toLowerCase(Locale.ROOT);
    }
}
