package io.saddlepath.reportservice.workbench;

import io.saddlepath.client.RegistryClient;
import io.saddlepath.contracts.InvalidInputException;
import io.saddlepath.contracts.Json;
import io.saddlepath.contracts.MacroValue;
import io.saddlepath.contracts.registry.ModelSource;
import io.saddlepath.contracts.registry.ModelVersion;
import io.saddlepath.inputs.file.UploadedFiles;
import io.saddlepath.report.markup.Element;
import io.saddlepath.report.text.ModelDiff;
import io.saddlepath.reportservice.web.Layout;
import io.saddlepath.reportservice.web.RegistryPages;
import io.saddlepath.rest.RefusalException;
import jakarta.ws.rs.DefaultValue;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.PathParam;
import jakarta.ws.rs.Produces;
import jakarta.ws.rs.QueryParam;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.jspecify.annotations.Nullable;

/** The editor, on a registered model or on a draft. */
@Path("/")
@Produces(Layout.HTML)
public final class EditorPage {
    private static final int LONGEST_EDITED = 2 << 20;

    /**
     * What the script starts from.
     *
     * @param latest the name's newest version as the page opens
     * @param upload the query of the page of files to go back to
     */
    record Start(
            String name,
            @Nullable String base,
            @Nullable String draft,
            @Nullable String latest,
            String main,
            Map<String, String> files,
            Map<String, MacroValue> define,
            @Nullable String upload) {}

    private final RegistryClient registry;

    EditorPage(RegistryClient registry) {
        this.registry = registry;
    }

    static ModelSource draft(RegistryClient registry, String hash) {
        try {
            if (hash.matches("[0-9a-f]{64}")) {
                return Json.readRequest(registry.payload(hash), ModelSource.class);
            }
        } catch (InvalidInputException e) {
            throw RefusalException.notFound("this draft has expired; upload its files again");
        }
        throw RefusalException.notFound("there is no such draft");
    }

    static Map<String, String> editable(Map<String, String> files) {
        Map<String, String> texts = new LinkedHashMap<>(files);
        texts.entrySet()
                .removeIf(file -> !UploadedFiles.isText(file.getKey())
                        || (file.getValue().length() > LONGEST_EDITED
                                && !file.getKey().endsWith(".mod")));
        return texts;
    }

    /** {@code from} is the version that was edited into this one. */
    @GET
    @Path("models/{reference}/edit")
    @Operation(hidden = true)
    public String model(@PathParam("reference") String reference, @QueryParam("from") @Nullable String from) {
        ModelVersion model = RegistryPages.found(reference, registry::modelVersion);
        String latest = registry.modelVersion(model.name() + "@latest").reference();
        List<Element> content = new ArrayList<>();
        if (from != null) {
            ModelDiff diff = ModelDiff.of(RegistryPages.found(from, registry::modelVersion), model);
            content.add(Element.of("details")
                    .styled("saved")
                    .flag("open", true)
                    .add(Element.of(
                            "summary",
                            "Saved as " + model.reference() + ". "
                                    + (diff.files().isEmpty() ? "Nothing differs from " : "What differs from ")
                                    + diff.from()))
                    .add(RegistryPages.changes(diff, "h2")));
        }
        if (!latest.equals(model.reference())) {
            content.add(Element.of("p", "This is not the newest version, which is ")
                    .styled("notice")
                    .add(Element.link("/models/" + latest + "/edit", latest))
                    .text("."));
        }
        return page(
                model.reference(),
                content,
                new Start(
                        model.name(),
                        model.reference(),
                        null,
                        latest,
                        model.source().main(),
                        editable(model.source().files()),
                        model.define(),
                        null));
    }

    @GET
    @Path("drafts/{hash}")
    @Operation(hidden = true)
    public String draft(
            @PathParam("hash") String hash,
            @QueryParam("name") @DefaultValue("upload.model") String name,
            @QueryParam("upload") @Nullable String upload) {
        ModelSource source = draft(registry, hash);
        return page(
                "Repair " + source.main(),
                List.of(),
                new Start(name, null, hash, null, source.main(), editable(source.files()), Map.of(), upload));
    }

    private static String page(String title, List<Element> above, Start start) {
        return Libraries.page(
                title,
                true,
                Stream.concat(above.stream(), Libraries.application("editor", start).stream())
                        .toList(),
                Stream.concat(Libraries.editor().stream(), Libraries.typesetting().stream())
                        .toList());
    }
}
