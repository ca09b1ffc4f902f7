package io.saddlepath.reportservice.web;

import io.saddlepath.contracts.Problem;
import io.saddlepath.contracts.Provenance;
import io.saddlepath.contracts.internal.Fields;
import io.saddlepath.contracts.study.Comparison;
import io.saddlepath.contracts.study.StudyState;
import io.saddlepath.contracts.study.StudyStatus;
import io.saddlepath.report.content.ComparisonDocument;
import io.saddlepath.report.document.Html;
import io.saddlepath.report.markup.Element;
import io.saddlepath.reportservice.FileResource;
import io.saddlepath.reportservice.StudyPage;
import io.saddlepath.reportservice.StudyService;
import jakarta.ws.rs.Consumes;
import jakarta.ws.rs.DefaultValue;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.PathParam;
import jakarta.ws.rs.Produces;
import jakarta.ws.rs.QueryParam;
import jakarta.ws.rs.core.MediaType;
import jakarta.ws.rs.core.MultivaluedMap;
import jakarta.ws.rs.core.Response;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.jspecify.annotations.Nullable;

/** The list of studies, and each study as it runs and once it has ended. */
@Path("/")
@Produces(Layout.HTML)
public final class StudyPages {
    private static final int PAGE_SIZE = 50;

    private final StudyService desk;

    StudyPages(StudyService desk) {
        this.desk = desk;
    }

    @GET
    @Operation(hidden = true)
    public String list(@QueryParam("page") @DefaultValue("1") int page) {
        StudyPage studies = desk.list(PAGE_SIZE, PAGE_SIZE * (Fields.between("page", page, 1, 1, 1_000_000) - 1));
        if (studies.total() == 0) {
            return Layout.page(
                    "Studies",
                    List.of(Layout.hint(
                            "No study has run here yet. Send the first from a terminal, then reload this page:",
                            "./saddlepath compare models/iran-bop/regimes.yaml --remote")));
        }
        List<Element> content = new ArrayList<>();
        content.add(Layout.table(
                "Studies",
                List.of("Study", "State", "Model", "Calibration", "Started", "Action"),
                studies.items().stream().map(StudyPages::row)));
        Element more = Element.of("p").styled("actions");
        if (page > 1) {
            more.add(Element.link("/?page=" + (page - 1), "Newer"));
        }
        if ((long) page * PAGE_SIZE < studies.total()) {
            more.add(Element.link("/?page=" + (page + 1), "Older"));
        }
        content.add(more);
        Map<String, String> completed = completed(studies);
        if (completed.size() > 1) {
            List<String> ids = List.copyOf(completed.keySet());
            content.add(Element.of("h2", "Two studies side by side"));
            content.add(Layout.form("get", "/compare")
                    .styled("inline")
                    .add(
                            Layout.select("First", "first", completed, ids.get(1)),
                            Layout.select("Second", "second", completed, ids.get(0)),
                            Element.of("button", "Compare")));
        }
        return Layout.page("Studies", content);
    }

    private static Map<String, String> completed(StudyPage studies) {
        Map<String, String> labels = new LinkedHashMap<>();
        studies.items().stream()
                .filter(study -> study.state() == StudyState.COMPLETED)
                .forEach(study -> labels.put(
                        study.studyId(),
                        Stream.of(
                                        study.name(),
                                        Optional.ofNullable(study.provenance())
                                                .map(Provenance::calibration)
                                                .orElse(""),
                                        Layout.time(study.acceptedAt()))
                                .filter(part -> !part.isEmpty())
                                .collect(Collectors.joining(", "))));
        return labels;
    }

    private static List<Element> row(StudyStatus study) {
        Provenance source = study.provenance();
        return List.of(
                Element.link(address(study.studyId()), study.name()).styled("wraps"),
                state(study),
                source == null ? Element.of("span", "–") : Layout.modelLink(source.model()),
                Layout.calibrationLink(source == null ? null : source.calibration()),
                Element.of("span", Layout.time(study.acceptedAt())),
                action(study));
    }

    /** An id holds nothing that a path would have to escape. */
    static String address(String id) {
        return "/studies/" + id;
    }

