package io.saddlepath.reportservice.web;

import io.saddlepath.client.RegistryClient;
import io.saddlepath.contracts.InvalidInputException;
import io.saddlepath.contracts.registry.CalibrationDiff;
import io.saddlepath.contracts.registry.CalibrationVersion;
import io.saddlepath.contracts.registry.ModelVersion;
import io.saddlepath.contracts.registry.VersionSummary;
import io.saddlepath.inputs.file.UploadedFiles;
import io.saddlepath.report.document.Html;
import io.saddlepath.report.markup.Element;
import io.saddlepath.report.text.Descriptions;
import io.saddlepath.report.text.ModelDiff;
import io.saddlepath.report.text.NumberText;
import io.saddlepath.rest.RefusalException;
import jakarta.ws.rs.DefaultValue;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.PathParam;
import jakarta.ws.rs.Produces;
import jakarta.ws.rs.QueryParam;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.Stream;
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.jspecify.annotations.Nullable;

/** Models and calibrations, with their histories and the differences between versions. */
@Path("/")
@Produces(Layout.HTML)
public final class RegistryPages {
    private final RegistryClient registry;

    RegistryPages(RegistryClient registry) {
        this.registry = registry;
    }

    @GET
    @Path("models")
    @Operation(hidden = true)
    public String index() {
        List<VersionSummary> models = registry.models();
        List<VersionSummary> calibrations = registry.calibrations();
        return Layout.page(
                "Models and calibrations",
                List.of(
                        Element.of("h2", "Models"),
                        models.isEmpty()
                                ? Element.of("p", "There is no model yet. ")
                                        .add(Element.link("/start", "Drop your files"))
                                : versions("Latest version", models, Layout::modelLink),
                        Element.of("h2", "Calibrations"),
                        calibrations.isEmpty()
                                ? Layout.hint(
                                        "There is no calibration yet. Open a study and choose Change parameters, or register a file:",
                                        "./saddlepath registry push values.csv --model iran-bop")
                                : versions("Latest version", calibrations, Layout::calibrationLink)));
    }

    private static Element versions(String heading, List<VersionSummary> versions, Function<String, Element> link) {
        return Layout.table(
                heading,
                List.of(heading, "Registered", "Author", "Note"),
                versions.stream()
                        .map(version -> List.of(
                                link.apply(version.reference()),
                                Element.of("span", Layout.time(version.createdAt())),
                                Layout.wrapping(version.author()),
                                Layout.wrapping(version.note()))));
    }

    /** To a visitor, a version that the registry does not have is a page that is not there. */
    public static <T> T found(String reference, Function<String, T> fetch) {
        try {
            return fetch.apply(reference.contains("@") ? reference : reference + "@latest");
        } catch (InvalidInputException e) {
            throw RefusalException.notFound(e.problem().message());
        }
    }

    /** Every version, newest first, and a choice of two that starts at this one and the one before. */
    private static List<Element> history(
            String kind, List<VersionSummary> oldestFirst, int shown, Function<String, Element> link) {
        List<VersionSummary> versions = new ArrayList<>(oldestFirst);
        Collections.reverse(versions);
        List<Element> content =
                new ArrayList<>(List.of(Element.of("h2", "History"), versions("Version", versions, link)));
        if (versions.size() > 1) {
            Map<String, String> options = new LinkedHashMap<>();
            versions.forEach(version -> options.put(version.reference(), version.reference()));
            String name = versions.get(0).name() + "@";
            content.add(Layout.form("get", "/diff/" + kind)
                    .styled("inline")
                    .add(
                            Layout.select("From", "from", options, name + Math.max(1, shown - 1)),
                            Layout.select("To", "to", options, name + Math.max(2, shown)),
                            Element.of("button", "Show differences")));
        }
        return content;
    }

    @GET
    @Path("models/{reference}")
    @Operation(hidden = true)
    public String model(@PathParam("reference") String reference) {
        ModelVersion model = found(reference, registry::modelVersion);
        List<Element> content = new ArrayList<>();
        content.add(Element.of(
                "p", "A model with " + Descriptions.count(model.parameters().size(), "parameter") + "."));
        content.add(Element.of("div")
                .styled("actions")
                .add(
                        Layout.button("/models/" + model.reference() + "/edit", "Edit and check"),
                        Layout.button("/new/study?model=" + model.reference(), "Build a study"),
                        Layout.button("/new/estimation?model=" + model.reference(), "Estimate")));
        content.add(Html.facts(Map.of("Hash", model.hash())));
        content.addAll(history("models", registry.modelHistory(model.name()), model.version(), Layout::modelLink));
        model.source().files().entrySet().stream()
                .sorted(Comparator.comparing(
                        file -> !file.getKey().equals(model.source().main())))
                .forEach(file -> {
                    content.add(Element.of("h2").add(Element.name(file.getKey())));
                    content.add(
                            !UploadedFiles.isText(file.getKey())
                                    ? Element.of("p", "A data file, which is not text.")
                                    : listing(file.getValue(), line -> "").styled("source numbered"));
                });
        return Layout.page(model.reference(), content);
    }

