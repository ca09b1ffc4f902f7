package io.saddlepath.reportservice.web;

import io.saddlepath.contracts.Provenance;
import io.saddlepath.contracts.internal.Fields;
import io.saddlepath.contracts.job.JobType;
import io.saddlepath.contracts.study.StudyState;
import io.saddlepath.report.markup.Element;
import io.saddlepath.reportservice.job.Jobs;
import io.saddlepath.reportservice.store.Job;
import jakarta.ws.rs.DefaultValue;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.Produces;
import jakarta.ws.rs.QueryParam;
import jakarta.ws.rs.core.Response;
import java.net.URLEncoder;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.eclipse.microprofile.openapi.annotations.Operation;

/** One list of all jobs, to search and to page through. */
@Path("/")
@Produces(Layout.HTML)
public final class JobList {
    private static final int PAGE_SIZE = 50;

    private final Jobs jobs;

    JobList(Jobs jobs) {
        this.jobs = jobs;
    }

    @GET
    @Operation(hidden = true)
    public Response list(
            @QueryParam("page") @DefaultValue("1") int page,
            @QueryParam("search") @DefaultValue("") String search,
            @QueryParam("kind") @DefaultValue("") String kind,
            @QueryParam("state") @DefaultValue("") String state) {
        Jobs.Listing found = jobs.list(
                kind.isEmpty() ? null : JobPages.type(kind),
                state.isEmpty() ? null : state,
                search,
                PAGE_SIZE,
                PAGE_SIZE * (Fields.between("page", page, 1, 1, 1_000_000) - 1));
        if (found.total() == 0 && (search + kind + state).isEmpty()) {
            return Layout.seeOther("/start");
        }
        List<Element> content = new ArrayList<>(List.of(filters(search, kind, state)));
        content.add(
                found.items().isEmpty()
                        ? Element.of("p", "Nothing matches. ").styled("empty").add(Element.link("/", "Show everything"))
                        : Layout.table(
                                "Studies, estimations and runs",
                                List.of("Name", "Kind", "State", "Model", "Calibration", "Author", "Started", "Action"),
                                found.items().stream().map(this::row)));
        String address = "/?search=" + URLEncoder.encode(search, StandardCharsets.UTF_8) + "&kind=" + kind + "&state="
                + state + "&page=";
        Element more = Element.of("p").styled("actions");
        if (page > 1) {
            more.add(Element.link(address + (page - 1), "Newer"));
        }
        if ((long) page * PAGE_SIZE < found.total()) {
            more.add(Element.link(address + (page + 1), "Older"));
        }
        content.add(more);
        content.addAll(sideBySide(found.items()));
        return Response.ok(Layout.framed(
                        "Results",
                        Element.of("main")
                                .styled("wide")
                                .add(Element.of("h1", "Results"))
                                .add(content)))
                .build();
    }

    private static Element filters(String search, String kind, String state) {
        Map<String, String> kinds = new LinkedHashMap<>(Map.of("", "all"));
        JobType.ALL.forEach(type -> kinds.put(type.plural(), type.plural()));
        Map<String, String> states = new LinkedHashMap<>(Map.of("", "any"));
        Stream.of(StudyState.values()).forEach(each -> states.put(each.label(), each.label()));
        return Layout.form("get", "/")
                .styled("inline")
                .set("role", "search")
                .add(
                        Element.of("label", "Name, author or model")
                                .add(Element.of("input")
                                        .set("type", "search")
                                        .set("name", "search")
                                        .set("dir", "auto")
                                        .set("value", search)),
                        Layout.select("Kind", "kind", kinds, kind),
                        Layout.select("State", "state", states, state),
                        Element.of("button", "Search"));
    }

    private static List<Element> sideBySide(List<Job> shown) {
        Map<String, String> labels = new LinkedHashMap<>();
        shown.stream()
                .filter(job ->
                        job.state() == StudyState.COMPLETED && job.key().type().equals(JobType.STUDY))
                .forEach(study -> labels.put(
                        study.id(),
                        Stream.of(
                                        study.name(),
                                        Optional.ofNullable(study.provenance())
                                                .map(Provenance::calibration)
                                                .orElse(""),
                                        Layout.time(study.acceptedAt()))
                                .filter(part -> !part.isEmpty())
                                .collect(Collectors.joining(", "))));
        List<String> ids = List.copyOf(labels.keySet());
        return ids.size() < 2
                ? List.of()
                : List.of(
                        Element.of("h2", "Two studies side by side"),
                        Layout.form("get", "/compare")
                                .styled("inline")
                                .add(
                                        Layout.select("First", "first", labels, ids.get(1)),
                                        Layout.select("Second", "second", labels, ids.get(0)),
                                        Element.of("button", "Compare")));
    }

    private List<Element> row(Job job) {
        Provenance source = job.provenance();
        return List.of(
                Element.link(JobPages.address(job.key()), job.name()).styled("wraps"),
                Element.of("span", job.key().type().label()),
                JobPages.state(job, jobs.status(job)),
                source == null ? Element.of("span", "–") : Layout.modelLink(source.model()),
                Layout.calibrationLink(source == null ? null : source.calibration()),
                Layout.wrapping(Objects.requireNonNullElse(job.author(), "–")),
                Element.of("span", Layout.time(job.acceptedAt())),
                JobPages.action(job));
    }
}
