package io.saddlepath.reportservice.workbench;

import io.saddlepath.client.RegistryClient;
import io.saddlepath.contracts.ContentHash;
import io.saddlepath.contracts.InvalidInputException;
import io.saddlepath.contracts.Json;
import io.saddlepath.contracts.registry.ModelRegistration;
import io.saddlepath.contracts.registry.ModelSource;
import io.saddlepath.contracts.registry.ModelVersion;
import io.saddlepath.contracts.registry.VersionReference;
import io.saddlepath.inputs.file.RegistryNames;
import io.saddlepath.inputs.file.UploadedFiles;
import io.saddlepath.report.markup.Element;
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
import jakarta.ws.rs.QueryParam;
import jakarta.ws.rs.core.Context;
import jakarta.ws.rs.core.MediaType;
import jakarta.ws.rs.core.Response;
import java.io.IOException;
import java.nio.file.Files;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.jboss.resteasy.reactive.RestForm;
import org.jboss.resteasy.reactive.multipart.FileUpload;

/** Takes a user's files. A model that the registry refuses is kept as a draft, to be repaired in the editor. */
@Path("/uploads")
@Produces(Layout.HTML)
public final class UploadPages {
    private static final int MOST_NAMED = 8;

    private final RegistryClient registry;

    UploadPages(RegistryClient registry) {
        this.registry = registry;
    }

    static Element form() {
        return Layout.form("post", "/uploads")
                .set("enctype", "multipart/form-data")
                .styled("upload")
                .add(
                        dropZone(
                                "Drop your .mod files here, or choose them",
                                "With their includes, .m files and data, or as a zip of the folder. Up to "
                                        + (UploadedFiles.MOST_BYTES >> 20) + " MB in all.",
                                true),
                        Element.of("div")
                                .styled("inline")
                                .add(
                                        Element.of("label", "Project, which begins the models' names")
                                                .add(Element.of("input")
                                                        .set("name", "project")
                                                        .set("value", "upload")
                                                        .set("pattern", "[A-Za-z0-9][A-Za-z0-9._\\-]{0,14}")
                                                        .set("title", "Up to 15 Latin letters, digits and . _ -")
                                                        .flag("required", true)),
                                        Element.of("button", "Upload").styled("unscripted")));
    }

    /** The page's script sends the form as soon as it has files. */
    static Element dropZone(String invitation, String detail, boolean several) {
        return Element.of("label")
                .styled("drop")
                .add(
                        Element.of("b", invitation),
                        Element.of("span", detail),
                        Element.of("input")
                                .set("type", "file")
                                .set("name", "files")
                                .flag("multiple", several)
                                .flag("required", true)
                                .flag("data-sends", true));
    }

    @POST
    @Consumes(MediaType.MULTIPART_FORM_DATA)
    @Operation(hidden = true)
    public Response receive(
            @RestForm("files") List<FileUpload> sent,
            @RestForm @DefaultValue("upload") String project,
            @Context RoutingContext context)
            throws IOException {
        UploadedFiles files = new UploadedFiles();
        List<String> found = new ArrayList<>();
        try {
            VersionReference.parse(project + "@latest");
            for (FileUpload file : sent) {
                files.add(file.fileName(), Files.readAllBytes(file.uploadedFile()));
            }
            for (String main : files.modelFiles()) {
                String name = project + "." + nameOf(main, files.modelFiles());
                ModelSource source = files.source(main);
                try {
                    found.add("model="
                            + registry.register(
                                            name,
                                            new ModelRegistration(
                                                    source,
                                                    Map.of(),
                                                    AuthFilter.caller(context).name(),
                                                    "Uploaded as " + main))
                                    .reference());
                } catch (InvalidInputException e) {
                    if (!files.isIncluded(main)) {
                        found.add("draft=" + name + ":" + registry.putPayload(Json.write(source)));
                    }
                }
            }
            if (found.isEmpty()) {
                throw new InvalidInputException(
                        "there is no .mod file with a model among these. Data alone are uploaded under Estimate");
            }
        } catch (InvalidInputException e) {
            return Response.status(422)
                    .entity(Libraries.page(
                            "The files were not taken",
                            false,
                            List.of(Layout.alert(e.problem().describe()), form()),
                            List.of()))
                    .build();
        }
        files.passedOver().stream()
                .limit(MOST_NAMED)
                .forEach(name ->
                        found.add(Layout.parameter("without", name.substring(Math.max(0, name.length() - 30)))));
        return Layout.seeOther("/uploads?" + String.join("&", found));
    }

