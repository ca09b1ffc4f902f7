package io.saddlepath.reportservice;

import io.saddlepath.contracts.Json;
import io.saddlepath.contracts.study.Comparison;
import io.saddlepath.report.ReportFile;
import io.saddlepath.report.Reports;
import io.saddlepath.rest.RefusalException;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.PathParam;
import jakarta.ws.rs.Produces;
import jakarta.ws.rs.core.HttpHeaders;
import jakarta.ws.rs.core.MediaType;
import jakarta.ws.rs.core.Response;
import java.net.URLEncoder;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.eclipse.microprofile.openapi.annotations.tags.Tag;

/** A completed study's report files, the same that the command line writes. */
@Path(StudyResource.PATH + "/{id}/files")
@Tag(name = "Studies")
public final class FileResource {
    /** The pinned study is among the files, so that this repeats it. */
    public static final String COMMAND = "saddlepath compare study.json --remote";

    private static final Map<String, String> TYPES = Map.of(
            "html", "text/html; charset=UTF-8",
            "csv", "text/csv; charset=UTF-8",
            "tex", "application/x-tex",
            "svg", "image/svg+xml",
            "xlsx", "application/vnd.openxmlformats-officedocument.spreadsheetml.sheet");

    private static final int LONGEST_PREFIX = 40;

    private final StudyService desk;

    /** The names of a study's files. */
    public record FileList(List<String> files) {}

    FileResource(StudyService desk) {
        this.desk = desk;
    }

    public static List<ReportFile> of(Comparison comparison) {
        return Stream.concat(
                        Reports.of(comparison, COMMAND).stream(),
                        Stream.of(new ReportFile("study.json", () -> Json.write(comparison.study()))))
                .toList();
    }

    @GET
    @Produces(MediaType.APPLICATION_JSON)
    @Operation(summary = "The names of a completed study's report files")
    public FileList names(@PathParam("id") String id) {
        return new FileList(
                of(desk.comparison(id)).stream().map(ReportFile::name).toList());
    }

    @GET
    @Path("{name}")
    @Operation(summary = "Download a report file")
    public Response download(@PathParam("id") String id, @PathParam("name") String name) {
        Comparison comparison = desk.comparison(id);
        ReportFile file = of(comparison).stream()
                .filter(candidate -> candidate.name().equals(name))
                .findFirst()
                .orElseThrow(() ->
                        RefusalException.notFound("the study has no such file; its route /files lists those it has"));
        return Response.ok(file.content().get())
                .type(TYPES.getOrDefault(name.substring(name.lastIndexOf('.') + 1), MediaType.APPLICATION_JSON))
                .header(
                        HttpHeaders.CONTENT_DISPOSITION,
                        disposition(comparison.study().name(), file.name()))
                .build();
    }

    /** The file is saved under the letters and digits of the study's name, percent-encoded as in RFC 6266. */
    private static String disposition(String study, String file) {
        String words = study.replaceAll("[^\\p{L}\\p{N}_]+", "-").replaceAll("^-|-$", "");
        String prefix = words.substring(
                0, words.offsetByCodePoints(0, Math.min(LONGEST_PREFIX, words.codePointCount(0, words.length()))));
        String saved = prefix.isEmpty() || file.equals("study.json") ? file : prefix + "-" + file;
        return "attachment; filename=\"" + file + "\"; filename*=UTF-8''"
                + URLEncoder.encode(saved, StandardCharsets.UTF_8);
    }
}
