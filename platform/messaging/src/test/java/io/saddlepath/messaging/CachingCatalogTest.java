package io.saddlepath.messaging;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.saddlepath.contracts.InvalidInputException;
import io.saddlepath.contracts.registry.Catalog;
import io.saddlepath.contracts.registry.ModelSource;
import io.saddlepath.contracts.registry.VersionReference;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.junit.jupiter.api.Test;

class CachingCatalogTest {
    private final List<String> asked = new ArrayList<>();
    private int latest = 1;

    private final Catalog catalog = new CachingCatalog(new Catalog() {
        @Override
        public PinnedModel model(String reference) {
            ModelSource source = new ModelSource("m.mod", Map.of("m.mod", "var y;"));
            return new PinnedModel(pin(reference), source.hash(), source);
        }

        @Override
        public PinnedCalibration calibration(String reference) {
            return new PinnedCalibration(pin(reference), Map.of("rho", 0.5));
        }
    });

    @Test
    void aNumberedVersionIsFetchedOnce() {
        catalog.model("m@1");
        catalog.model("m@1");
        catalog.calibration("m@1");
        catalog.calibration("m@1");

        assertThat(asked).as("once as a model, once as a calibration").containsExactly("m@1", "m@1");
    }

    @Test
    void latestIsAskedEveryTimeAndKeptUnderItsNumber() {
        assertThat(catalog.model("m@latest").reference()).isEqualTo("m@1");
        latest = 2;
        assertThat(catalog.model("m@latest").reference()).isEqualTo("m@2");
        assertThat(catalog.model("m@1").reference()).isEqualTo("m@1");

        assertThat(asked).containsExactly("m@latest", "m@latest");
    }

    @Test
    void aVersionThatWasUnknownIsFoundOnceItExists() {
        assertThatThrownBy(() -> catalog.model("m@2")).isInstanceOf(InvalidInputException.class);
        latest = 2;

        assertThat(catalog.model("m@2").reference()).isEqualTo("m@2");
    }

    private String pin(String reference) {
        asked.add(reference);
        int version =
                Objects.requireNonNullElse(VersionReference.parse(reference).version(), latest);
        if (version > latest) {
            throw new InvalidInputException("no such version");
        }
        return "m@" + version;
    }
}
