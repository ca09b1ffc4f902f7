package io.saddlepath.reportservice.workbench;

import io.saddlepath.client.RegistryClient;
import io.saddlepath.contracts.Problem;
import io.saddlepath.contracts.internal.Fields;
import io.saddlepath.contracts.registry.ModelRegistration;
import io.saddlepath.contracts.registry.ModelSource;
import io.saddlepath.contracts.registry.ModelVersion;
import io.saddlepath.contracts.registry.Registered;
import io.saddlepath.contracts.registry.VersionReference;
import io.saddlepath.contracts.task.Answer;
import io.saddlepath.contracts.task.Query;
import io.saddlepath.inputs.file.StudyFile;
import io.saddlepath.report.text.TextMerge;
import io.saddlepath.reportservice.web.RegistryPages;
import io.saddlepath.rest.RefusalException;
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
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Objects;
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.jspecify.annotations.Nullable;

/** What the editor's script asks: the outline of a text, and to save it. */
@Path("/")
@Produces(MediaType.APPLICATION_JSON)
public final class EditorRoutes {
    private static final String DEFINE = "D.";

    /**
     * The changed files of a version or of a draft.
     *
     * @param define macro variables, as typed after {@code -D}
     */
    public record Edit(
            @Nullable String base, @Nullable String draft, Map<String, String> files, Map<String, String> define) {
        public Edit {
            files = Fields.map("files", files);
            define = Fields.map("define", define);
            Fields.required("base", base != null ? base : draft);
        }
    }

    /** {@code latest} is the newest version that the editor knows of. */
    public record Saving(
            Edit edit,
            String name,
            @Nullable String latest,
            @Nullable String note) {
        public Saving {
            Fields.required("edit", edit);
            Fields.required("name", name);
        }
    }

    /** Another person's version, with the edit worked into its files. */
    record Merged(
            String latest,
            @Nullable String author,
            Map<String, String> files,
            Map<String, String> theirs,
            boolean conflicts) {}

    private final RegistryClient registry;
    private final InteractiveQueries queries;

    EditorRoutes(RegistryClient registry, InteractiveQueries queries) {
        this.registry = registry;
        this.queries = queries;
    }

    @GET
    @Path("api/workbench/outline")
    @Operation(hidden = true)
    public Answer.Outline outline(
            @QueryParam("model") @DefaultValue("") String model,
            @QueryParam("draft") @Nullable String draft,
            @Context RoutingContext context) {
        Map<String, String> define = new LinkedHashMap<>();
        context.queryParams().forEach(each -> {
            if (each.getKey().startsWith(DEFINE)) {
                define.put(each.getKey().substring(DEFINE.length()), each.getValue());
            }
        });
        return draft != null
                ? inspect(new Edit(null, draft, Map.of(), define), context)
                : queries.outline(
                        context, RegistryPages.found(model, registry::modelVersion), StudyFile.macros(define));
    }

    @POST
    @Path("api/workbench/outline")
    @Consumes(MediaType.APPLICATION_JSON)
    @Operation(hidden = true)
    public Answer.Outline inspect(Edit edit, @Context RoutingContext context) {
        ModelSource whole = edited(edit);
        Map<String, String> sent = new LinkedHashMap<>(whole.files());
        if (edit.base() != null) {
            // The solver has the others.
            sent.keySet()
                    .removeIf(
                            path -> !path.equals(whole.main()) && !edit.files().containsKey(path));
        }
        return queries.ask(
                context,
                new Query.Inspect(edit.base(), new ModelSource(whole.main(), sent), StudyFile.macros(edit.define())),
                whole.main(),
                Answer.Outline.class);
    }

    /** 409 with both edits merged, if someone else has saved meanwhile. */
    @POST
    @Path("api/workbench/versions")
    @Consumes(MediaType.APPLICATION_JSON)
    @Operation(hidden = true)
    public Response save(Saving saving, @Context RoutingContext context) {
        ModelSource mine = edited(saving.edit());
        saving.edit().files().forEach((path, text) -> {
            if (TextMerge.isUnresolved(text)) {
                throw RefusalException.unprocessable(new Problem(
                        "choose between the two edits, and remove the lines with <<<<<<<, ======= and >>>>>>>",
                        path,
                        null,
                        null,
                        null));
            }
        });
        VersionReference seen = saving.latest() == null ? null : VersionReference.parse(saving.latest());
        boolean sameName = seen != null && seen.name().equals(saving.name());
        if (seen != null && sameName) {
            ModelVersion latest = registry.modelVersion(seen.name() + "@latest");
            if (!latest.reference().equals(seen.toString()) && !latest.hash().equals(mine.hash())) {
                return merge(seen, mine, latest, latest.reference());
            }
        }
        Registered saved = registry.register(
                saving.name(),
                new ModelRegistration(
                        mine,
                        StudyFile.macros(saving.edit().define()),
                        AuthFilter.caller(context).name(),
                        saving.note()));
        if (seen != null && sameName && saved.created()) {
            // Someone may have got in between the look and the save.
            String before = seen.name() + "@"
                    + (Objects.requireNonNull(
                                    VersionReference.parse(saved.reference()).version())
                            - 1);
            if (!before.equals(seen.toString())) {
                return merge(seen, mine, registry.modelVersion(before), saved.reference());
            }
        }
        return Response.ok(saved).build();
    }

    private Response merge(VersionReference seen, ModelSource mine, ModelVersion other, String newest) {
        Map<String, String> common =
                registry.modelVersion(seen.toString()).source().files();
        Map<String, String> files = EditorPage.editable(other.source().files());
        boolean conflicts = false;
        for (Map.Entry<String, String> file : EditorPage.editable(mine.files()).entrySet()) {
            String ancestor = common.getOrDefault(file.getKey(), "");
            if (!ancestor.equals(file.getValue())) {
                TextMerge merged = TextMerge.of(
                        ancestor, file.getValue(), files.getOrDefault(file.getKey(), ancestor), other.reference());
                files.put(file.getKey(), merged.text());
                conflicts |= merged.conflicts();
            }
        }
        return Response.status(409)
                .entity(new Merged(
                        newest,
                        other.author(),
                        files,
                        EditorPage.editable(
                                registry.modelVersion(newest).source().files()),
                        conflicts))
                .build();
    }

    private ModelSource edited(Edit edit) {
        ModelSource origin = edit.base() != null
                ? registry.modelVersion(edit.base()).source()
                : EditorPage.draft(registry, Objects.requireNonNull(edit.draft()));
        Map<String, String> files = new LinkedHashMap<>(origin.files());
        files.putAll(edit.files());
        return new ModelSource(origin.main(), files);
    }
}
