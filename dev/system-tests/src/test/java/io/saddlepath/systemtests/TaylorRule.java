package io.saddlepath.systemtests;

import java.io.IOException;

/** The three-equation New Keynesian model as a user's files. A rule with phi below 1 is indeterminate (Bullard and Mitra 2002). */
final class TaylorRule {
    private TaylorRule() {}

    static void writeTo(Workplace place) throws IOException {
        place.write("taylor/model.mod", """
                var x infl u; varexo e; parameters bet kappa phi rho;
                bet = 0.99; kappa = 0.1; phi = 1.5; rho = 0.5;
                @#include "equations.inc"
                shocks; var e; stderr 0.01; end;
                """);
        place.write("taylor/equations.inc", """
                model(linear);
                x = x(+1) - (phi*infl - infl(+1));
                infl = bet*infl(+1) + kappa*x + u;
                u = rho*u(-1) + e;
                end;
                """);
        place.write("taylor/base.csv", "parameter;value;source\nkappa;۰٫۲;جدول ۲\nrho;0,8;assumed\n");
        place.write(
                "taylor/rules.yaml",
                study(
                        "model.mod",
                        "base.csv",
                        "{hawk: {parameters: {phi: 3}}, passive: {parameters: {phi: 0.5}}, taylor: {}}"));
    }

    /** Draws on both sides of the Taylor principle, so that some have no unique solution. */
    static String draws(int count) {
        return study("model.mod", "base.csv", "{active: {}, persistent: {parameters: {bet: 0.9}}}")
                + "vary: {draws: {count: " + count + ", seed: 1, parameters: {phi: {uniform: [0.5, 3]}}}}\n";
    }

    static String study(String model, String calibration, String scenarios) {
        return """
                name: rules
                model: %s
                calibration: %s
                scenarios: %s
                shocks: {cost: {e: 0.01}}
                loss: {weights: {infl: 1}}
                """.formatted(model, calibration, scenarios);
    }
}
