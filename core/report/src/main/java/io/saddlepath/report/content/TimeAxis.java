package io.saddlepath.report.content;

import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

/** Places periods on an axis. */
public final class TimeAxis {
    private static final Pattern QUARTER_OR_MONTH = Pattern.compile("(\\d{4})([QM])(\\d{1,2})");

    private TimeAxis() {}

    /** Years with their fractions, or the periods' own numbers. */
    public static List<Double> of(List<String> periods) {
        return IntStream.range(0, periods.size())
                .mapToObj(t -> {
                    Matcher dated = QUARTER_OR_MONTH.matcher(periods.get(t));
                    if (dated.matches()) {
                        return Integer.parseInt(dated.group(1))
                                + (Integer.parseInt(dated.group(3)) - 1)
                                        / (dated.group(2).equals("Q") ? 4.0 : 12.0);
                    }
                    return periods.get(t).matches("\\d{1,9}") ? Double.parseDouble(periods.get(t)) : t + 1.0;
                })
                .toList();
    }
}
