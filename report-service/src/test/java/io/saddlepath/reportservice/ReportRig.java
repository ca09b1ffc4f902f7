package io.saddlepath.reportservice;

import io.saddlepath.testkit.Released;
import io.saddlepath.testkit.TestStack.Server;
import io.saddlepath.testkit.messaging.ServiceTestResource;
import java.util.HashMap;
import java.util.Map;

/** Adds PostgreSQL with a released version's data, and a window small enough to watch. */
public class ReportRig extends ServiceTestResource {
    static final String GROUP = "saddlepath-report-service";
    static final int WINDOW = 3;

    private PlanningSolver planner;

    public ReportRig() {
        super(Server.KAFKA, Server.POSTGRES);
    }

    @Override
    public Map<String, String> start() {
        Map<String, String> settings = new HashMap<>(super.start());
        Released.FIRST.restore("reports", settings);
        Released.FIRST.restore("estimations", settings);
        planner = new PlanningSolver(settings.get("SADDLEPATH_KAFKA"), registry());
        settings.put("saddlepath.studies.window", "" + WINDOW);
        settings.put("saddlepath.studies.sweep", "200ms");
        return settings;
    }

    @Override
    public void stop() {
        planner.close();
        super.stop();
    }
}
