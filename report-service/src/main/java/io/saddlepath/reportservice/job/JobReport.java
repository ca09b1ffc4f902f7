package io.saddlepath.reportservice.job;

import io.saddlepath.report.ReportFile;
import io.saddlepath.report.document.Document;
import java.util.List;
import java.util.function.Supplier;

/** A completed job's report: as one document, and as the files that the command line writes. */
public record JobReport(Supplier<Document> document, List<ReportFile> files) {}