    /** The page's script keeps a running study's progress up to date. */
    private static Element state(StudyStatus study) {
        if (study.state() != StudyState.RUNNING) {
            return Element.of("span", study.state().label())
                    .styled("state " + study.state().label());
        }
        return Element.of("label")
                .styled("running")
                .set("data-study", study.studyId())
                .add(
                        Element.of("progress").set("value", study.tasksDone()).set("max", study.tasksTotal()),
                        Element.of("span", study.tasksDone() + " of " + study.tasksTotal() + " tasks"));
    }

    private static Element action(StudyStatus study) {
        return study.state() == StudyState.RUNNING
                ? Layout.form("post", address(study.studyId()) + "/cancel").add(Element.of("button", "Cancel"))
                : Layout.form("post", address(study.studyId()) + "/rerun")
                        .add(Form.newRun(), Element.of("button", "Run again"));
    }

    /** {@code from} is the study that this one was derived from. */
    @GET
    @Path("studies/{id}")
    @Operation(hidden = true)
    public String study(@PathParam("id") String id, @QueryParam("from") @Nullable String from) {
        Fields.identifier("from", from);
        StudyStatus study = desk.status(id);
        Element actions = Element.of("div").styled("actions");
        if (study.provenance() != null && study.state() != StudyState.RUNNING) {
            actions.add(Element.link(address(id) + "/calibrate", "Change parameters")
                    .styled("button"));
        }
        actions.add(action(study));
        if (study.state() != StudyState.COMPLETED) {
            return Layout.page(study.name(), unfinished(study, actions));
        }
        if (from != null) {
            actions.add(Element.link("/compare?first=" + from + "&second=" + id, "Compare with the original")
                    .styled("button"));
        }
        Comparison comparison = desk.comparison(id);
        Element files = Element.of("ul").styled("files");
        FileResource.of(comparison)
                .forEach(file -> files.add(Element.of("li")
                        .add(Element.link("/api/studies/" + id + "/files/" + file.name(), file.name()))));
        Element downloads = Element.of("details")
                .styled("downloads")
                .add(Element.of("summary", "Download: HTML, LaTeX, SVG, CSV and Excel"), files);
        return Layout.bare(
                study.name(),
                List.of(Html.article(
                        ComparisonDocument.of(comparison, FileResource.COMMAND),
                        List.of(origin(study), actions, downloads))));
    }

    private static Element origin(StudyStatus study) {
        Element line =
                Element.of("p", "Started " + Layout.time(study.acceptedAt())).styled("footnote");
        Provenance source = study.provenance();
        if (source != null) {
            line.text(" on the model ").add(Layout.modelLink(source.model()));
            if (source.calibration() != null) {
                line.text(" with the calibration ").add(Layout.calibrationLink(source.calibration()));
            }
        }
        return line.text(".");
    }

    private static List<Element> unfinished(StudyStatus study, Element actions) {
        Problem problem = study.problem();
        String advice = switch (study.state()) {
            case RUNNING ->
                "The report will appear here when the last task is done. You may leave this page in the meantime."
                        + " If the count stands still for minutes, check that the solver and simulation services are running.";
            case REJECTED -> "Correct the study or its model, and send it again with saddlepath compare --remote.";
            case CANCELLED -> "Nothing of it was kept. You can run it again from the start.";
            case FAILED, COMPLETED ->
                "This is a fault in Saddlepath, not in the study. Run it again; if it fails again, the services' logs have the details.";
        };
        return List.of(
                problem == null
                        ? Element.of("p").add(state(study))
                        : Layout.alert(
                                study.state() == StudyState.CANCELLED
                                        ? problem.describe()
                                        : "the study "
                                                + (study.state() == StudyState.FAILED ? "failed: " : "was rejected: ")
                                                + problem.describe()),
                Element.of("p", advice),
                origin(study),
                actions);
    }

    /** A study that has ended in the meantime is simply shown. */
    @POST
    @Path("studies/{id}/cancel")
    @Operation(hidden = true)
    public Response cancel(@PathParam("id") String id) {
        if (desk.status(id).state() == StudyState.RUNNING) {
            desk.cancel(id);
        }
        return Layout.seeOther(address(id));
    }

    /** A new run of the study as it was sent, so {@code latest} is looked up again. */
    @POST
    @Path("studies/{id}/rerun")
    @Consumes(MediaType.APPLICATION_FORM_URLENCODED)
    @Operation(hidden = true)
    public Response rerun(@PathParam("id") String id, MultivaluedMap<String, String> posted) {
        String run = Form.of(posted).runId();
        desk.start(run, desk.submitted(id));
        return Layout.seeOther(address(run));
    }
}
