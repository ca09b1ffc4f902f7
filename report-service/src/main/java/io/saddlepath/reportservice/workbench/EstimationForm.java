package io.saddlepath.reportservice.workbench;

import io.saddlepath.client.RegistryClient;
import io.saddlepath.contracts.InvalidInputException;
import io.saddlepath.contracts.Message;
import io.saddlepath.contracts.Problem;
import io.saddlepath.contracts.estimation.DataSet;
import io.saddlepath.contracts.estimation.Estimation;
import io.saddlepath.contracts.estimation.EstimationRequest;
import io.saddlepath.contracts.registry.DataSetRegistration;
import io.saddlepath.contracts.registry.ModelVersion;
import io.saddlepath.contracts.task.Answer;
import io.saddlepath.contracts.task.Query;
import io.saddlepath.inputs.file.UploadedFiles;
import io.saddlepath.inputs.table.NumberParser;
import io.saddlepath.report.markup.Element;
import io.saddlepath.reportservice.job.EstimationKind;
import io.saddlepath.reportservice.job.JobIntake;
import io.saddlepath.reportservice.web.Form;
import io.saddlepath.reportservice.web.JobPages;
import io.saddlepath.reportservice.web.Layout;
import io.saddlepath.reportservice.web.RegistryPages;
import io.saddlepath.rest.access.AuthFilter;
import io.vertx.ext.web.RoutingContext;
import jakarta.ws.rs.Consumes;
import jakarta.ws.rs.DefaultValue;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.Produces;
import jakarta.ws.rs.core.Context;
import jakarta.ws.rs.core.MediaType;
import jakarta.ws.rs.core.MultivaluedMap;
import jakarta.ws.rs.core.Response;
import jakarta.ws.rs.core.UriInfo;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.util.ArrayList;
import java.util.Base64;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.jboss.resteasy.reactive.RestForm;
import org.jboss.resteasy.reactive.multipart.FileUpload;
import org.jspecify.annotations.Nullable;

/** From a model and a data file to a running estimation. The address holds every choice but those of the sampler. */
@Path("/new/estimation")
@Produces(Layout.HTML)
public final class EstimationForm {
    private static final String PATH = "/new/estimation";

    private final RegistryClient registry;
    private final InteractiveQueries queries;
    private final JobIntake intake;
    private final EstimationKind estimations;

    EstimationForm(RegistryClient registry, InteractiveQueries queries, JobIntake intake, EstimationKind estimations) {
        this.registry = registry;
        this.queries = queries;
        this.intake = intake;
        this.estimations = estimations;
    }

    @GET
    @Operation(hidden = true)
    public Response show(@Context UriInfo address, @Context RoutingContext context) {
        return page(Form.of(address.getQueryParameters()), null, context);
    }

    /** Reads an uploaded file, or one of the model's own, and registers its series. */
    @POST
    @Path("data")
    @Consumes(MediaType.MULTIPART_FORM_DATA)
    @Operation(hidden = true)
    public Response upload(
            @RestForm("files") List<FileUpload> sent,
            @RestForm("model") @DefaultValue("") String reference,
            @RestForm("own") @DefaultValue("") String own,
            @RestForm("sheet") @DefaultValue("") String sheet,
            @RestForm("column") List<String> typed,
            @Context RoutingContext context)
            throws IOException {
        ModelVersion model = RegistryPages.found(reference, registry::modelVersion);
        List<String> observed = queries.outline(context, model, Map.of()).observed();
        List<String> columns = typed.size() == observed.size()
                ? typed.stream().map(String::strip).toList()
                : observed;
        try {
            String text = model.source().files().get(own);
            if (text == null && (sent.isEmpty() || sent.get(0).size() == 0)) {
                throw new InvalidInputException("choose a data file that is not empty");
            }
            String file = text != null ? own : sent.get(0).fileName();
            byte[] bytes = text == null
                    ? Files.readAllBytes(sent.get(0).uploadedFile())
                    : UploadedFiles.isText(own)
                            ? text.getBytes(StandardCharsets.UTF_8)
                            : Base64.getDecoder().decode(text);
            if (bytes.length > UploadedFiles.MOST_BYTES) {
                throw new InvalidInputException("the file is too large for a data set");
            }
            Answer.Data read = queries.ask(
                    context,
                    new Query.ReadData(
                            file,
                            Base64.getEncoder().encodeToString(bytes),
                            columns.stream().distinct().toList(),
                            sheet.isBlank() ? null : sheet.strip()),
                    model.reference(),
                    Answer.Data.class);
            return Layout.seeOther(PATH + "?model=" + model.reference() + "&data="
                    + register(model.name(), file, read, observed, columns, context));
        } catch (InvalidInputException e) {
            Map<String, String> kept = new HashMap<>(Map.of("model", model.reference(), "sheet", sheet));
            IntStream.range(0, observed.size()).forEach(i -> kept.put("column." + observed.get(i), columns.get(i)));
            return page(new Form(kept), e.problem(), context);
        }
    }

