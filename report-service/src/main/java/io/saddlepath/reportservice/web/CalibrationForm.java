package io.saddlepath.reportservice.web;

import io.saddlepath.client.RegistryClient;
import io.saddlepath.contracts.InvalidInputException;
import io.saddlepath.contracts.Message;
import io.saddlepath.contracts.job.JobType;
import io.saddlepath.contracts.registry.CalibrationRegistration;
import io.saddlepath.contracts.registry.Registered;
import io.saddlepath.contracts.registry.VersionReference;
import io.saddlepath.contracts.study.CalibrationChoice;
import io.saddlepath.contracts.study.Scenario;
import io.saddlepath.contracts.study.Study;
import io.saddlepath.contracts.study.StudyRequest;
import io.saddlepath.contracts.study.StudyState;
import io.saddlepath.contracts.task.Answer;
import io.saddlepath.inputs.table.NumberParser;
import io.saddlepath.report.markup.Element;
import io.saddlepath.report.text.Descriptions;
import io.saddlepath.reportservice.job.JobIntake;
import io.saddlepath.reportservice.job.Jobs;
import io.saddlepath.reportservice.job.StudyKind;
import io.saddlepath.reportservice.store.JobKey;
import io.saddlepath.rest.access.AuthFilter;
import io.vertx.ext.web.RoutingContext;
import jakarta.ws.rs.Consumes;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.PathParam;
import jakarta.ws.rs.Produces;
import jakarta.ws.rs.core.Context;
import jakarta.ws.rs.core.MediaType;
import jakarta.ws.rs.core.MultivaluedMap;
import jakarta.ws.rs.core.Response;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import org.eclipse.microprofile.openapi.annotations.Operation;

/** Changes some of a study's parameters, saves them as a calibration version, and runs the study with it. */
@Path("/studies/{id}/calibrate")
@Produces(Layout.HTML)
public final class CalibrationForm {
    private static final String VALUE = "value.";

    private final Jobs jobs;
    private final JobIntake intake;
    private final StudyKind studies;
    private final Calibrations calibrations;
    private final RegistryClient registry;

    CalibrationForm(
            Jobs jobs, JobIntake intake, StudyKind studies, Calibrations calibrations, RegistryClient registry) {
        this.jobs = jobs;
        this.intake = intake;
        this.studies = studies;
        this.calibrations = calibrations;
        this.registry = registry;
    }

    @GET
    @Operation(hidden = true)
    public String show(@PathParam("id") String id) {
        Study study = jobs.pinned(JobType.STUDY, jobs.get(key(id))).study();
        Calibrations.InUse base = calibrations.of(study);
        String name = VersionReference.parse(Objects.requireNonNullElse(base.reference(), study.model()))
                .name();
        return page(
                id,
                study,
                base,
                new Form(Map.of("name", base.reference() == null ? name + "-variant" : name)),
                Map.of());
    }

    @POST
    @Consumes(MediaType.APPLICATION_FORM_URLENCODED)
    @Operation(hidden = true)
    public Response save(
            @PathParam("id") String id, MultivaluedMap<String, String> posted, @Context RoutingContext context) {
        Study study = jobs.pinned(JobType.STUDY, jobs.get(key(id))).study();
        Calibrations.InUse base = calibrations.of(study);
        Form form = Form.of(posted);
        String run = form.runId();
        Map<String, String> faults = new LinkedHashMap<>();
        Map<String, Double> changes = changes(form, base, faults);
        if (faults.isEmpty()) {
            try {
                Registered saved = registry.register(form.get("name"), registration(study, base, changes, form));
                Study changed = study.withInputs(study.model(), new CalibrationChoice.Named(saved.reference()));
                intake.submitAs(
                        run,
                        studies,
                        new StudyRequest(Message.SCHEMA_VERSION, run, changed),
                        AuthFilter.caller(context).name());
                return Layout.seeOther(JobPages.address(key(run))
                        + (jobs.get(key(id)).state() == StudyState.COMPLETED ? "?from=" + id : ""));
            } catch (InvalidInputException e) {
                faults.put(
                        "", "the calibration could not be used: " + e.problem().describe());
            }
        }
        return Response.status(422).entity(page(id, study, base, form, faults)).build();
    }

