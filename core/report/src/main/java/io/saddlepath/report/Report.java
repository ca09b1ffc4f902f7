package io.saddlepath.report;

import io.saddlepath.report.document.Document;
import java.util.List;
import java.util.stream.Stream;

/** A result's document, and its files. The first of them is the document as a page. */
public record Report(Document document, List<ReportFile> files) {
    public Report with(Stream<ReportFile> more) {
        return new Report(document, Stream.concat(files.stream(), more).toList());
    }
}
