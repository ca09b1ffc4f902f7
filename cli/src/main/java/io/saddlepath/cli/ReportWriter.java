package io.saddlepath.cli;

import io.saddlepath.report.ReportFile;
import io.saddlepath.report.document.Document;
import java.nio.file.Path;
import java.util.List;
import java.util.function.Supplier;

/** Where a command leaves its report. */
@FunctionalInterface
interface ReportWriter {
    /** The first of the files is the page, which is made from the document. */
    void write(Path folder, List<ReportFile> files, Supplier<Document> document);

    static ReportWriter once(Terminal terminal) {
        return (folder, files, document) -> OutputFolder.write(folder, files, terminal);
    }
}
