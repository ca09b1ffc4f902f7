package io.saddlepath.reportservice.web;

import io.saddlepath.contracts.InvalidInputException;
import io.saddlepath.contracts.job.JobType;
import io.saddlepath.contracts.study.Comparison;
import io.saddlepath.report.content.DifferenceDocument;
import io.saddlepath.report.document.Document;
import io.saddlepath.report.document.Html;
import io.saddlepath.report.markup.Element;
import io.saddlepath.reportservice.job.Jobs;
import io.saddlepath.reportservice.store.Job;
import io.saddlepath.reportservice.store.JobKey;
import io.saddlepath.rest.Downloads;
import jakarta.ws.rs.DefaultValue;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.Produces;
import jakarta.ws.rs.QueryParam;
import jakarta.ws.rs.core.Response;
import java.nio.charset.StandardCharsets;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.eclipse.microprofile.openapi.annotations.Operation;

/** Two studies: what changed in the inputs, and what in the ranking. */
@Path("/compare")
@Produces(Layout.HTML)
public final class SideBySide {
    private final Jobs jobs;
    private final Calibrations calibrations;
    private final Downloads downloads;

    SideBySide(Jobs jobs, Calibrations calibrations, Downloads downloads) {
        this.downloads = downloads;
        this.jobs = jobs;
        this.calibrations = calibrations;
    }

    @GET
    @Operation(hidden = true)
    public Response show(
            @QueryParam("first") @DefaultValue("") String first,
            @QueryParam("second") @DefaultValue("") String second) {
        if (first.isEmpty() || second.isEmpty()) {
            throw new InvalidInputException("Choose two completed studies below the list of studies");
        }
        Job one = jobs.get(new JobKey(JobType.STUDY, first));
        Job other = jobs.get(new JobKey(JobType.STUDY, second));
        return downloads
                .rendered(
                        one.attempt() + other.attempt(),
                        one.resultBytes() + other.resultBytes(),
                        () -> page(one, other).getBytes(StandardCharsets.UTF_8))
                .type(Layout.HTML)
                .build();
    }

    private String page(Job first, Job second) {
        DifferenceDocument.Side before = side(first);
        DifferenceDocument.Side after = side(second);
        String from = before.comparison().study().model();
        String to = after.comparison().study().model();
        Element links = Element.of("p", "First: ")
                .add(Element.link(
                        JobPages.address(first.key()),
                        before.comparison().study().name()))
                .text(", " + Layout.time(first.acceptedAt()) + ". Second: ")
                .add(Element.link(
                        JobPages.address(second.key()),
                        after.comparison().study().name()))
                .text(", " + Layout.time(second.acceptedAt()) + ". ");
        if (!before.comparison()
                .provenance()
                .modelHash()
                .equals(after.comparison().provenance().modelHash())) {
            links.add(Element.link("/diff/models?from=" + from + "&to=" + to, "See how their models differ"))
                    .text(".");
        }
        Document document = DifferenceDocument.of(before, after);
        return Layout.bare(document.title(), List.of(Html.article(document, List.of(links))));
    }

    private DifferenceDocument.Side side(Job study) {
        Comparison comparison = jobs.comparison(study);
        Map<String, List<Double>> values = new LinkedHashMap<>();
        calibrations
                .of(comparison.study())
                .parameters()
                .forEach(parameter -> values.put(parameter.name(), parameter.values()));
        return new DifferenceDocument.Side(comparison, values);
    }
}
