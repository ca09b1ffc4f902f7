package io.saddlepath.contracts.registry;

import io.saddlepath.contracts.ContentHash;
import io.saddlepath.contracts.InvalidInputException;
import io.saddlepath.contracts.estimation.DataSet;
import io.saddlepath.contracts.estimation.PosteriorDraws;
import io.saddlepath.contracts.internal.Fields;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/**
 * Where tasks find models and calibrations: the registry, or local files.
 *
 * <p>An unknown reference is an {@link InvalidInputException}. Any other exception means that a retry may succeed.
 */
public interface Catalog {
    PinnedModel model(String reference);

    PinnedCalibration calibration(String reference);

    /** A data set that has at least the named series. */
    default PinnedData data(String reference, List<String> series) {
        throw new InvalidInputException("'" + reference + "' cannot be found: this catalog has no data sets");
    }

    /** A data set under a reference that always means these values. */
    record PinnedData(String reference, DataSet values) {}

    /** A model under a reference that always means this text: never {@code latest}. */
    record PinnedModel(String reference, String hash, ModelSource source) {}

    /** A calibration under a reference that always means these values: never {@code latest}. An estimated one has its draws. */
    record PinnedCalibration(
            String reference,
            Map<String, Double> values,
            @Nullable PosteriorDraws posterior) {
        public PinnedCalibration {
            values = Fields.numbers("values", values);
        }

        public PinnedCalibration(String reference, Map<String, Double> values) {
            this(reference, values, null);
        }

        /** Identifies the numbers, whatever their order and wherever they are kept. */
        public String valuesHash() {
            List<String> parts = new ArrayList<>();
            // Hexadecimal, because the decimal spelling of a double differs between Java releases.
            new TreeMap<>(values)
                    .forEach((name, value) -> Collections.addAll(parts, name, Double.toHexString(value + 0.0)));
            return ContentHash.ofParts(parts);
        }
    }
}