    /** A name that says nothing, or that two files would share, is told apart by its path. */
    private static String nameOf(String main, List<String> all) {
        Function<String, String> plain = path -> RegistryNames.ofFile(
                        path.substring(path.lastIndexOf('/') + 1).replaceFirst("\\.[^.]*$", ""))
                .orElse("model");
        String name = plain.apply(main);
        boolean distinct = main.chars().allMatch(c -> c < 128)
                && all.stream().map(plain).filter(name::equals).count() == 1;
        return distinct
                ? name
                : name.substring(0, Math.min(70, name.length())) + "-"
                        + ContentHash.ofParts(List.of(main)).substring(0, 6);
    }

    @GET
    @Operation(hidden = true)
    public String show(
            @QueryParam("model") List<String> models,
            @QueryParam("draft") List<String> drafts,
            @QueryParam("without") List<String> without,
            @Context RoutingContext context) {
        List<List<Element>> rows = new ArrayList<>();
        for (String draft : drafts) {
            String[] parts = draft.split(":", 2);
            ModelSource source = EditorPage.draft(registry, parts[parts.length - 1]);
            rows.add(List.of(
                    Element.name(source.main()).styled("file").set("dir", "ltr"),
                    Element.of("span", "not saved yet"),
                    verdict("draft=" + parts[parts.length - 1]),
                    Element.of("a", "Repair")
                            .styled("button primary")
                            .set(
                                    "href",
                                    "/drafts/" + parts[parts.length - 1] + "?" + Layout.parameter("name", parts[0])
                                            + "&"
                                            + Layout.parameter(
                                                    "upload", context.request().query()))));
        }
        for (String reference : models) {
            ModelVersion model = RegistryPages.found(reference, registry::modelVersion);
            rows.add(List.of(
                    Element.of("label")
                            .styled("choice")
                            .add(
                                    Element.of("input")
                                            .set("type", "checkbox")
                                            .set("name", "model")
                                            .set("value", model.reference())
                                            .flag("checked", true),
                                    Element.name(model.source().main())
                                            .styled("file")
                                            .set("dir", "ltr")),
                    Layout.modelLink(model.reference()),
                    verdict("model=" + model.reference()),
                    Element.of("span")
                            .styled("buttons")
                            .add(
                                    Layout.button("/models/" + model.reference() + "/edit", "Edit"),
                                    Layout.button("/new/estimation?model=" + model.reference(), "Estimate")
                                            .flag("hidden", true)
                                            .flag("data-if-estimated", true))));
        }
        Element form = Layout.form("get", "/new/study")
                .add(Layout.table("Uploaded models", List.of("File", "Version", "Verdict", "Action"), rows.stream()));
        if (!without.isEmpty()) {
            form.add(Element.prose(
                            "p",
                            "Left out, since no model reads such files: " + String.join(", ", without)
                                    + (without.size() == MOST_NAMED ? " and perhaps others." : "."))
                    .styled("footnote"));
        }
        form.add(Element.of("div")
                .styled("actions")
                .add(
                        Element.of("button", "Build a study of the ticked files")
                                .styled(drafts.isEmpty() ? "primary" : "")
                                .flag("disabled", models.isEmpty()),
                        Element.link("/start", "Upload others")));
        String lead = drafts.isEmpty()
                ? "Each file is now a version in the registry, and can be a scenario of a study."
                : "A file that cannot be read is kept as a draft. Repair it, and you come back here.";
        return Libraries.page(
                "Your files", false, List.of(Element.of("p", lead), form, Layout.script("uploads")), List.of());
    }

    private static Element verdict(String query) {
        return Element.of("span", "Solving …")
                .styled("wraps waiting")
                .set("data-outline", "/api/workbench/outline?" + query);
    }
}
