package io.saddlepath.cli;

import io.saddlepath.report.Report;
import java.nio.file.Path;

/** Where a command leaves its report. */
@FunctionalInterface
interface ReportWriter {
    void write(Path folder, Report report);

    static ReportWriter once(Terminal terminal) {
        return (folder, report) -> OutputFolder.write(folder, report.files(), terminal);
    }
}
