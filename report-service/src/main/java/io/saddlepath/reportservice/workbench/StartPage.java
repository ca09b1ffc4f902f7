package io.saddlepath.reportservice.workbench;

import io.saddlepath.contracts.Message;
import io.saddlepath.contracts.study.StudyRequest;
import io.saddlepath.report.markup.Element;
import io.saddlepath.reportservice.job.JobIntake;
import io.saddlepath.reportservice.job.StudyKind;
import io.saddlepath.reportservice.web.Form;
import io.saddlepath.reportservice.web.JobPages;
import io.saddlepath.reportservice.web.Layout;
import io.saddlepath.rest.access.AuthFilter;
import io.vertx.ext.web.RoutingContext;
import jakarta.ws.rs.Consumes;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.Produces;
import jakarta.ws.rs.core.Context;
import jakarta.ws.rs.core.MediaType;
import jakarta.ws.rs.core.MultivaluedMap;
import jakarta.ws.rs.core.Response;
import java.util.ArrayList;
import java.util.List;
import org.eclipse.microprofile.openapi.annotations.Operation;

/** Where a first visit begins: a place for one's own files, and the bundled studies. */
@Path("/start")
@Produces(Layout.HTML)
public final class StartPage {
    private final BundledStudies bundled;
    private final JobIntake intake;
    private final StudyKind studies;

    StartPage(BundledStudies bundled, JobIntake intake, StudyKind studies) {
        this.bundled = bundled;
        this.intake = intake;
        this.studies = studies;
    }

    @GET
    @Operation(hidden = true)
    public String show() {
        List<Element> content = new ArrayList<>(List.of(
                Element.of(
                                "p",
                                "Bring Dynare files as they are, and get a ranked table of welfare losses, the impulse responses, and how robust the ranking is.")
                        .styled("lead"),
                UploadPages.form(),
                Element.of("h2", "Or run a bundled study")));
        for (BundledStudies.Folder folder : bundled.folders()) {
            content.add(Element.of("h3", folder.title()));
            content.add(Element.of("ul")
                    .styled("bundled")
                    .add(folder.studies().stream()
                            .map(study -> Element.of("li")
                                    .add(
                                            Element.of("span", study.question()),
                                            Layout.form("post", "/start")
                                                    .add(
                                                            Form.newRun(),
                                                            Layout.hidden("folder", folder.name()),
                                                            Layout.hidden("file", study.file()),
                                                            Element.of("button", "Run")
                                                                    .set(
                                                                            "aria-label",
                                                                            "Run " + folder.name() + "/"
                                                                                    + study.file()))))
                            .toList()));
        }
        return Libraries.page("Which policy regime loses least?", false, content, List.of());
    }

    @POST
    @Consumes(MediaType.APPLICATION_FORM_URLENCODED)
    @Operation(hidden = true)
    public Response run(MultivaluedMap<String, String> posted, @Context RoutingContext context) {
        Form form = Form.of(posted);
        StudyRequest request = new StudyRequest(
                Message.SCHEMA_VERSION, form.runId(), bundled.registered(form.get("folder"), form.get("file")));
        return Layout.seeOther(JobPages.address(intake.submitAs(
                        form.runId(),
                        studies,
                        request,
                        AuthFilter.caller(context).name())
                .key()));
    }
}