    /** The new values. What is wrong with the others goes into {@code faults}, by field. */
    private static Map<String, Double> changes(Form form, Calibrations.InUse base, Map<String, String> faults) {
        Set<String> known =
                base.parameters().stream().map(Answer.Parameter::name).collect(Collectors.toSet());
        Map<String, Double> changes = new LinkedHashMap<>();
        form.fields().forEach((field, text) -> {
            if (field.startsWith(VALUE) && !text.isEmpty()) {
                String parameter = field.substring(VALUE.length());
                try {
                    changes.put(parameter, NumberParser.parse(text));
                } catch (InvalidInputException e) {
                    faults.put(field, parameter + ": " + e.problem().message());
                }
                if (!known.contains(parameter)) {
                    faults.put(field, parameter + " is not a parameter that this study can set");
                }
            }
        });
        if (changes.isEmpty() && faults.isEmpty()) {
            faults.put("", "Give a new value for at least one parameter");
        }
        return changes;
    }

    /** A changed value loses its old source, which was not for it. */
    private static CalibrationRegistration registration(
            Study study, Calibrations.InUse base, Map<String, Double> changes, Form form) {
        Map<String, Double> values = new LinkedHashMap<>(base.values());
        values.putAll(changes);
        Map<String, String> sources = new LinkedHashMap<>(base.sources());
        sources.keySet().removeAll(changes.keySet());
        if (!form.get("source").isEmpty()) {
            changes.keySet().forEach(parameter -> sources.put(parameter, form.get("source")));
        }
        return new CalibrationRegistration(
                study.model(),
                values,
                sources,
                base.reference(),
                study.scenarios().values().stream()
                        .map(Scenario::define)
                        .distinct()
                        .toList(),
                form.get("author").isEmpty() ? null : form.get("author"),
                form.get("note").isEmpty() ? null : form.get("note"));
    }

    private static String page(String id, Study study, Calibrations.InUse base, Form form, Map<String, String> faults) {
        List<Element> content = new ArrayList<>();
        content.add(Element.of("p", "Give new values for some parameters of ")
                .add(Element.link(JobPages.address(key(id)), study.name()))
                .text(
                        ". They are saved as a version of a calibration, and the study runs again with it. The others keep"
                                + " their values, or follow if the model computes them."));
        faults.values().forEach(fault -> content.add(Layout.alert(fault)));
        Element search = Element.of("label", "Find a parameter")
                .styled("scripted")
                .flag("hidden", true)
                .add(Element.of("input").set("type", "search").set("data-filter", "tbody tr"));
        Element table = Layout.table(
                "Parameters",
                List.of("Parameter", "Now", "New value"),
                base.parameters().stream().map(parameter -> row(parameter, study, base, form, faults)));
        Element details = Element.of("div")
                .styled("fields")
                .add(
                        field("Save as calibration", "name", form, true),
                        field("Source of the new values", "source", form, false),
                        field("Author", "author", form, false),
                        field("Note", "note", form, false));
        content.add(Layout.form("post", JobPages.address(key(id)) + "/calibrate")
                .styled("calibrate")
                .add(
                        Form.newRun(),
                        search,
                        table,
                        details,
                        Element.of("button", "Save and run").styled("primary")));
        return Layout.page("Change parameters", content);
    }

    private static List<Element> row(
            Answer.Parameter parameter, Study study, Calibrations.InUse base, Form form, Map<String, String> faults) {
        String name = parameter.name();
        Element input = Element.of("input")
                .set("name", VALUE + name)
                .set("value", form.get(VALUE + name))
                .set("aria-label", "New value of " + name)
                .set("autocomplete", "off")
                .set("aria-invalid", String.valueOf(faults.containsKey(VALUE + name)))
                .flag("autofocus", faults.containsKey(VALUE + name));
        List<String> remarks = new ArrayList<>();
        List<String> own = study.scenarios().entrySet().stream()
                .filter(scenario -> scenario.getValue().parameters().containsKey(name)
                        || study.searchedIn(scenario.getKey()).containsKey(name))
                .map(Map.Entry::getKey)
                .toList();
        if (!own.isEmpty()) {
            remarks.add("Set or optimised in " + Descriptions.list(own) + ", which overrides a new value.");
        }
        if (study.vary() != null && study.vary().parameters().contains(name)) {
            remarks.add("The study varies it; a new value moves only the baseline.");
        }
        Optional.ofNullable(base.sources().get(name)).ifPresent(source -> remarks.add("Source: " + source));
        return List.of(
                Element.of("span")
                        .add(
                                Element.of("code", name),
                                Layout.wrapping(parameter.longName()),
                                Element.prose("i", String.join(" ", remarks)).styled("wraps"))
                        .styled("parameter"),
                Element.of("span", Descriptions.alternatives(parameter.values())),
                input);
    }

    private static Element field(String label, String name, Form form, boolean required) {
        return Element.of("label", label + (required ? "" : " (optional)"))
                .add(Element.of("input")
                        .set("name", name)
                        .set("value", form.get(name))
                        .set("dir", "auto")
                        .flag("required", required));
    }

    private static JobKey key(String id) {
        return new JobKey(JobType.STUDY, id);
    }
}
