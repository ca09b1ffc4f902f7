package io.saddlepath.report.chart;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;

/** A range with ticks at round numbers. */
record Axis(double low, double high, boolean logarithmic, List<BigDecimal> ticks) {
    /** The least range of whole steps of 1, 2 or 5 times a power of ten that holds both ends. */
    static Axis around(double least, double most) {
        if (!(most - least > Math.max(1e-290, 1e-9 * Math.abs(most)))) {
            double margin = Math.abs(most) < 1e-280 ? 1 : Math.abs(most) / 10;
            return around(least - margin, most + margin);
        }
        double rough = most / 5.5 - least / 5.5;
        int exponent = (int) Math.floor(Math.log10(rough));
        double leading = rough / Math.pow(10, exponent);
        int multiple = leading <= 1.001 ? 1 : leading <= 2.001 ? 2 : leading <= 5.001 ? 5 : 10;
        BigDecimal step = BigDecimal.valueOf(multiple, -exponent).stripTrailingZeros();
        // A line may overshoot by a fiftieth of a step, which saves a whole empty step.
        long first = (long) Math.floor(least / step.doubleValue() + 0.02);
        long last = (long) Math.ceil(most / step.doubleValue() - 0.02);
        List<BigDecimal> ticks = new ArrayList<>();
        for (long i = first; i <= last; i++) {
            ticks.add(step.multiply(BigDecimal.valueOf(i)));
        }
        return new Axis(first * step.doubleValue(), last * step.doubleValue(), false, ticks);
    }

    /** From one end to the other, with the round numbers in between. */
    static Axis between(double least, double most) {
        Axis round = around(least, most);
        double slack = 1e-9 * (most - least);
        List<BigDecimal> inside = round.ticks.stream()
                .filter(tick -> tick.doubleValue() >= least - slack && tick.doubleValue() <= most + slack)
                .toList();
        return inside.size() < 2 ? round : new Axis(least, most, false, inside);
    }

    /** Periods from the first, with ticks at whole ones. */
    static Axis periods(int count) {
        List<BigDecimal> ticks = new ArrayList<>(List.of(BigDecimal.ONE));
        for (BigDecimal tick : around(0, Math.max(5, count)).ticks) {
            if (tick.doubleValue() > 1 && tick.doubleValue() <= count) {
                ticks.add(tick);
            }
        }
        return new Axis(1, Math.max(2, count), false, ticks);
    }

    /** Powers of ten around positive values. */
    static Axis powers(double least, double most) {
        int first = (int) Math.floor(Math.log10(least));
        int last = (int) Math.ceil(Math.log10(most));
        List<BigDecimal> ticks = new ArrayList<>();
        for (int power = first; power <= last; power += 1 + (last - first) / 7) {
            ticks.add(BigDecimal.valueOf(1, -power));
        }
        return new Axis(Math.pow(10, first), Math.pow(10, last), true, ticks);
    }

    /** From 0 at the low end to 1 at the high. */
    double share(double value) {
        return logarithmic
                ? (Math.log(value) - Math.log(low)) / (Math.log(high) - Math.log(low))
                : (value - low) / (high - low);
    }

    String label(BigDecimal tick) {
        if (tick.signum() == 0) {
            return "0";
        }
        double size = logarithmic ? tick.doubleValue() : Math.max(Math.abs(low), Math.abs(high));
        if (size >= 1e-4 && size < 1e7) {
            return tick.toPlainString().replace('-', '−');
        }
        int exponent = tick.precision() - tick.scale() - 1;
        return (tick.scaleByPowerOfTen(-exponent).stripTrailingZeros().toPlainString() + "e" + exponent)
                .replace('-', '−');
    }
}
