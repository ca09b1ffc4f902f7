package io.saddlepath.matlab.library;

import io.saddlepath.matlab.value.MatlabException;
import io.saddlepath.matlab.value.Matrix;
import io.saddlepath.matlab.value.StructArray;
import io.saddlepath.matlab.value.Values;
import java.util.Map;
import java.util.Objects;
import java.util.function.BiConsumer;

/** Printing, errors and drawing. */
final class OutputFunctions {

    private OutputFunctions() {}

    static void addTo(Library library) {
        printing(library);
        drawing(library);
    }

    private static void printing(Library library) {
        library.none(
                "disp display",
                1,
                call -> call.host().print(call.value(0).isEmpty() && !call.isText(0) ? "" : Display.of(call.value(0))));
        library.none("fprintf printf", Library.ANY, call -> {
            int format = call.isText(0) ? 0 : 1;
            String text = Sprintf.format(call.text(format), call.from(format + 1));
            if (format == 0 || call.whole(0) <= 2) {
                call.host().print(text);
            } else {
                call.host().files().append(call.whole(0), text);
            }
        });
        library.none("error", Library.ANY, call -> {
            if (call.value(0) instanceof StructArray caught) {
                throw rethrown(caught);
            }
            int format = call.count() > 1 && call.text(0).matches("[\\w-]+(:[\\w-]+)+") ? 1 : 0;
            if (call.has(0)) {
                throw new MatlabException(
                        MatlabException.Kind.ERROR,
                        format == 1 ? call.text(0) : "",
                        Sprintf.format(call.text(format), call.from(format + 1)).strip());
            }
        });
        library.none("rethrow throw", 1, call -> {
            throw rethrown(Values.struct(call.value(0)));
        });
        library.one(
                "MException",
                Library.ANY,
                call -> StructArray.NO_FIELDS
                        .with("identifier", call.value(0))
                        .with("message", Matrix.text(Sprintf.format(call.text(1), call.from(2)))));
        library.none("assert", Library.ANY, call -> {
            if (call.has(1) && !call.isText(1)) {
                throw call.unsupportedForm();
            }
            if (!call.matrix(0).holds()) {
                throw MatlabException.error(
                        call.has(1) ? Sprintf.format(call.text(1), call.from(2)) : "an assertion failed");
            }
        });
        library.none("warning", Library.ANY, call -> {
            if (call.isText(0) && !call.text(0).matches("on|off|query")) {
                call.host().print("warning: " + Sprintf.format(call.text(0), call.from(1)) + "\n");
            }
        });
        // No time passes, so that a run can be repeated.
        library.quietly("tic toc cputime etime", call -> Matrix.of(0));
        library.one("clock", 0, call -> Matrix.row(2000, 1, 1, 0, 0, 0));
        library.none(
                "clc close format more pause drawnow beep diary fflush pkg graphics_toolkit shg clf cla dbstop profile mkdir rehash",
                Library.ANY,
                call -> {});
        // What a shell would do cannot be known, so the run cannot go on without it.
        library.none(
                "system unix dos shell shell_cmd popen mex perl python javaMethod javaObject urlread urlwrite webread websave setenv",
                Library.ANY,
                call -> {
                    throw MatlabException.refused(
                            call.name() + " is refused: a model file gets no shell, network, Java or environment");
                });
        library.quietly("fclose", call -> Matrix.of(0));
    }

    private static void drawing(Library library) {
        library.quietly("figure", call -> call.host().figures().open(call));
        Map.<String, BiConsumer<Figures, Call>>of(
                        "subplot",
                        Figures::subplot,
                        "hold",
                        Figures::hold,
                        "title xlabel ylabel",
                        Figures::label,
                        "legend",
                        Figures::legend,
                        "plot bar stairs area semilogx semilogy loglog",
                        Figures::plot)
                .forEach((names, draw) -> library.quietly(names, call -> {
                    draw.accept(call.host().figures(), call);
                    return Matrix.of(0);
                }));
        library.quietly("""
        axis box grid gca gcf set xlim ylim zlim xticks yticks xticklabels yticklabels xtickangle datetick orient
        linkaxes colormap view shading uistack print saveas savefig exportgraphics hgsave sgtitle suptitle""", call -> Matrix.of(0));
    }

    private static MatlabException rethrown(StructArray caught) {
        return new MatlabException(
                MatlabException.Kind.ERROR,
                Values.text(Objects.requireNonNullElse(caught.find("identifier"), Matrix.EMPTY)),
                Values.text(caught.field("message").at(0)));
    }
}
