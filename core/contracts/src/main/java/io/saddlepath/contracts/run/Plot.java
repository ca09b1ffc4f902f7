package io.saddlepath.contracts.run;

import io.saddlepath.contracts.internal.Fields;
import java.util.List;

/** A figure that a file's MATLAB code drew. */
public record Plot(String name, List<Panel> panels) {
    public Plot {
        panels = Fields.list("panels", panels);
    }

    /** One pair of axes. */
    public record Panel(String title, String xLabel, String yLabel, List<Line> lines) {
        public Panel {
            lines = Fields.list("lines", lines);
        }
    }

    /** A curve, or a set of bars. Points that are not finite are left out. */
    public record Line(String name, List<Double> x, List<Double> y) {
        public Line {
            x = Fields.list("x", x);
            y = Fields.list("y", y);
        }
    }
}
