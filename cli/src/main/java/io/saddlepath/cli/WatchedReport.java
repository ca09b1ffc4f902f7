package io.saddlepath.cli;

import io.saddlepath.report.Report;
import io.saddlepath.report.ReportFile;
import io.saddlepath.report.document.WatchedPage;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Writes reports whose page follows them in a browser. Closing it leaves an ordinary page, which loads nothing. */
final class WatchedReport implements ReportWriter, AutoCloseable {
    private record Written(Path folder, ReportFile page, long revision) {}

    private final Terminal terminal;
    private @Nullable Written last;
    private boolean current;
    private boolean closed;

    WatchedReport(Terminal terminal) {
        this.terminal = terminal;
    }

    @Override
    public synchronized void write(Path folder, Report report) {
        if (closed) {
            return;
        }
        // The clock orders this watch's revisions after those of an earlier one, whose page may still be open.
        long revision = Math.max(System.currentTimeMillis(), last == null ? 0 : last.revision() + 1);
        List<ReportFile> files = report.files();
        List<ReportFile> watched = new ArrayList<>(files);
        watched.set(0, new ReportFile(files.get(0).name(), () -> WatchedPage.html(report.document(), revision)));
        if (last != null && !last.folder().equals(folder)) {
            release();
        }
        OutputFolder.write(folder, watched, terminal);
        last = new Written(folder, files.get(0), revision);
        current = true;
    }

    /** Tells the page how a run ended: with a new report, or without. */
    synchronized void announce() {
        if (last != null) {
            try {
                OutputFolder.replace(
                        last.folder().resolve(WatchedPage.STATE_FILE), WatchedPage.state(last.revision(), !current));
            } catch (IOException e) {
                terminal.notices(
                        List.of(OutputFolder.cannotWrite(last.folder(), e) + ", so an open report will not follow"));
            }
        }
        current = false;
    }

    @Override
    public synchronized void close() {
        closed = true;
        release();
    }

    private void release() {
        Written written = last;
        last = null;
        try {
            if (written != null && Files.isDirectory(written.folder())) {
                Files.deleteIfExists(written.folder().resolve(WatchedPage.STATE_FILE));
                OutputFolder.replace(
                        written.folder().resolve(written.page().name()),
                        written.page().content().get());
            }
        } catch (IOException e) {
            terminal.notices(List.of("the report still looks for changes: " + e.getMessage()));
        }
    }
}
