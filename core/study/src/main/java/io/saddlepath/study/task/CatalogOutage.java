package io.saddlepath.study.task;

import io.saddlepath.contracts.InvalidInputException;
import io.saddlepath.contracts.registry.Catalog;
import java.util.List;
import java.util.function.Supplier;

/** Carries a passing fault of the catalog past the code that would take it for a fault of the task. */
final class CatalogOutage extends RuntimeException {
    private static final long serialVersionUID = 1L;

    private final RuntimeException fault;

    private CatalogOutage(RuntimeException fault) {
        super(fault);
        this.fault = fault;
    }

    RuntimeException fault() {
        return fault;
    }

    /** The same catalog, whose passing faults are of this type. */
    static Catalog marking(Catalog catalog) {
        return new Catalog() {
            @Override
            public PinnedModel model(String reference) {
                return marked(() -> catalog.model(reference));
            }

            @Override
            public PinnedCalibration calibration(String reference) {
                return marked(() -> catalog.calibration(reference));
            }

            @Override
            public PinnedData data(String reference, List<String> series) {
                return marked(() -> catalog.data(reference, series));
            }
        };
    }

    private static <T> T marked(Supplier<T> lookUp) {
        try {
            return lookUp.get();
        } catch (InvalidInputException e) {
            throw e;
        } catch (RuntimeException e) {
            throw new CatalogOutage(e);
        }
    }
}
