package io.saddlepath.modfile.syntax;

import org.jspecify.annotations.Nullable;

/**
 * {@link StrictMath#pow} with a memory. A model's steady-state formulas, residuals and derivatives take the same powers,
 * and so do its regimes. Threads share it without a lock: an entry is immutable, and a lost one is only computed again.
 */
final class RecentPowers {
    private static final int SLOT_BITS = 12;
    /** 2^64 over the golden ratio, whose multiples spread any bits over the leading ones. */
    private static final long SPREAD = 0x9E3779B97F4A7C15L;

    private static final @Nullable Power[] RECENT = new Power[1 << SLOT_BITS];

    /** The arguments are kept as bits, which tell -0.0 from 0.0. */
    private record Power(long base, long exponent, double value) {}

    private RecentPowers() {}

    static double pow(double x, double y) {
        long base = Double.doubleToRawLongBits(x);
        long exponent = Double.doubleToRawLongBits(y);
        int slot = (int) (((base * SPREAD + exponent) * SPREAD) >>> (Long.SIZE - SLOT_BITS));
        Power known = RECENT[slot];
        if (known == null || known.base() != base || known.exponent() != exponent) {
            known = new Power(base, exponent, StrictMath.pow(x, y));
            RECENT[slot] = known;
        }
        return known.value();
    }
}