    private static Element listing(String text, Function<String, String> style) {
        return Element.of("pre")
                .add(text.lines()
                        .map(line -> Element.prose("span", line + "\n").styled(style.apply(line)))
                        .toList());
    }

    @GET
    @Path("calibrations/{reference}")
    @Operation(hidden = true)
    public String calibration(@PathParam("reference") String reference) {
        CalibrationVersion calibration = found(reference, registry::calibrationVersion);
        Element origin = Element.of("p", "A calibration of ").add(Layout.modelLink(calibration.model()));
        if (calibration.parent() != null) {
            origin.text(", derived from ").add(Layout.calibrationLink(calibration.parent()));
        }
        List<Element> content = new ArrayList<>(List.of(
                origin.text(". Parameters that are not listed have the model's own values."),
                Layout.table(
                        "Values",
                        List.of("Parameter", "Value", "Source"),
                        calibration.values().entrySet().stream()
                                .map(value -> List.of(
                                        Element.of("code", value.getKey()),
                                        number(value.getValue()),
                                        Layout.wrapping(calibration.sources().get(value.getKey())))))));
        content.addAll(history(
                "calibrations",
                registry.calibrationHistory(calibration.name()),
                calibration.version(),
                Layout::calibrationLink));
        return Layout.page(calibration.reference(), content);
    }

    private static Element number(@Nullable Double value) {
        return Element.of("span", value == null ? "not set" : NumberText.exact(value));
    }

    @GET
    @Path("diff/models")
    @Operation(hidden = true)
    public String modelDiff(
            @QueryParam("from") @DefaultValue("") String from, @QueryParam("to") @DefaultValue("") String to) {
        ModelDiff diff = ModelDiff.of(found(from, registry::modelVersion), found(to, registry::modelVersion));
        List<Element> content = new ArrayList<>(List.of(between(
                Layout.modelLink(diff.from()),
                Layout.modelLink(diff.to()),
                diff.files().isEmpty())));
        content.addAll(changes(diff, "h2"));
        return Layout.page("Differences between models", content);
    }

    /** Each file's differences, under a heading of this level. */
    public static List<Element> changes(ModelDiff diff, String heading) {
        return diff.files().entrySet().stream()
                .flatMap(file -> Stream.of(
                        Element.of(heading).add(Element.name(file.getKey())),
                        listing(
                                        file.getValue(),
                                        line -> line.startsWith("+")
                                                ? "added"
                                                : line.startsWith("-")
                                                        ? "removed"
                                                        : line.startsWith("@@") ? "place" : "")
                                .styled("source")))
                .toList();
    }

    private static Element between(Element from, Element to, boolean same) {
        return Element.of("p", "From ")
                .add(from)
                .text(" to ")
                .add(to)
                .text(same ? " nothing differs. Go back to choose other versions." : ".");
    }

    @GET
    @Path("diff/calibrations")
    @Operation(hidden = true)
    public String calibrationDiff(
            @QueryParam("from") @DefaultValue("") String from, @QueryParam("to") @DefaultValue("") String to) {
        CalibrationDiff diff = registry.diffCalibrations(
                found(from, registry::calibrationVersion).reference(),
                found(to, registry::calibrationVersion).reference());
        boolean sameModel = diff.fromModel().equals(diff.toModel());
        List<Element> content = new ArrayList<>(List.of(between(
                Layout.calibrationLink(diff.from()),
                Layout.calibrationLink(diff.to()),
                sameModel && diff.changes().isEmpty())));
        if (!sameModel) {
            content.add(Element.of("p", "The model changes from ")
                    .add(Layout.modelLink(diff.fromModel()))
                    .text(" to ")
                    .add(Layout.modelLink(diff.toModel()))
                    .text("."));
        }
        if (!diff.changes().isEmpty()) {
            content.add(Layout.table(
                    "Changes",
                    List.of("Parameter", "Before", "After", "Source before", "Source after"),
                    diff.changes().stream()
                            .map(change -> List.of(
                                    Element.of("code", change.parameter()),
                                    number(change.from()),
                                    number(change.to()),
                                    Layout.wrapping(change.fromSource()),
                                    Layout.wrapping(change.toSource())))));
        }
        return Layout.page("Differences between calibrations", content);
    }
}