    private String register(
            String name,
            String file,
            Answer.Data read,
            List<String> observed,
            List<String> columns,
            RoutingContext context) {
        Map<String, List<@Nullable Double>> series = new LinkedHashMap<>();
        List<String> remarks = new ArrayList<>(List.of("Read from " + file));
        for (int i = 0; i < observed.size(); i++) {
            series.put(
                    observed.get(i),
                    Objects.requireNonNull(read.values().series().get(columns.get(i))));
            if (!columns.get(i).equals(observed.get(i))) {
                remarks.add(observed.get(i) + " is the column '" + columns.get(i) + "'");
            }
        }
        read.notices().stream().limit(20).forEach(remarks::add);
        return registry.register(
                        name,
                        new DataSetRegistration(
                                new DataSet(read.values().periods(), series),
                                AuthFilter.caller(context).name(),
                                String.join("; ", remarks) + "."))
                .reference();
    }

    @POST
    @Consumes(MediaType.APPLICATION_FORM_URLENCODED)
    @Operation(hidden = true)
    public Response start(MultivaluedMap<String, String> posted, @Context RoutingContext context) {
        Form form = Form.of(posted);
        ModelVersion model = RegistryPages.found(form.get("model"), registry::modelVersion);
        String author = AuthFilter.caller(context).name();
        try {
            Map<String, List<String>> transforms = new LinkedHashMap<>();
            queries.outline(context, model, Map.of())
                    .observed()
                    .forEach(name -> transforms.put(name, new TransformChoices(form).steps(name)));
            transforms.values().removeIf(List::isEmpty);
            Integer seed = whole(form, "seed");
            Estimation options = new Estimation(
                    transforms,
                    Map.of(),
                    List.of(),
                    whole(form, "draws"),
                    whole(form, "chains"),
                    seed == null ? null : seed.longValue(),
                    false,
                    whole(form, "ess"));
            EstimationRequest request = new EstimationRequest(
                    Message.SCHEMA_VERSION,
                    null,
                    model.reference(),
                    model.define(),
                    form.get("data"),
                    options,
                    form.get("calibration").isEmpty() ? null : form.get("calibration"),
                    author.isBlank() ? null : author);
            return Layout.seeOther(JobPages.address(
                    intake.submitAs(form.runId(), estimations, request, author).key()));
        } catch (InvalidInputException e) {
            return page(form, e.problem(), context);
        }
    }

    private static @Nullable Integer whole(Form form, String name) {
        if (form.get(name).isEmpty()) {
            return null;
        }
        double value = NumberParser.parse(form.get(name));
        if (value != (int) value) {
            throw new InvalidInputException(name, "give a whole number");
        }
        return (int) value;
    }

    private Response page(Form form, @Nullable Problem problem, RoutingContext context) {
        List<Element> content = new ArrayList<>();
        if (problem != null) {
            content.add(Layout.alert(problem.describe()));
        }
        ModelVersion model =
                form.get("model").isEmpty() ? null : RegistryPages.found(form.get("model"), registry::modelVersion);
        content.add(Element.of("h2", "1. Model"));
        content.add(choice(
                "Model", "model", StudyBuilder.references(registry.models()), model == null ? "" : model.reference()));
        if (model == null) {
            content.add(
                    Element.of("p", "Choose a model that has varobs, estimated_params and an estimation command, or ")
                            .styled("empty")
                            .add(Element.link("/start", "upload one"))
                            .text("."));
        } else {
            content.addAll(
                    new EstimationSections(form, model, queries.outline(context, model, Map.of()), registry).all());
        }
        return Response.status(problem == null ? 200 : 422)
                .entity(Libraries.page("Estimate a model", false, content, List.of()))
                .build();
    }

    /** A list of versions. */
    static Element choice(String label, String name, List<String> references, String chosen) {
        Map<String, String> options = new LinkedHashMap<>(Map.of("", "Choose …"));
        Stream.concat(references.stream(), Stream.of(chosen))
                .forEach(reference -> options.putIfAbsent(reference, reference));
        return Layout.form("get", PATH)
                .styled("inline")
                .add(Layout.select(label, name, options, chosen), Element.of("button", "Use"));
    }
}
