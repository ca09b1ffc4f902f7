package io.saddlepath.testkit.messaging;

import io.saddlepath.contracts.registry.ModelSource;
import java.nio.charset.StandardCharsets;
import java.util.Locale;
import java.util.Map;
import java.util.UUID;

/**
 * A model with a closed form. With {@code phi > 1}, {@code y} is AR(1) with variance {@code 1 / (1 - rho^2)} and
 * {@code p = y / (phi - rho)}. With {@code phi < 1} it is indeterminate.
 */
public final class SampleModel {
    /** Every rig's registry has it, as version 1 of {@code ar}. */
    public static final String REFERENCE = "ar@1";

    private SampleModel() {}

    public static ModelSource withPersistence(double rho) {
        return new ModelSource("ar.mod", Map.of("ar.mod", """
                var y p;
                varexo e;
                parameters rho phi;
                rho = %s;
                phi = 1.5;
                model(linear);
                y = rho * y(-1) + e;
                phi * p = p(+1) + y;
                end;
                shocks;
                var e; stderr 1;
                end;
                """.formatted(rho)));
    }

    /** An id that no other test uses. */
    public static String newId() {
        return "t" + UUID.randomUUID();
    }

    /** JSON written with single quotes and format specifiers. */
    @SuppressWarnings("AnnotateFormatMethod")
    public static byte[] json(String template, Object... values) {
        return String.format(Locale.ROOT, template, values).replace('\'', '"').getBytes(StandardCharsets.UTF_8);
    }
}
