package io.saddlepath.reportservice.web;

import io.saddlepath.contracts.InvalidInputException;
import io.saddlepath.contracts.study.Comparison;
import io.saddlepath.report.content.DifferenceDocument;
import io.saddlepath.report.document.Document;
import io.saddlepath.report.document.Html;
import io.saddlepath.report.markup.Element;
import io.saddlepath.reportservice.StudyService;
import jakarta.ws.rs.DefaultValue;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.Produces;
import jakarta.ws.rs.QueryParam;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.eclipse.microprofile.openapi.annotations.Operation;

/** Two studies: what changed in the inputs, and what in the ranking. */
@Path("/compare")
@Produces(Layout.HTML)
public final class SideBySide {
    private final StudyService desk;
    private final Calibrations calibrations;

    SideBySide(StudyService desk, Calibrations calibrations) {
        this.desk = desk;
        this.calibrations = calibrations;
    }

    @GET
    @Operation(hidden = true)
    public String show(
            @QueryParam("first") @DefaultValue("") String first,
            @QueryParam("second") @DefaultValue("") String second) {
        if (first.isEmpty() || second.isEmpty()) {
            throw new InvalidInputException("Choose two completed studies below the list of studies");
        }
        DifferenceDocument.Side before = side(first);
        DifferenceDocument.Side after = side(second);
        String from = before.comparison().study().model();
        String to = after.comparison().study().model();
        Element links = Element.of("p", "First: ")
                .add(Element.link(
                        StudyPages.address(first), before.comparison().study().name()))
                .text(", " + Layout.time(desk.status(first).acceptedAt()) + ". Second: ")
                .add(Element.link(
                        StudyPages.address(second), after.comparison().study().name()))
                .text(", " + Layout.time(desk.status(second).acceptedAt()) + ". ");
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

    private DifferenceDocument.Side side(String id) {
        Comparison comparison = desk.comparison(id);
        Map<String, List<Double>> values = new LinkedHashMap<>();
        calibrations
                .of(comparison.study())
                .parameters()
                .forEach(parameter -> values.put(parameter.name(), parameter.values()));
        return new DifferenceDocument.Side(comparison, values);
    }
}
