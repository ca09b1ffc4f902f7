package io.saddlepath.report;

import java.util.function.Supplier;

/** A file of a report, rendered when it is asked for. */
public record ReportFile(String name, Supplier<byte[]> content) {}
