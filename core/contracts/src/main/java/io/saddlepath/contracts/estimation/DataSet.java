package io.saddlepath.contracts.estimation;

import io.saddlepath.contracts.ContentHash;
import io.saddlepath.contracts.InvalidInputException;
import io.saddlepath.contracts.Json;
import io.saddlepath.contracts.internal.Fields;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/**
 * Time series of equal length.
 *
 * @param periods a label for each period, such as {@code 1399Q4}; empty if they are only numbered
 * @param series values by name; a null is a gap
 */
public record DataSet(List<String> periods, Map<String, List<@Nullable Double>> series) {
    public static final int MAX_VALUES = 500_000;

    public DataSet {
        periods = Fields.list("periods", periods);
        periods.forEach(period -> Fields.label("periods", period));
        Map<String, List<@Nullable Double>> copy = new LinkedHashMap<>();
        Fields.map("series", series).forEach((name, values) -> {
            Fields.label("series." + name, name);
            if (values.stream().anyMatch(value -> value != null && !Double.isFinite(value))) {
                throw new InvalidInputException("series." + name, "a value is a finite number, or null for a gap");
            }
            copy.put(name, Collections.unmodifiableList(new ArrayList<@Nullable Double>(values)));
        });
        series = Collections.unmodifiableMap(copy);
        int length = series.values().stream().mapToInt(List::size).max().orElse(0);
        if (length == 0 || (long) length * series.size() > MAX_VALUES) {
            throw new InvalidInputException("series", "a data set has from 1 to " + MAX_VALUES + " values");
        }
        if (series.values().stream().anyMatch(values -> values.size() != length)
                || (!periods.isEmpty() && periods.size() != length)) {
            throw new InvalidInputException("series", "every series has one value, or null, for each period");
        }
    }

    public int length() {
        return series.values().iterator().next().size();
    }

    /** Identifies the content, whatever the order of the series and the file that they came from. */
    public String hash() {
        return ContentHash.of(Json.write(new DataSet(periods, new TreeMap<>(series))));
    }
}
